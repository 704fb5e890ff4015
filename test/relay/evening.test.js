// @vitest-environment happy-dom
// A player's evening in the deck with the sheet closed: spells by name, wounds, counters and rests.
import { describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { likelyName } from "../../deck/box/offers";
import { spellField } from "../../src/actions/fields";
import { randomId } from "../../src/base/text";
import { answerOfForm } from "../../src/deck/told-spells";
import { Box, spellEntry, stillClock, weaponEntry } from "../support/box.js";
import { pathbuilder } from "../support/character-files.js";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { Gm, goblinBlock } from "../support/gm-play.js";
import { goTo } from "../support/replay.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";

stillClock();
const who = { character: "Mira", sheetId: "1" };
const feature = (name, text) => ({ kind: "feature", part: "features", name, text });
const entries = [
  weaponEntry("Longbow", "+5", "1d8+2", { source: "ranged" }),
  ...Object.entries({ Fireball: 3, "Cure Wounds": 1, Bless: 1, Bane: 1, Sleep: 1, "Chromatic Orb": 1 }).map(
    ([name, level]) => spellEntry(name, level),
  ),
  feature("Second Wind", "As a bonus action, regain 1d10 + 3 hit points."),
  feature("Rage", "You are furious."),
  feature("Size", "You are Medium."),
];
const showing = (first = 4, wind = 1, most = 4) => ({
  checks: [{ kind: "save", name: "Constitution", bonus: 2 }],
  entries,
  slots: [
    { level: 1, left: first, most },
    { level: 3, left: 2, most: 2 },
  ],
  uses: [
    { name: "Second Wind", left: wind, most: 1, renews: "short" },
    { name: "Rage", left: 3, most: 3, renews: "long" },
  ],
});

async function mira({ classes = "Wizard 5 / Barbarian 3", edition, first } = {}) {
  const play = new DeckPlay();
  await play.sees(who, { classes, modifiers: { Strength: 1, Constitution: 2 } }, showing(first));
  await play.ask("sheet", "noteHealth", { ...who, health: { current: 40, max: 40, page: "one" } }, 1);
  if (edition) await play.popup("setEdition", { ...who, site: "dmv", edition });
  return new Box(play);
}

const reminder = async ({ play }) =>
  (await play.ask("sheet", "sheetView", { page: "sheet001", host: "", ids: [], ...who }, 1)).unmarked;

describe("a spell", () => {
  test("rolls by its name alone, in its caster's edition", async () => {
    const [old, revised] = await Promise.all(
      [undefined, "2024"].map((edition) => mira({ edition }).then(({ play }) => play)),
    );
    expect([
      await new Box(old).rolls("cure"),
      await new Box(old).rolls("sleep"),
      await new Box(old).rolls("fireball"),
    ]).toEqual(["Cure Wounds: 1d8+4", "Sleep, hit points: 5d8", "Fireball: 8d6"]);
    expect([await new Box(revised).rolls("cure 3"), await new Box(revised).rolls("sleep")]).toEqual([
      "Cure Wounds: 6d8+4",
      "Casts Sleep",
    ]);
    expect([(await new Box(old).state()).on, (await new Box(revised).state()).on]).toEqual([
      [],
      ["Concentrating on Sleep"],
    ]);
  });

  test("goes by its sheet's own text, which is posted only on request", async () => {
    const box = await mira();
    const text = "Each creature must make a Dexterity saving throw or take 9d8 cold damage.";
    await box.play.sees(who, undefined, { entries: [{ ...spellEntry("Fireball", 3), text }] });
    await box.enter("fireball");
    await box.enter("fireball text");
    const [cast, told] = await box.play.drain();
    expect([cast.dice, cast.rows.Description, told.rows.Description]).toEqual([
      [expect.stringMatching(/^9d8/)],
      undefined,
      text,
    ]);
  });

  test("that its edition's table lacks is asked about once", async () => {
    const box = await mira();
    expect([await box.rolls("chromatic 3"), box.deck.unknownSpell.pick.row.name]).toEqual([
      "",
      "Chromatic Orb",
    ]);
    expect(() => answerOfForm("Orb", { roll: "", amount: "3d8 fire x2", step: "" }, "dnd5e")).toThrow(
      /Cannot read/,
    );
    await box.deck.tellSpell(
      answerOfForm("Chromatic Orb", { roll: "attack", amount: "3d8 fire", step: "+1d8" }, "dnd5e"),
    );
    await box.deck.settled();
    expect([await box.play.chat(9), await box.rolls(""), await box.rolls("chromatic")]).toEqual([
      ["Chromatic Orb: 1d20+7"],
      "Chromatic Orb damage: 5d8",
      "Chromatic Orb: 1d20+7",
    ]);
  });

  test("of Pathbuilder has only what it has, at its caster's rank", async () => {
    const play = new DeckPlay();
    const lists = [["Shield", "Electric Arc", "Ignition"], ["Heal"], [], ["Fireball"]].map(
      (list, spellLevel) => ({ spellLevel, list }),
    );
    const caster = {
      name: "Wizard",
      magicTradition: "arcane",
      ability: "int",
      proficiency: 2,
      perDay: [5, 3, 3, 2],
      spells: lists,
    };
    await play.imports(pathbuilder({ spellCasters: [caster] }));
    const box = new Box(play);
    expect([await box.rolls("electric"), await box.rolls("heal 2"), await box.rolls("shield")]).toEqual([
      "Electric Arc: 4d4",
      "Heal, two actions: 2d8+16",
      "Casts Shield",
    ]);
    const captions = (name) =>
      box.deck.loaded.rows
        .find((row) => row.name === name)
        .choices()
        .map(({ caption }) => caption);
    expect([captions("Shield"), captions("Fireball"), captions("Ignition").slice(0, 3)]).toEqual([
      ["Cast"],
      ["Cast", "Without a slot"],
      ["Cast", "Second", "Third"],
    ]);
  });
});

describe("a spell's bare name", () => {
  async function cleric() {
    const box = await mira();
    const spells = {
      "Spirit Guardians": 3,
      "Spiritual Weapon": 2,
      "Fire Bolt": 0,
      "Misty Step": 2,
      Fireball: 3,
      Bane: 1,
    };
    const slots = [1, 2, 3, 4].map((level) => ({ level, left: level === 2 ? 1 : 2, most: 2 }));
    await box.play.sees(who, undefined, {
      slots,
      entries: Object.entries(spells).map(([name, level]) => spellEntry(name, level)),
    });
    return box;
  }

  test("rolls one that is still running at the level of its cast, for no slot", async () => {
    const box = await cleric();
    for (const typed of ["guardians 4", "spiritual 4"]) await box.rolls(typed);
    expect([await box.rolls("guardians"), await box.rolls("spiritual", 9), await box.rolls("")]).toEqual([
      "Spirit Guardians: 4d8",
      "Spiritual Weapon: 1d20+7",
      "Spiritual Weapon damage: 2d8+4",
    ]);
    expect((await box.state()).left).toMatchObject({ "slot 2": 1, "slot 3": 2, "slot 4": 0 });
    await box.rolls("bane");
    expect((await box.titles("guardians"))[0]).toMatch(/^Cast Spirit Guardians/);
  });

  test("takes the lowest slot that is left, and a wrong level is refused", async () => {
    const box = await cleric();
    for (const typed of ["misty", "cast misty"]) await box.rolls(typed);
    expect((await box.state()).left).toMatchObject({ "slot 2": 0, "slot 3": 1 });
    await expect(box.enter("fireball 2")).rejects.toThrow("Fireball can be cast at: 3rd, 4th.");
    await expect(box.enter("fire bolt 3")).rejects.toThrow("Fire Bolt takes no slot.");
  });
});

describe("hit points", () => {
  test("come back by no hit die while dying, or by a slip of the keys", async () => {
    const box = await mira();
    await box.rolls("longbow", 9);
    expect(await box.rolls("hit 1")).toBe("Longbow damage: 1d8+2");
    await expect(box.enter("hit 1")).rejects.toThrow(/No such attack/);
    await box.enter("-40");
    await expect(box.enter("hit die")).rejects.toThrow(/not while dying/);
  });

  test("fall past the temporary ones, and Enter rolls the save that is owed", async () => {
    const box = await mira();
    await box.rolls("bane");
    for (const typed of ["temp 5", "-24"]) await box.enter(typed);
    expect((await box.state()).health).toMatchObject({ current: 21, temp: 0 });
    expect(await box.rolls("", 3)).toBe("Constitution save: 1d20+2");
    expect([(await box.state()).prompts, await box.titles("")]).toEqual([
      ["The concentration save failed: 5 against DC 12."],
      [],
    ]);
    await box.enter("end bane");
    expect(await box.state()).toMatchObject({ on: [], prompts: [] });
  });

  test.each([
    [[10, 9, 15, 19], { successes: 3, failures: 1 }, 0],
    [[1, 2], { successes: 0, failures: 3 }, 0],
    [[5, 20], undefined, 1],
  ])("at 0, Enter rolls death saves, and %j are tallied", async (dice, deathSaves, current) => {
    const box = await mira();
    await box.enter("take 45");
    for (const face of dice) expect(await box.rolls("", face)).toBe("Death save: 1d20");
    expect([await box.state(), await box.titles("")]).toMatchObject([
      { deathSaves, health: { current } },
      [],
    ]);
  });

  test("a wound at 0 is a failure, healing clears the tally, and a huge wound kills", async () => {
    const box = await mira();
    for (const typed of ["-40", "-3"]) await box.enter(typed);
    expect((await box.state()).deathSaves).toEqual({ successes: 0, failures: 1 });
    await expect(box.enter("long rest")).rejects.toThrow(/at least 1 hit point/);
    for (const typed of ["+7", "-7"]) await box.enter(typed);
    expect((await box.state()).deathSaves).toEqual({ successes: 0, failures: 0 });
    for (const typed of ["+1", "-41"]) await box.enter(typed);
    expect((await box.state()).deathSaves.failures).toBe(3);
  });
});

describe("a rest", () => {
  async function spent(edition) {
    const box = await mira({ edition, first: 2 });
    for (const typed of [
      "-30",
      "arrows 20",
      "longbow x2",
      "fireball",
      "second wind",
      "rage",
      "count luck 3",
      "luck",
    ])
      await box.rolls(typed);
    for (const die of [12, 12, 12, 6, 6, 6]) await box.rolls(`hit die d${die}`, 1);
    return box;
  }

  test.each([
    ["2014", "short", { "Second Wind": 1 }],
    ["2024", "short", { "Second Wind": 1, Rage: 3 }],
    [
      "2014",
      "long",
      { "slot 1": 4, "slot 3": 2, "Second Wind": 1, Rage: 3, Luck: 3, "Hit dice d12": 3, "Hit dice d6": 3 },
    ],
    [
      "2024",
      "long",
      { "slot 1": 4, "slot 3": 2, "Second Wind": 1, Rage: 3, Luck: 3, "Hit dice d12": 3, "Hit dice d6": 5 },
    ],
  ])("in %s, a %s one brings back what it should, and can be undone", async (edition, length, back) => {
    const box = await spent(edition);
    const before = await box.state();
    expect(before).toMatchObject({ health: { current: 32 }, on: ["Rage"] });
    expect(before.left).toEqual({
      "slot 1": 2,
      "slot 3": 1,
      "Second Wind": 0,
      Rage: 2,
      "Hit dice d12": 0,
      "Hit dice d6": 2,
      Arrows: 18,
      Luck: 2,
    });
    await box.enter(`${length} rest`);
    expect(await box.state()).toMatchObject({
      left: { ...before.left, ...back },
      on: [],
      health: { current: length === "long" ? 40 : 32 },
    });
    await box.enter("undo");
    expect(await box.state()).toEqual(before);
  });

  test.each([
    ["bane", []],
    ["hex", ["Hex"]],
  ])("of an hour after %s leaves %j", async (typed, on) => {
    const box = await mira();
    for (const line of [typed, "short rest"]) await box.rolls(line);
    expect((await box.state()).on).toEqual(on);
  });

  test("is not undone in part once play has gone on", async () => {
    const box = await mira();
    for (const typed of ["-30", "cure", "long rest", "-5"]) await box.rolls(typed);
    await expect(box.enter("undo")).rejects.toThrow(/no longer be undone/);
    expect(await box.state()).toMatchObject({ health: { current: 35 }, left: { "slot 1": 4 } });
  });

  test("a feature's option spends that feature's use", async () => {
    const box = await mira();
    await box.play.sees(who, undefined, {
      ...showing(),
      entries: [...entries, feature("Rage: Howl", "You howl.")],
    });
    await box.rolls("howl");
    expect((await box.state()).left.Rage).toBe(2);
  });

  test("a warlock's slots come back after a short one", async () => {
    const box = await mira({ classes: "Warlock 5" });
    for (const typed of ["fireball", "fireball", "cure", "short rest"]) await box.rolls(typed);
    expect((await box.state()).left).toMatchObject({ "slot 1": 3, "slot 3": 2 });
  });

  test("another class's slots stay spent once the sheet has followed a short rest, and not after its long one", async () => {
    const box = await mira({ classes: "Warlock 1 / Sorcerer 3", first: 0 });
    const left = async () => (await box.state()).left["slot 1"];
    await box.rolls("short rest");
    await box.play.sees(who, undefined, showing(1));
    await box.rolls("short rest");
    expect(await left()).toBe(1);
    await box.play.sees(who, undefined, showing(4));
    await box.play.sees(who, undefined, showing(3));
    await box.rolls("short rest");
    expect(await left()).toBe(4);
  });

  test("a warlock's spent slot rises with the level that the sheet shows", async () => {
    const box = await mira({ classes: "Warlock 2" });
    await box.rolls("cure");
    await box.play.sees(
      who,
      { classes: "Warlock 3", modifiers: {} },
      { slots: [{ level: 2, left: 2, most: 2 }] },
    );
    expect([await box.play.slotsUsed(), await reminder(box)]).toEqual([{ 2: 1 }, "1 slot of 2nd level"]);
  });

  test("is not counted twice when the sheet follows it", async () => {
    const box = await mira({ first: 1 });
    for (const typed of ["long rest", "cure"]) await box.rolls(typed);
    expect(await reminder(box)).toBe("2 slots of 1st level regained");
    await box.play.sees(who, undefined, showing(4));
    expect([(await box.state()).left["slot 1"], await reminder(box)]).toEqual([3, "1 slot of 1st level"]);
    await box.play.sees(who, undefined, showing(3));
    expect([(await box.state()).left["slot 1"], await reminder(box)]).toEqual([3, undefined]);
  });

  test("the sheet lists once what is still to be marked", async () => {
    const box = await spent();
    expect(await reminder(box)).toBe(
      "32 hit points, 1 slot of 3rd level, 1 use of Second Wind, 1 use of Rage, 3 of Hit dice d12, 3 of Hit dice d6, 2 of Arrows, 1 of Luck",
    );
    await box.play.ask("sheet", "dismissReminder", who, 1);
    expect(await reminder(box)).toBeUndefined();
    await box.play.sees(who, undefined, showing(4, 0));
    await box.rolls("longbow");
    expect(await reminder(box)).toBe("32 hit points, 1 slot of 3rd level, 1 use of Rage, 1 of Arrows");
  });
});

describe("a slot that the deck has used", () => {
  const castsOnSheet = ({ play }, spell) =>
    play.ask(
      "sheet",
      "noteCast",
      { ...who, id: randomId(), spell, fields: [spellField("1st level")], hidden: false },
      1,
    );

  test("stays counted through another spell on the sheet, and through a new level", async () => {
    const box = await mira();
    await box.rolls("bane");
    await castsOnSheet(box, "Shield");
    await box.play.sees(who, undefined, showing(3));
    expect((await box.state()).left["slot 1"]).toBe(2);
    await box.play.sees(who, undefined, showing(4, 1, 5));
    expect((await box.state()).left["slot 1"]).toBe(3);
    expect(await castsOnSheet(box, "Bane")).toMatch(/posted nothing/);
  });

  test("swallows no cast a week later", async () => {
    const box = await mira();
    await box.rolls("bane");
    box.play.now += 7 * 86_400_000;
    await castsOnSheet(box, "Bane");
    expect(await box.play.chat()).toEqual(["Casts Bane"]);
  });
});

describe("the box", () => {
  test("takes dice, commands and effects, and says nothing in the chat by a slip", async () => {
    const box = await mira();
    expect([await box.rolls("2d6"), await box.rolls("d20+3 adv"), await box.rolls("roll 3d8 fire")]).toEqual([
      "2d6: 2d6",
      "d20+3: 2d20kh1+3",
      "3d8 fire: 3d8",
    ]);
    await box.enter("/w gm psst");
    expect((await box.play.drain()).map(({ type }) => type)).toEqual(["whisper"]);
    await box.rolls("bless");
    expect(await box.titles("")).toEqual(["Turn on Bless"]);
    for (const typed of ["", "prone", "charmed for 2"]) await box.enter(typed);
    expect((await box.state()).on.toSorted()).toEqual(["Bless", "Charmed", "Prone"]);
    await box.enter("end bless");
    expect((await box.state()).on.toSorted()).toEqual(["Charmed", "Prone"]);
    expect([
      await box.titles("hello all"),
      await box.titles("size"),
      likelyName(box.deck, "firbeall"),
    ]).toEqual([[], [], "Fireball"]);
    expect(await box.titles("lon")).not.toContainEqual(expect.stringMatching(/rest/));
    await expect(box.enter("2d6 fire x2")).rejects.toThrow(/Cannot read/);
  });

  test("takes a creature's name, and never guesses between several", async () => {
    const play = new DeckPlay();
    const gm = new Gm(play, []);
    await gm.adds(goblinBlock, 11);
    const box = new Box(play);
    for (const typed of ["goblin 2 -7", "gob 11 -1", "gob10 prone"]) await box.enter(typed);
    await expect(box.enter("goblin -7")).rejects.toThrow(/That may be Goblin.*Type more/);
    const { members } = await gm.view();
    expect([members.map(({ member }) => 13 - member.health.current), members[9].effects]).toEqual([
      [0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 1],
      ["Prone"],
    ]);
    await box.enter("2d6");
    expect((await play.next()).type).toBe("whisper");
  });
});

describe.skipIf(noSavedPages)("a saved sheet", () => {
  async function opened(adapter, path, ...files) {
    const play = new DeckPlay();
    goTo(path);
    for (const file of files) await play.opens(pageOf(adapter, savedText(file)));
    const box = new Box(play);
    await box.deck.settled();
    return box;
  }
  const timesOf = ({ deck }, ...names) =>
    names.map((wanted) => deck.loaded.rows.find(({ name }) => name === wanted)?.time);

  test("of the Vault has dice for its spells with no row opened", async () => {
    const box = await opened(dmv, "/pages/dnd/5e/characters/1001", "dmv/dmv-2026/caster-frame-spells.html");
    const spells = box.deck.loaded.rows.filter(({ section }) => section === "Spells");
    expect([spells.length, spells.filter(({ isUnknown }) => isUnknown), await box.rolls("fireball")]).toEqual(
      [25, [], "Fireball: 8d6"],
    );
  });

  test("of the Vault tells its uses, and what each feature takes of a turn", async () => {
    const box = await opened(dmv, "/pages/dnd/5e/characters/1002", "dmv/dmv-2026/martial-page-features.html");
    expect((await box.state()).left).toMatchObject({ "Second Wind": 1, "Action Surge": 1 });
    expect(timesOf(box, "Second Wind", "Uncanny Dodge", "Thieves' Cant")).toEqual([
      "bonus",
      "reaction",
      undefined,
    ]);
  });

  test("of D&D Beyond tells the same, and which spells need concentration", async () => {
    const druid = await opened(dndBeyond, "/characters/7", "dndbeyond/ddb-sheet-2026-02.html");
    expect((await druid.state()).left).toMatchObject({ "Wild Shape": 2, "Second Wind": 1 });
    expect(timesOf(druid, "Wild Shape", "Second Wind")).toEqual(["action", "bonus"]);
    const caster = await opened(dndBeyond, "/characters/7", "dndbeyond/more/saved-spells-tab-2025-02.html");
    for (const typed of ["faerie fire", "caustic brew"]) await caster.enter(typed);
    expect((await caster.state()).on).toEqual([expect.stringMatching(/^Concentrating on Tasha/)]);
  });
});
