// @vitest-environment happy-dom
import { afterEach, describe, expect, test } from "vitest";
import { roll } from "../support/fake-browser.js";
import { FoundryTokenPlay, mira, onBoth, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

let play;
afterEach(() => play.stop());

describe.each(onBoth)("in %s", (_name, Table) => {
  const start = async (...how) => (play = await Table.with(link, ...how));

  test("the first tick asks before it overwrites other hit points", async () => {
    await start();
    await play.onlyTicks({ current: 12, max: 27, temp: 0 });
    expect([play.points, await play.prompts()]).toEqual([
      27,
      ["The table has 27 hit points, and Dicewire 12. | Overwrite the token | Take the token's"],
    ]);
    await play.answer("Overwrite the token");
    expect(play.points).toBe(12);
  });

  test("nothing is written before the tick, and unticking takes off our markers and nothing else", async () => {
    await start();
    await play.view();
    await play.shows({ current: 12, max: 27, temp: 0 });
    await play.suffers("Poisoned");
    await play.wait();
    expect(play.server.writes).toEqual([]);
    await play.tick({ current: 12, max: 27, temp: 0 });
    expect([play.points, play.markers, await play.status()]).toEqual([
      12,
      [play.tags.Poisoned],
      "Mira Thornwood: synced",
    ]);
    await play.sheet("syncToken", { on: false });
    await play.shows({ current: 5, max: 27, temp: 0 });
    await play.suffers();
    await play.wait();
    expect([play.points, play.markers]).toEqual([12, []]);
  });

  test("after a gap only the latest value is sent", async () => {
    await start();
    await play.tick();
    await play.close();
    for (const current of [20, 9, 14]) await play.shows({ current, max: 27, temp: 0 });
    expect(await play.status()).toMatch(/The latest values will go/);
    await play.load();
    await play.wait(4000);
    expect(play.points).toBe(14);
    expect(JSON.stringify(play.server.writes)).not.toMatch(/"?(20|9)"?[,}]/);
  });

  test("what the table has changed is told with its difference, and overwritten only when the user says", async () => {
    await start();
    await play.tick();
    play.master.hurt(play.ids.mira, 7);
    await play.shows({ current: 25, max: 27, temp: 0 });
    await play.wait();
    expect([play.points, await play.prompts()]).toEqual([
      20,
      [
        "The table changed hit points from 27 to 20 (−7). Dicewire has 25. | Overwrite the token | Take the token's",
      ],
    ]);
    const [{ id: earlier }] = (await play.view()).prompts;
    play.master.hurt(play.ids.mira, 2);
    await play.wait();
    await play.sheet("answerPrompt", { prompt: earlier, choice: 0 });
    await play.wait();
    expect(play.points).toBe(18);
    await play.answer("Overwrite the token");
    expect([play.points, await play.prompts()]).toEqual([25, []]);

    play.master.hurt(play.ids.mira, 5);
    await play.wait();
    await play.shows({ current: 20, max: 27, temp: 0 });
    await play.wait();
    expect([await play.status(), await play.prompts()]).toEqual(["Mira Thornwood: synced", []]);
  });

  test("a change at the table while a write is read back is taken, or told without a difference", async () => {
    await start();
    await play.tick();
    await play.shows({ current: 19, max: 27, temp: 0 });
    await play.wait(0);
    play.master.hurt(play.ids.mira, 5);
    await play.wait();
    const { health } = await play.view();
    expect(`${play.points} ${health.current} ${await play.prompts()}`).toMatch(
      /^14 (14 $|19 The table has 14 hit points, and Dicewire 19)/,
    );
  });

  test("a write that is refused is never called synced, and is tried again only when asked", async () => {
    await start();
    await play.tick();
    play.server.refuses = true;
    await play.shows({ current: 11, max: 27, temp: 0 });
    for (let step = 0; step < 8; step++) {
      expect(await play.status()).not.toMatch(/synced/);
      await play.wait(500);
    }
    expect(await play.status()).toBe(
      "Mira Thornwood: The table did not take 11 hit points, and still has 27.",
    );
    const { length } = play.server.writes;
    play.server.refuses = false;
    await play.wait();
    expect(play.server.writes).toHaveLength(length);
    await play.answer("Try again");
    expect([play.points, await play.status()]).toEqual([11, "Mira Thornwood: synced"]);
  });

  test("only markers that we put on are taken off, and one that the table took off is asked about", async () => {
    await start();
    const { Poisoned, Prone, other } = play.tags;
    for (const tag of [other, Prone]) play.master.toggleMarker(play.ids.mira, tag);
    await play.suffers("Poisoned", "Prone");
    await play.tick();
    expect(play.markers).toEqual([other, Prone, Poisoned]);
    play.master.toggleMarker(play.ids.mira, Poisoned);
    await play.wait();
    expect(await play.prompts()).toEqual([
      "The table took off the marker for Poisoned. | Overwrite the token",
    ]);
    await play.answer("Overwrite the token");
    await play.load();
    await play.suffers();
    await play.wait(4000);
    expect(play.markers).toEqual([other, Prone]);
  });

  test("the user's table of markers holds, and a marker that the game lacks is not written", async () => {
    await start();
    const markers = [
      ["Poisoned", play.tags.other],
      ["Prone", ""],
      ["Charmed", "hearts"],
    ].map(([name, marker]) => ({ tabletop: play.tabletop, name, marker }));
    await play.popup("changeSettings", { markers });
    await play.suffers("Poisoned", "Prone", "Charmed");
    await play.tick();
    expect([play.markers, await play.status()]).toEqual([
      [play.tags.other],
      expect.stringMatching(/no marker for Charmed\. Choose/),
    ]);
  });

  test("another player's character is never written, and one's own under another name is offered", async () => {
    await start();
    play.who = { character: play.tabletop === "roll20" ? `Dorn "Anvil" O'Keefe` : "Dorn", sheetId: "2" };
    await play.tick({ current: 3, max: 27 });
    expect(play.server.writes).toEqual([]);
    expect(await play.status()).toMatch(/^You control no character named/);
    await play.answer("Mira Thornwood");
    await play.answer("Overwrite the token");
    expect(play.points).toBe(3);
  });

  test("whisper names leave out the GM's secret characters", async () => {
    await start();
    const { readers } = await play.popup();
    expect(readers).toEqual(expect.arrayContaining(["GM", "Cole", "Mira Thornwood"]));
    expect(JSON.stringify([readers, play.local])).not.toMatch(/Traitor|Goblin/);
  });
});

describe("in Roll20", () => {
  const start = async (...how) => (play = await Roll20Play.with(link, ...how));
  const attributes = () =>
    Object.values(play.database.data.attributes).filter(({ character }) => character === "-mira");

  test("the attributes load first, the linked bar follows, and temporary points get their attribute", async () => {
    await start();
    await play.tick({ current: 20, max: 33, temp: 6 });
    expect(attributes()).toMatchObject([
      { name: "hp", current: "20", max: "33" },
      { name: "hp_temp", current: "6" },
    ]);
    expect(play.database.data.tokens["-t-mira"]).toMatchObject({ bar1_value: "20", bar1_max: "33" });
    await play.shows({ current: 20, max: 33, temp: 0 });
    await play.wait();
    expect([attributes()[1].current, await play.status()]).toEqual(["", "Mira Thornwood: synced"]);
  });

  test("the 2024 sheet is set through its relay, and one that never answers is named", async () => {
    await start();
    play.who = { character: "sister  vale", sheetId: "3" };
    await play.tick({ current: 30, max: 45, temp: 4 });
    expect(play.database.data.characters["-vale"].custom_meta1).toBe(
      '{"hp":{"current":30,"max":45,"temp":4}}',
    );
    expect(play.database.data.tokens["-t-vale"].bar1_value).toBe("30");
    play.database.relayIsDead = true;
    await play.shows({ current: 22, max: 45, temp: 4 });
    await play.wait(5000);
    expect(await play.status()).toMatch(/did not take 22 hit points/);
  });

  test("of several tokens the user chooses one, and a monster's hit points go to its own bar alone", async () => {
    await start({ isGm: true }, ({ database }) =>
      database.put("tokens", "-t-second", database.data.tokens["-t-goblin"]),
    );
    play.database.writes.length = 0;
    play.who = { character: "Goblin", sheetId: "4" };
    await play.tick({ current: 2, max: 7 });
    expect(await play.prompts()).toEqual(["Which is Goblin? | Goblin (1) | Goblin (2)"]);
    await play.answer("Goblin (2)");
    expect(play.database.writes).toEqual([]);
    await play.answer("Bar 1");
    expect(play.database.writes).toEqual([]);
    await play.answer("Overwrite the token");
    expect(play.database.writes).toEqual([{ kind: "tokens", id: "-t-second", values: { bar1_value: "2" } }]);
  });

  test.for([
    ["Campaign", /has not loaded its tokens/],
    ["BackboneFirebase", /did not load its attributes/],
  ])("without %s it says so, writes nothing, and rolls go on", async ([member, message]) => {
    await start();
    delete window[member];
    await play.tick({ current: 2, max: 27 });
    expect([await play.status(), play.database.writes]).toEqual([expect.stringMatching(message), []]);
    expect(await play.dice(roll("1d20+2", mira))).toBe("1d20+2");
  });

  test("a game on the legacy engine is known as 5e, so temporary points get their attribute", async () => {
    await start({}, ({ database }) => (database.isLegacy = true));
    window.CHARSHEET_NAME = "ogl5e";
    await play.tick({ current: 20, max: 27, temp: 5 });
    delete window.CHARSHEET_NAME;
    expect(Object.values(play.database.data.attributes)).toContainEqual(
      expect.objectContaining({ character: "-mira", name: "hp_temp", current: "5" }),
    );
  });

  test("an uploaded marker with a condition's name comes first, and exhaustion shows its level", async () => {
    await start({}, ({ database }) =>
      database.put("campaign", "root", {
        token_markers: '[{"name":"poisoned","tag":"poisoned::77"},{"name":"half-haze","tag":"half-haze"}]',
      }),
    );
    await play.suffers("Poisoned", "Exhaustion (Level 2)");
    await play.tick();
    expect(play.markers).toEqual(["poisoned::77", "half-haze@2"]);
  });

  test("elevation is a numbered marker", async () => {
    await start();
    await play.shows({ current: 27, max: 27 });
    await expect(play.type("/elevation 30")).rejects.toThrow(
      "Tick “Sync my token” for Mira Thornwood first.",
    );
    await play.tick();
    await expect(play.type("/elevation -5")).rejects.toThrow(/only a whole number from 0 up/);
    const seen = [];
    for (const height of ["30 ft", "0"]) {
      await play.type(`/elevation ${height}`);
      await play.wait();
      seen.push(play.markers);
    }
    expect(seen).toEqual([["fluffy-wing@30"], []]);
  });
});

describe("in Foundry", () => {
  const start = async (...how) => (play = await FoundryTokenPlay.with(link, ...how));

  test.for([12, 13, 14])(
    "version %i gets temporary points, exhaustion and elevation, and no maximum that a class decides",
    async (generation) => {
      await start({ generation });
      await play.suffers("Exhaustion (Level 2)", "Poisoned", "Prone");
      await play.tick({ current: 35, max: 40, temp: 6 });
      await play.type("/elevation -7.5");
      await play.wait();
      expect(play.actor).toEqual({
        hp: { value: 27, max: 27, temp: 6, tempmax: 0 },
        exhaustion: 2,
        statuses: ["poisoned", "prone"],
      });
      expect(play.server.state.tokens[play.ids.mira].elevation).toBe(-7.5);
      expect(await play.status()).toMatch(/allows it at most 27 hit points. Raise its maximum/);
    },
  );

  test("an actor with only a name gets the sheet's maximum, also after a new level", async () => {
    const actor = { id: "mira000000000001", name: "Mira Thornwood", owner: "ash0000000000001", tokens: 1 };
    await start({ actors: [{ ...actor, isBare: true }] });
    await play.tick({ current: 28, max: 31, temp: 0 });
    expect(play.actor.hp).toEqual({ value: 28, max: 31, temp: 0, tempmax: 0 });
    await play.shows({ current: 38, max: 38, temp: 0 });
    await play.wait();
    expect([play.actor.hp, await play.status()]).toEqual([
      { value: 38, max: 38, temp: 0, tempmax: 0 },
      expect.stringMatching(/synced/i),
    ]);
  });

  test("in pf2e a condition is read back, and comes off again", async () => {
    await start({ system: "pf2e" });
    await play.suffers("Prone", "Frightened");
    await play.tick();
    expect([play.markers.toSorted(), await play.status()]).toEqual([
      ["frightened", "prone"],
      expect.stringMatching(/synced/i),
    ]);
    await play.suffers();
    await play.wait();
    expect(play.markers).toEqual([]);
  });

  test("nothing is asked of a server that is lost, and one that never answers is given up on", async () => {
    await start();
    await play.tick();
    play.socket.setConnected(false);
    await play.shows({ current: 9, max: 27, temp: 0 });
    await play.wait();
    expect([play.server.writes, await play.status()]).toEqual([[], expect.stringMatching(/lost its server/)]);
    play.server.refuses = "never";
    play.socket.setConnected(true);
    await play.wait(5000);
    expect(await play.status()).toMatch(/did not take 9 hit points/);
  });

  test("without a way to set statuses, hit points still follow", async () => {
    await start({ missing: ["toggleStatusEffect"] });
    await play.suffers("Prone");
    await play.tick({ current: 9, max: 27, temp: 0 });
    expect([play.points, await play.status()]).toEqual([9, expect.stringMatching(/statuses be set/)]);
  });
});
