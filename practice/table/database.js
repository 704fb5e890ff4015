// The practice table's characters, tokens and turn order as its server has them, and the ways in which a write can fail.

const icons =
  `skull sleepy half-heart half-haze interdiction snail lightning-helix spanner chained-heart chemical-bolt death-zone
drink-me edge-crack ninja-mask stopwatch fishing-net overdrive strong fist padlock three-leaves fluffy-wing pummeled tread arrowed aura
back-pain black-flag bleeding-eye bolt-shield broken-heart cobweb broken-shield flying-flag radioactive trophy broken-skull frozen-orb
rolling-bomb white-tower grab screaming grenade sentry-gun all-for-one angel-outfit archery-target`.split(
    /\s+/,
  );

const token = (name, represents, left, more) => ({
  name,
  represents,
  left,
  top: 70,
  layer: "objects",
  statusmarkers: "",
  showplayers_name: true,
  controlledby: "",
  bar1_value: "",
  bar1_max: "",
  bar1_link: "",
  bar2_link: "",
  bar3_link: "",
  ...more,
});
const character = (name, controlledby, sheet, more) => ({
  name,
  controlledby,
  inplayerjournals: controlledby && "all",
  sheet,
  ...more,
});
const linked = (bar1_link, points) => ({ bar1_link, bar1_value: points, bar1_max: points });

export function newData() {
  return {
    campaign: {
      root: {
        turnorder: "",
        initiativepage: false,
        token_markers: JSON.stringify(icons.map((name) => ({ name, tag: name }))),
      },
    },
    characters: {
      "-mira": character("Mira Thornwood", "-me", "ogl5e"),
      "-vale": character("Sister Vale", "-me", "dnd2024byroll20", {
        custom_meta1: '{"hp":{"current":45,"max":45,"temp":0}}',
      }),
      "-dorn": character(`Dorn "Anvil" O'Keefe`, "-other", "ogl5e"),
      "-goblin": character("Goblin", "", "ogl5e"),
      "-spy": character("The Traitor", "", "ogl5e"),
    },
    attributes: {
      "-mira-hp": { character: "-mira", name: "hp", current: "27", max: "27" },
      "-dorn-hp": { character: "-dorn", name: "hp", current: "31", max: "31" },
    },
    tokens: {
      "-t-mira": token("Mira Thornwood", "-mira", 70, linked("-mira-hp", "27")),
      "-t-vale": token("Sister Vale", "-vale", 210, linked("hp", "45")),
      "-t-dorn": token("Dorn", "-dorn", 350, linked("-dorn-hp", "31")),
      "-t-goblin": token("Goblin", "-goblin", 490, { bar1_value: "7", bar1_max: "7" }),
      "-t-spy": token("The Traitor", "-spy", 630, { layer: "gmlayer" }),
    },
  };
}

/** A GM's map: four goblins who share a sheet, each numbered in another way, and one of them hidden. */
export function withAmbush(data) {
  const { "-t-goblin": goblin, "-t-mira": mira, "-t-vale": vale } = data.tokens;
  const goblins = ["Goblin 1", "Goblin (2)", "Goblin C", "Goblin 4"].map((name, index) => [
    `-t-goblin${index + 1}`,
    { ...goblin, name, bar1_value: "", bar1_max: "", layer: index === 3 ? "gmlayer" : "objects" },
  ]);
  return { ...data, tokens: { "-t-mira": mira, "-t-vale": vale, ...Object.fromEntries(goblins) } };
}

export class Database {
  /** The ids of the tokens that this browser has selected. */
  selected = [];
  /** Each write that this player's browser has asked for. */
  writes = [];
  listeners = [];
  /** Writes are undone without a word. */
  refuses = false;
  /** The 2024 sheet's relay never answers. */
  relayIsDead = false;
  /** What another player does at the very moment of our next write to the turn order. */
  rival = undefined;

  constructor(data = newData()) {
    this.data = data;
  }

  /** A change that the server has taken, from anyone. */
  put(kind, id, values) {
    this.data[kind][id] = { ...this.data[kind][id], ...values };
    this.announce(kind, id);
  }

  announce(kind, id) {
    for (const listener of this.listeners) listener(kind, id);
  }

  /** Of two writes at once the last wins, and the other player's is the last. */
  write(kind, id, values) {
    this.writes.push({ kind, id, values });
    if (this.refuses) return void setTimeout(() => this.announce(kind, id), 600);
    const theirs = values.turnorder && this.takeRival()?.(this.order);
    this.put(kind, id, values);
    if (theirs) setTimeout(() => (this.order = theirs), 300);
  }

  /** Runs `change` again for as long as someone else got there first. */
  async transact(change) {
    change(null);
    const theirs = this.takeRival()?.(this.order);
    if (theirs) this.order = theirs;
    const turnorder = change(this.data.campaign.root.turnorder);
    if (turnorder !== undefined) this.write("campaign", "root", { turnorder });
  }

  takeRival() {
    const { rival } = this;
    this.rival = undefined;
    return rival;
  }

  get order() {
    return JSON.parse(this.data.campaign.root.turnorder || "[]");
  }

  set order(rows) {
    this.put("campaign", "root", { turnorder: JSON.stringify(rows) });
  }
}
