// @vitest-environment happy-dom
// A GM's fights on both practice tables. A referee keeps what the players may know, and all that is public is held against it.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { displayModes } from "../../practice/foundry/scene.js";
import { randomId } from "../../src/base/text";
import { ambushOn } from "../support/ambush.js";
import { seeded } from "../support/arbitraries.js";
import { Gm, goblinBlock, wyrmBlock } from "../support/gm-play.js";
import { onBoth, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

const tokenNames = ["Goblin 1", "Goblin (2)", "Goblin C", "Goblin 4"];

/** What the GM does to the token of a goblin, counted from 0, and the tracker's rows without a token as a player sees them. */
function tableOf(play) {
  if (play instanceof Roll20Play) {
    const { database } = play;
    const set = (goblin, values) => database.put("tokens", `-t-goblin${goblin + 1}`, values);
    return {
      hide: (goblin, on) => set(goblin, { layer: on ? "gmlayer" : "objects" }),
      hideName: (goblin, on) => set(goblin, { showplayers_name: !on }),
      plainRows: () => database.order.flatMap(({ custom }) => custom || []),
      unnamed: [expect.stringMatching(/^Foe \d$/)],
    };
  }
  const set = (goblin, values) =>
    play.server.apply("updateToken", ({ tokens }) =>
      Object.assign(tokens[`goblin0000000001.${goblin}`], values),
    );
  const secretNames = [
    { displayName: displayModes.none },
    { displayName: displayModes.ownerHover },
    { disposition: -2 },
    { displayName: displayModes.owner },
  ];
  return {
    hide: (goblin, hidden) => set(goblin, { hidden }),
    hideName: (goblin, on) =>
      set(goblin, on ? secretNames[goblin] : { displayName: displayModes.always, disposition: -1 }),
    plainRows: () =>
      (window.game.combat?.turns ?? []).flatMap(({ name, tokenId, hidden }) =>
        tokenId || hidden ? [] : name,
      ),
    unnamed: [],
  };
}

let play;
afterEach(() => play?.stop());

class Evening {
  /** The goblins, and then the wyrm, which has no token. The last two goblins come as reinforcements. */
  creatures = [0, 1, 2, 3, 4].map((index) => ({
    isHidden: index === 3,
    hasInitiative: [0, 1, 4].includes(index),
  }));
  isOpen = false;
  showsNames = false;

  static async on(Table, reached = new Set()) {
    play?.stop();
    play = await ambushOn(Table, link);
    const gm = new Gm(play, []);
    await gm.adds(goblinBlock, 2);
    await gm.adds(wyrmBlock);
    await gm.settle();
    await gm.starts({});
    await gm.adds(goblinBlock, 2);
    play.master.startFight();
    await gm.settle();
    return Object.assign(new Evening(), { gm, reached, table: tableOf(play) });
  }

  async viewOf(index) {
    const key = index === 4 ? "Cinder Wyrm#1" : `Goblin#${index + 1}`;
    return (await this.gm.view()).members.find((one) => one.key === key);
  }

  maySeeAttack(index) {
    const { isHidden, hasInitiative } = this.creatures[index];
    return this.isOpen && hasInitiative && !isHidden;
  }

  async open({ on }) {
    await this.gm.changes("open", { isOpen: (this.isOpen = on) });
  }

  async names({ on }) {
    await this.gm.changes("choose", { choices: { showsNames: (this.showsNames = on) } });
  }

  async hide({ index, on }) {
    if (index < 4) this.table.hide(index, (this.creatures[index].isHidden = on));
    await this.gm.settle();
  }

  async hideName({ index, on }) {
    if (index < 4) this.table.hideName(index, (this.creatures[index].isNameHidden = on));
    await this.gm.settle();
  }

  async initiative() {
    if (this.creatures[2].hasInitiative) return;
    await this.gm.starts({});
    for (const creature of this.creatures) creature.hasInitiative = true;
  }

  async attack({ index }) {
    await this.gm.plays((await this.viewOf(index)).label, index === 4 ? "Bite" : "Eel Spear");
    this.creatures[index].hit = { isPublic: this.maySeeAttack(index) };
    await this.judgePost(index, this.maySeeAttack(index));
  }

  async damage({ index }) {
    const { hit } = this.creatures[index];
    const { who } = await this.viewOf(index);
    const shown = hit && (await this.gm.deckView(who)).character.hit;
    if (!shown) return;
    this.creatures[index].hit = undefined;
    await this.gm.ask("rollForHit", {
      ...who,
      id: randomId(),
      hit: shown.id,
      part: shown.parts[0].part,
      hidden: false,
    });
    await this.judgePost(index, hit.isPublic && this.maySeeAttack(index));
  }

  async check({ index }) {
    await this.gm.plays((await this.viewOf(index)).label, "Dexterity save");
    await this.judgePost(index, false);
  }

  async restart() {
    play.restartWorker();
    await this.gm.settle();
  }

  async judgePost(index, isPublic) {
    const { id, audience } = (await this.gm.queue()).at(-1);
    const text = await play.popup("chatText", { id });
    expect(audience.to).toBe(isPublic ? "everyone" : "gm");
    if (!isPublic) return;
    const isNamed = index === 4 ? this.showsNames : !this.creatures[index].isNameHidden;
    expect(text).not.toMatch(/DC|prone/);
    if (isNamed)
      expect(text.replace(/&#40;/g, "(").replace(/&#41;/g, ")")).toContain(
        tokenNames[index] ?? "Cinder Wyrm",
      );
    else expect(text).not.toMatch(/Goblin|Wyrm/);
    this.reached.add(`${isNamed ? "named" : "nameless"} ${index === 4 ? "row" : "token"}`);
  }

  judgeTracker() {
    expect(this.table.plainRows()).toEqual(this.showsNames ? ["Cinder Wyrm"] : this.table.unnamed);
  }
}

const step = fc.record({
  move: fc.constantFrom(
    "open",
    "names",
    "hide",
    "hideName",
    "initiative",
    "attack",
    "attack",
    "attack",
    "damage",
    "damage",
    "check",
    "restart",
  ),
  index: fc.integer({ min: 0, max: 4 }),
  on: fc.constantFrom(true, true, false),
});

describe.each(onBoth)("in %s", (_name, Table) => {
  test("the players see only what the table already shows them", async () => {
    const reached = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.subarray([0, 1, 2, 3]),
        fc.array(step, { minLength: 8, maxLength: 20, size: "max" }),
        async (nameless, steps) => {
          const evening = await Evening.on(Table, reached);
          for (const index of nameless) await evening.hideName({ index, on: true });
          await evening.open({ on: true });
          for (const { move, ...how } of steps) {
            await evening[move](how);
            evening.judgeTracker();
          }
        },
      ),
      seeded(Number(process.env.MODEL_RUNS ?? 20)),
    );
    expect([...reached].sort()).toEqual(["named row", "named token", "nameless row", "nameless token"]);
  });

  test.for([
    ["a name that players cannot read is not said", 0, ["hideName", "open", "attack", "damage"]],
    ["a reinforcement without initiative attacks in secret", 3, ["open", "attack", "damage"]],
    ["the damage of a secret attack stays secret once attacks are open", 0, ["attack", "open", "damage"]],
  ])("%s", async ([, index, moves]) => {
    const evening = await Evening.on(Table);
    for (const move of moves) await evening[move]({ index, on: true });
    expect((await evening.gm.queue()).length).toBe(3);
  });

  test("a plain row follows the box for names both ways, and keeps its turn", async () => {
    const evening = await Evening.on(Table);
    while ((await evening.gm.view()).fight.run.turn !== "Cinder Wyrm#1") await play.turns(1);
    for (const on of [true, false, true]) {
      await evening.names({ on });
      evening.judgeTracker();
      expect([(await evening.gm.view()).turn.now, await evening.gm.troubles()]).toEqual(["Cinder Wyrm", []]);
    }
  });

  test("a turn's announcement has no name that players cannot read", async () => {
    const evening = await Evening.on(Table);
    for (const index of [0, 1]) await evening.hideName({ index, on: true });
    await play.popup("changeSettings", { announce: ["turns"] });
    for (let turn = 0; turn < 6; turn++) await play.turns(1);
    expect(await play.said()).toContain("It is the turn of someone.");
    expect((await play.said()).join()).not.toMatch(/Goblin|Wyrm/);
  });

  test("the table follows a wound although the worker stops just after it is stored", async () => {
    const { gm } = await Evening.on(Table);
    play.doom = { writes: 0, afterWrite: true };
    await gm.wounds("Cinder Wyrm", "0");
    expect((await gm.member("Cinder Wyrm")).member.links[0].row.value).toEqual({ agreed: null });
  });
});
