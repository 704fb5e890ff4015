// @vitest-environment happy-dom
import { afterEach, describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { roll } from "../support/fake-browser.js";
import { mira, onBoth, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

let play;
afterEach(() => play.stop());

const initiative = (who = mira) =>
  roll("1d20+2", { ...who, kind: "initiative", name: "Initiative", label: "Initiative" });

/** Four take turns, Mira first. One of them is hidden. */
async function fight(Table, settings) {
  play = await Table.with(link, settings);
  await play.tick();
  play.master.enter(play.ids.mira, 20);
  play.master.startFight();
  await play.wait(0);
}

async function addTrigger(trigger, lines) {
  await play.popup("saveMacro", { macro: { name: "Cue", arguments: "", lines, pinned: false } });
  await play.popup("saveTrigger", { trigger: { name: "Cue", macro: "Cue", ...trigger } });
  await play.wait(0);
}

describe.each(onBoth)("in %s", (_name, Table) => {
  test("the sheet is told of its turn and who is next, and never of one who is hidden", async () => {
    await fight(Table);
    const seen = [];
    for (let turn = 0; turn < 4; turn++) {
      seen.push((await play.view()).turn);
      await play.turns(1);
    }
    expect(seen.map(({ isOwn }) => isOwn)).toEqual([true, false, false, false]);
    expect(seen.map(({ next }) => next)).toEqual([
      "Dorn",
      expect.stringMatching(/Goblin|Vale/),
      "you",
      "you",
    ]);
    expect(JSON.stringify(play.local)).not.toContain("Traitor");
    play.master.endFight();
    await play.wait(0);
    expect((await play.view()).turn).toBeUndefined();
  });

  test("Bless runs out after ten rounds from the turn it began in, and stepping back restores it", async () => {
    await fight(Table);
    await play.popup("changeSettings", { announce: ["endings"] });
    await play.turns(1);
    await play.turnOn("Bless");
    await play.turns(3);
    expect(await play.active()).toEqual(["Bless 10"]);
    await play.turns(36);
    expect([await play.active(), await play.prompts()]).toEqual([["Bless 1"], []]);
    await play.turns(1);
    expect([await play.active(), await play.prompts(), await play.said()]).toEqual([
      [],
      ["Bless has run out."],
      ["Bless on Mira Thornwood has run out."],
    ]);
    await play.turns(2);
    await play.turns(-3);
    expect([await play.active(), await play.prompts()]).toEqual([["Bless 1"], []]);
  });

  test("a reload, a stopped worker and a new row count for nothing, and turns taken meanwhile count", async () => {
    await fight(Table);
    await play.type("/status Slowed by Ice 3");
    await play.turns(3);
    await play.load();
    play.restartWorker();
    expect(await play.active()).toEqual(["Slowed by Ice 3"]);
    await play.close();
    play.master.next();
    play.master.next();
    await play.load();
    expect(await play.active()).toEqual(["Slowed by Ice 2"]);
    await play.type("/status off slowed by ice");
    await expect(play.type("/status off Haste")).rejects.toThrow("Mira Thornwood has no status “Haste”.");
    expect(await play.active()).toEqual([]);
  });

  test("what is once a turn is on again at the start of one's own, and a trigger fires once for that turn", async () => {
    await fight(Table);
    await addTrigger({ when: "turn" }, "/em stretches");
    await play.turnOn("Sneak Attack");
    await play.click(roll("1d4", { ...mira, kind: "damage", name: "Dagger" }));
    await play.turns(3);
    expect(await play.active()).toEqual([]);
    play.doom = { writes: 0, afterWrite: true };
    await play.turns(1);
    await play.turns(-1);
    await play.turns(1);
    expect([await play.active(), await play.said()]).toEqual([["Sneak Attack"], ["Dagger damage", "Emote"]]);
  });

  test("only a GM announces, and passes over the hidden", async () => {
    const said = [];
    for (const isGm of [false, true]) {
      if (isGm) play.stop();
      await fight(Table, { isGm, ...(isGm && { userId: "gm00000000000001" }) });
      await play.popup("changeSettings", { announce: ["rounds", "turns"] });
      await play.turns(2);
      await play.turns(1);
      await play.turns(1);
      said.push(await play.said());
    }
    expect(said).toEqual([
      [],
      [
        "It is the turn of Dorn.",
        expect.stringMatching(/turn of (Goblin|Sister)/),
        expect.stringMatching(/^Round 2/),
        "It is the turn of Mira Thornwood.",
      ],
    ]);
  });

  test("a trigger fires when a named token moves, unless it is hidden, and at 0 hit points", async () => {
    await fight(Table);
    await addTrigger({ when: "moved", token: "dorn" }, "/em watches");
    await play.popup("saveTrigger", {
      trigger: { name: "Spy", macro: "Cue", when: "moved", token: "The Traitor" },
    });
    await play.popup("saveTrigger", { trigger: { name: "Down", macro: "Cue", when: "down" } });
    await play.wait(0);
    for (const id of [play.ids.spy, play.ids.mira]) play.master.move(id);
    await play.load();
    expect(await play.said()).toEqual([]);
    play.master.move(play.ids.dorn);
    await play.wait(0);
    expect(await play.said()).toHaveLength(1);
    for (const temp of [0, 3]) await play.shows({ current: 0, temp });
    expect(await play.said()).toHaveLength(2);
  });

  test("initiative reaches the token's row, and no other", async () => {
    play = await Table.with(link);
    await play.tick();
    play.master.enter(play.ids.dorn, 14);
    for (const total of [7, 16]) {
      await play.click(initiative());
      const { delivery } = await play.poll();
      expect(JSON.stringify(delivery)).toMatch(
        play.tabletop === "roll20" ? /^(?!.*tracker)/ : /"forToken":true/,
      );
      await play.asTable("report", {
        token: delivery.token,
        state: "delivered",
        rolls: [{ total, pools: [], incomplete: false }],
      });
      await play.wait();
    }
    const rows = play.database?.order ?? play.server.state.combat.combatants;
    expect(rows.map(({ pr, initiative: value }) => pr ?? value)).toEqual([14, 16]);
    expect([await play.prompts(), await play.status()]).toEqual([[], "Mira Thornwood: synced"]);
  });
});

describe("Roll20's turn order", () => {
  const order = () => play.database.order.map(({ id, pr }) => `${id} ${pr}`);

  test("unticked, initiative goes to the selected token as ever", async () => {
    play = await Roll20Play.with(link);
    await play.view();
    await play.wait(0);
    expect(await play.dice(initiative())).toBe("1d20+2 &{tracker}");
    await play.wait();
    expect(play.database.writes).toEqual([]);
  });

  test.for([true, false])(
    "a player who rolls at the same moment keeps their row (transactions: %s)",
    async (hasTransactions) => {
      play = await Roll20Play.with(link, { hasTransactions });
      await play.tick();
      const custom = { id: "-1", pr: "3", custom: "Lair", formula: "-1", colour: "red" };
      play.database.order = [custom];
      play.database.rival = (rows) => [...rows, play.master.row("-t-dorn", 14)];
      await play.roll(initiative(), 10);
      await play.wait(6000);
      expect(play.database.order).toEqual([
        custom,
        play.master.row("-t-dorn", 14),
        play.master.row("-t-mira", 12),
      ]);
    },
  );

  test.for([
    [
      (database) => (database.refuses = true),
      "Initiative 12 is not in the tracker. The table did not take it.",
    ],
    [(database) => database.put("campaign", "root", { turnorder: "[{" }), /turn order cannot be read/],
  ])("initiative that does not arrive is told (%#)", async ([spoil, message]) => {
    play = await Roll20Play.with(link);
    await play.tick();
    spoil(play.database);
    await play.roll(initiative(), 10);
    await play.wait(6000);
    expect(await play.prompts()).toEqual([expect.stringMatching(message)]);
  });

  test("a GM's party roll fills it for all, and writes no hit points", async () => {
    play = await Roll20Play.with(link, { isGm: true });
    await play.tick();
    const rolls = [mira, { character: `Dorn "Anvil" O'Keefe` }].map((who, place) => ({
      ...initiative(who),
      place,
    }));
    await play.ask(
      "sheet",
      "postMany",
      { id: randomId(), rolls, want: { card: "group", label: "Initiative" }, hidden: false },
      1,
    );
    await play.next(10, 3);
    await play.wait();
    expect(order().toSorted()).toEqual(["-t-dorn 5", "-t-mira 12"]);
    expect(play.database.writes.map(({ kind }) => kind)).toEqual(["campaign"]);
  });

  test("sorting, adding a row and changing a value are no turns; the marker counts down", async () => {
    await fight(Roll20Play);
    await play.type("/status Haste 2");
    await play.turnOn("Bless");
    await play.turns(2);
    play.master.enter("-t-vale", 1);
    play.master.sort();
    play.master.enter("-t-goblin", 8);
    await play.wait(5000);
    expect(play.markers.toSorted()).toEqual(["angel-outfit@10", "blue@2"]);
    await play.turns(5);
    await play.wait();
    expect(play.markers.toSorted()).toEqual(["angel-outfit@9", "blue@1"]);
    await play.turns(5);
    await play.wait();
    expect(play.markers).toEqual(["angel-outfit@8"]);
  });

  test("a count goes on when the row that it began with is taken out", async () => {
    await fight(Roll20Play);
    await play.turns(2);
    await play.turnOn("Bless");
    await play.turns(1);
    play.database.order = play.database.order.filter(({ id }) => id !== "-t-goblin");
    await play.turns(6);
    expect(await play.active()).toEqual(["Bless 8"]);
  });

  test("the GM's counter gives the round, a name that players are not shown stays so, and a name is only text", async () => {
    await fight(Roll20Play, { isGm: true });
    await play.popup("changeSettings", { announce: ["rounds", "turns"] });
    play.database.put("tokens", "-t-dorn", { name: "[[1d4]] @{x}" });
    play.database.put("tokens", "-t-goblin", { showplayers_name: false });
    play.database.order = play.database.order.toSpliced(3, 1, {
      id: "-1",
      custom: "Round",
      formula: "+1",
      pr: 6,
    });
    for (let turn = 0; turn < 3; turn++) await play.turns(1);
    expect((await play.drain()).map(({ element }) => element.textContent)).toEqual([
      "It is the turn of [[1d4]] @{x}.",
      "It is the turn of someone.",
      "Round 7.",
    ]);
  });
});

describe("concentration", () => {
  test("damage offers the save with its DC, and a failed save offers to end the spell", async () => {
    play = await Roll20Play.with(link);
    await play.shows({ current: 40, max: 40, temp: 5 });
    await play.shows({ current: 39, max: 40, temp: 5 });
    expect(await play.prompts()).toEqual([]);
    await play.turnOn("Hex");
    await play.shows({ current: 19, max: 40, temp: 0 });
    expect((await play.view()).prompts).toMatchObject([
      {
        choices: ["Roll the save", "End Hex"],
        text: "25 damage. Concentration needs a Constitution save, DC 12.",
      },
    ]);
    await play.sheet("noteSheet", {
      showing: { checks: [{ kind: "save", name: "Constitution", bonus: 2 }] },
    });
    await play.answer("Roll the save");
    expect((await play.next(9)).rows.Note).toBe("Concentration, DC 12");
    expect(await play.prompts()).toEqual(["The concentration save failed: 11 against DC 12. | End Hex"]);
    await play.answer("End Hex");
    expect(await play.active()).toEqual([]);
  });

  test("neither healing nor a sheet that loads with fewer hit points is damage", async () => {
    play = await Roll20Play.with(link);
    await play.turnOn("Hex");
    for (const health of [{ current: 20 }, { current: 30 }, { current: 4, page: "sheet002" }])
      await play.shows({ max: 40, ...health });
    expect(await play.prompts()).toEqual([]);
  });
});
