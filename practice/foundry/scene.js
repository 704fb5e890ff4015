// The practice world's actors, tokens and encounter. A change shows only once the server has taken it, hit points are
// capped at the maximum, two changes to one actor at once collide, and exhaustion is no status that can be toggled.
// An actor with no class has a maximum of 0 until one is written. pf2e keeps conditions apart from statuses.

const conditions =
  `blinded charmed deafened exhaustion frightened grappled incapacitated invisible paralyzed petrified poisoned
prone restrained stunned unconscious concentrating dead cursed marked`.split(/\s+/);

/** Who can read a token's name, as in Foundry's `CONST.TOKEN_DISPLAY_MODES`. */
export const displayModes = { none: 0, control: 10, ownerHover: 20, hover: 30, owner: 40, always: 50 };

/** An unlinked token has a copy of its actor, which is kept here under the token's id. */
const tokensOf = ({ id, name, tokens, unlinked, hidden, displayName = displayModes.hover }) =>
  (unlinked ?? Array(tokens).fill(name)).map((own, index) => [
    `${id}.${index}`,
    {
      actorId: id,
      name: own,
      actorLink: !unlinked,
      hidden: hidden?.includes?.(own) ?? !!hidden,
      displayName,
      disposition: -1,
      x: 0,
      y: 0,
      elevation: 0,
    },
  ]);

export const statusEffects = conditions.map((id) => ({ id }));

export function newScene(actors) {
  const each = (make) => Object.fromEntries(actors.flatMap(make));
  return {
    actors: each(({ id, isBare, unlinked = [], points = isBare ? 0 : 30 }) =>
      [id, ...unlinked.map((_, index) => `${id}.${index}`)].map((key) => [
        key,
        { hp: { value: points, max: points, temp: 0, tempmax: 0 }, exhaustion: 0, statuses: [] },
      ]),
    ),
    tokens: each(tokensOf),
    combat: { round: 0, turn: null, combatants: [] },
  };
}

export class Scene {
  /** Each change that this user's browser has asked for. */
  writes = [];
  /** The server answers a change with an error, or with `never` not at all. */
  refuses = false;
  busy = new Set();
  /** The ids of the tokens that this browser has selected. */
  selected = [];
  /** By id. An unlinked token's own is under the token's. */
  actors = {};

  constructor(state, Hooks, socket, changed) {
    Object.assign(this, { state, Hooks, socket, changed });
  }

  /** A change that the server has taken, from anyone. */
  apply(hook, change) {
    change(this.state);
    this.changed();
    this.Hooks.call(hook);
  }

  async ask(hook, write, change) {
    this.writes.push(write);
    if (this.busy.has(write.id)) throw new Error("Two changes at once");
    this.busy.add(write.id);
    await this.socket.online();
    this.busy.delete(write.id);
    if (this.refuses === "never") await new Promise(() => {});
    if (this.refuses) throw new Error("You lack the permission");
    this.apply(hook, change);
  }

  actor({ id, name, owner, isBare, unlinked = [], dexterity = 10 }, isOwner, system) {
    for (const index of unlinked.keys())
      this.actor({ id: `${id}.${index}`, name, owner, dexterity }, isOwner, system);
    const own = () => this.state.actors[id];
    const update = (changes) => {
      const { "system.attributes.exhaustion": exhaustion = own().exhaustion } = changes;
      for (const [path, value] of Object.entries(changes))
        if (path.includes(".hp.")) own().hp[path.split(".").at(-1)] = value;
      own().hp.value = Math.min(own().hp.value, own().hp.max + own().hp.tempmax);
      own().exhaustion = exhaustion;
    };
    const toggle = (tag, active = !own().statuses.includes(tag)) => {
      if (!conditions.includes(tag)) throw new Error(`Invalid status ID "${tag}"`);
      own().statuses = [
        ...own().statuses.filter((other) => other !== tag),
        ...(active && tag !== "exhaustion" ? [tag] : []),
      ];
    };
    const ask = (...request) => this.ask(...request);
    const actor = {
      id,
      name,
      isOwner,
      hasPlayerOwner: !!owner,
      get system() {
        return { attributes: own(), abilities: { dex: { value: dexterity } } };
      },
      itemTypes: { class: isBare || !owner ? [] : [{ name: "Rogue" }] },
      get conditions() {
        const active = own().statuses.map((slug) => ({
          slug,
          value: slug === "frightened" ? (own().frightened ?? 1) : null,
          update: (changes) =>
            ask("updateItem", { id, changes }, () => (own().frightened = changes["system.value.value"])),
        }));
        return system === "pf2e" ? { active } : undefined;
      },
      get statuses() {
        if (system === "pf2e") return new Set();
        return new Set([...own().statuses, ...(own().exhaustion > 0 ? ["exhaustion"] : [])]);
      },
      getActiveTokens: () => this.tokens().filter(({ actorId }) => actorId === id),
      update: (changes, options) => this.ask("updateActor", { id, changes, options }, () => update(changes)),
      toggleStatusEffect: (tag, { active } = {}) =>
        this.ask("createActiveEffect", { id, tag, active }, () => toggle(tag, active)),
    };
    return (this.actors[id] = actor);
  }

  tokens() {
    return Object.entries(this.state.tokens).map(([id, token]) => ({
      id,
      actorLink: true,
      ...token,
      actor: this.actors[id] ?? this.actors[token.actorId],
      object: { controlled: this.selected.includes(id) },
      update: (changes) => this.ask("updateToken", { id, changes }, () => Object.assign(token, changes)),
    }));
  }
}
