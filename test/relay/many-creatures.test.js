// @vitest-environment happy-dom
// Several creatures at one table: whose row an initiative is, and what is asked before anything is written.
import { afterEach, describe, expect, test } from "vitest";
import { FoundrySite } from "../../practice/foundry/site.js";
import { randomId } from "../../src/base/text";
import { roll } from "../support/fake-browser.js";
import { FoundryTokenPlay, mira, onBoth, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

let play;
afterEach(() => play.stop());

const initiative = (who) =>
  roll("1d20", { ...who, kind: "initiative", name: "Initiative", label: "Initiative" });
const monster = (character, copy) => initiative({ character, monster: true, copy });

/** The GM's table, with tokens of these names besides the party's. */
function tableWith(Table, names) {
  if (Table === Roll20Play)
    return Table.with(link, { isGm: true }, ({ database: { data } }) => {
      const { "-t-goblin": goblin, ...others } = data.tokens;
      const added = names.map((name, index) => [`m${index}`, { ...goblin, name, represents: "" }]);
      data.tokens = { ...others, ...Object.fromEntries(added) };
    });
  const added = names.map((name, index) => ({ id: `m${index}`, name, tokens: 1 }));
  return Table.with(link, {
    userId: "gm00000000000001",
    actors: [...new FoundrySite().settings.actors, ...added],
  });
}

/** Posts the waiting card with these totals, and returns the tracker by token. */
async function tracked(...totals) {
  const { delivery } = await play.poll();
  const rolls = totals.map((total) => ({ total, pools: [], incomplete: false }));
  await play.asTable("report", { token: delivery.token, state: "delivered", rolls });
  await play.wait(4000);
  return tracker();
}

function tracker() {
  const rows = play.database?.order.map(({ id, pr }) => [id, pr]);
  const combatants = play.server.state?.combat.combatants.map(({ tokenId, initiative }) => [
    tokenId,
    initiative,
  ]);
  return Object.fromEntries(
    (rows ?? combatants).map(([id, value]) => [id.replace(/\.0$/, ""), Number(value)]),
  );
}

const rollForAll = (rolls) =>
  play.ask(
    "sheet",
    "postMany",
    { id: randomId(), rolls, want: { card: "group", label: "Initiative" }, hidden: false },
    1,
  );

describe.each(onBoth)("the GM in %s", (_name, Table) => {
  test("three goblins and an ogre each get their own row", async () => {
    play = await tableWith(Table, ["Goblin 3", "Goblin (1)", "Goblin B", "Ogre"]);
    await rollForAll([monster("Goblin"), monster("Goblin", 2), monster("Goblin", 3), monster("Ogre")]);
    expect(await tracked(5, 11, 14, 17)).toEqual({ m1: 5, m2: 11, m0: 14, m3: 17 });
  });

  test("one stat block rolls for each of its tokens", async () => {
    play = await tableWith(Table, ["Goblin", "Goblin", "Goblin"]);
    await play.click(monster("Goblin"));
    expect(await tracked(5, 11, 14)).toEqual({ m0: 5, m1: 11, m2: 14 });
  });

  test("a monster without a token takes no other creature's row, and says so", async () => {
    play = await tableWith(Table, []);
    await play.click(monster("Owlbear"));
    expect((await play.popup("chatText", { id: (await play.popup()).queue[0].id })) ?? "").not.toContain(
      "tracker",
    );
    expect(await tracked(12)).toEqual({});
    expect((await play.popup()).lastRolled.prompts[0].text).toMatch(/not in the tracker/);
  });

  test("a party member with another name at the table is asked about, and the answer writes no hit points", async () => {
    play = await tableWith(Table, []);
    const dorn = { character: "Dorn Stonehand", sheetId: "2" };
    await play.sheet("noteHealth", { health: { current: 31, max: 31 } }, dorn);
    play.master.hurt(play.ids.dorn, 10);
    const before = play.others;
    await rollForAll([initiative(mira), initiative(dorn)]);
    expect(Object.values(await tracked(8, 15))).toEqual([8]);
    const { prompts } = await play.sheet("sheetView", {
      page: "sheet001",
      host: "",
      ids: [],
      others: [dorn],
    });
    expect(prompts).toMatchObject([
      { text: expect.stringMatching(/^Which is Dorn Stonehand/), choices: ["Dorn"] },
    ]);
    await play.sheet("answerPrompt", { prompt: prompts[0].id, choice: 0 }, dorn);
    await play.wait(4000);
    expect([Object.values(tracker()), play.others]).toEqual([[8, 15], before]);
  });
});

describe.each(onBoth)("a player in %s", (_name, Table) => {
  test("unticking and ticking again does not overwrite what the GM has changed", async () => {
    play = await Table.with(link);
    await play.tick();
    play.master.hurt(play.ids.mira, 6);
    for (const on of [false, true]) await play.sheet("syncToken", { on });
    await play.wait(4000);
    expect([play.points, await play.prompts()]).toEqual([21, []]);
    expect((await play.view()).health.current).toBe(21);
  });
});

describe("concentration", () => {
  async function blessed() {
    play = await Roll20Play.with(link);
    await play.sheet("noteSheet", {
      showing: { checks: [{ kind: "save", name: "Constitution", bonus: 0 }] },
    });
    await play.sheet("setEffect", { name: "Bless", on: true, cast: true });
    await play.shows({ current: 50, max: 50, temp: 9 });
  }
  const save = () => roll("1d20", { ...mira, kind: "save", name: "Constitution", ability: "Constitution" });

  test("two blows need two saves, the earlier first, and the sheet's own save counts", async () => {
    await blessed();
    await play.shows({ current: 29, max: 50, temp: 0 });
    await play.shows({ current: 26, max: 50, temp: 0 });
    expect(await play.prompts()).toEqual([expect.stringMatching(/^30 damage.*DC 15/)]);
    await play.answer("Roll the save");
    await play.next(18);
    expect(await play.prompts()).toEqual([expect.stringMatching(/^3 damage.*DC 10/)]);
    await play.roll(save(), 4);
    expect(await play.prompts()).toEqual(["The concentration save failed: 5 against DC 10. | End Bless"]);
  });

  test("temporary hit points that are cleared are a doubt, which no other save answers", async () => {
    await blessed();
    await play.shows({ current: 50, max: 50, temp: 0 });
    await play.roll(save(), 2);
    expect(await play.prompts()).toEqual([
      expect.stringMatching(/^Hit points fell by 9. If that was damage/),
    ]);
  });
});

describe("Roll20's turn order", () => {
  const show = (initiativepage) => play.database.put("campaign", "root", { initiativepage });

  test("that is opened before anyone has rolled gives the first to roll no turn", async () => {
    play = await Roll20Play.with(link);
    await play.tick();
    show("-page");
    await play.wait(0);
    play.master.enter(play.ids.mira, 12);
    await play.wait(0);
    expect((await play.view()).turn).toBeUndefined();
  });

  test("that is closed and opened in a fight makes no effect last longer", async () => {
    play = await Roll20Play.with(link);
    await play.tick();
    play.master.enter(play.ids.mira, 20);
    play.master.startFight();
    await play.wait(0);
    await play.turnOn("Bless");
    await play.turns(2);
    for (const page of [false, "-page"]) {
      show(page);
      await play.wait(0);
    }
    await play.turns(2);
    expect(await play.active()).toEqual(["Bless 9"]);
  });
});

describe("in a dnd5e world", () => {
  test("Aid raises the temporary maximum, and leaves the maximum alone", async () => {
    play = await FoundryTokenPlay.with(link);
    await play.tick();
    const seen = [];
    for (const [current, max] of [
      [32, 32],
      [29, 32],
      [27, 27],
    ]) {
      await play.shows({ current, max, temp: 0 });
      await play.wait(4000);
      seen.push([play.actor.hp.value, play.actor.hp.max, play.actor.hp.tempmax]);
    }
    expect(seen).toEqual([
      [32, 27, 5],
      [29, 27, 5],
      [27, 27, 0],
    ]);
  });

  test("a companion is said to be synced only once its hit points are followed", async () => {
    const wolf = { id: "wolf", name: "Wolf", owner: "ash0000000000001", tokens: 1, points: 11 };
    play = await FoundryTokenPlay.with(link, { actors: [wolf] });
    play.who = { character: "Wolf", owner: mira };
    await play.sheet("syncToken", { on: true });
    await play.wait(4000);
    expect(await play.status()).toMatch(/not followed/);
    await play.shows({ current: 3, max: 11 });
    await play.wait(4000);
    await play.answer("Overwrite the token");
    expect([await play.status(), play.server.state.actors.wolf.hp.value]).toEqual(["Wolf: synced", 3]);
  });

  test("initiative has the world's tie-breaker", async () => {
    play = await FoundryTokenPlay.with(link, { options: { "dnd5e.initiativeDexTiebreaker": true } });
    await play.tick();
    await play.click(initiative(mira));
    expect(await tracked(14)).toEqual({ mira000000000001: 14.14 });
  });
});
