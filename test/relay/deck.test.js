import { beforeEach, describe, expect, test } from "vitest";
import { limits } from "../../src/base/limits";
import { emptySheet } from "../../src/characters/paper";
import { identityOf } from "../../src/creatures/lookup";
import { tabsToOpen } from "../../src/creatures/seeing";
import { parseDice } from "../../src/dice/parse";
import { DeckPlay } from "../support/deck-play.js";
import { roll } from "../support/fake-browser.js";

const who = { character: "Mira", sheetId: "1" };
const rogue = { classes: "Rogue 5 / Paladin 2", modifiers: { Strength: 0, Dexterity: 4 }, complete: true };
const dice = (formula, type) => [{ dice: parseDice(formula), type }];
const weapon = (name, bonus, formula) => {
  const common = { character: "", name, source: "melee" };
  const damage = dice(formula, "piercing");
  const printed = [
    { ...common, kind: "attack", label: `${name} attack`, rolls: dice(`1d20+${bonus}`), damage },
    { ...common, kind: "damage", label: `${name} damage`, rolls: damage, part: 0 },
  ];
  return { kind: "attack", part: "weapons", name, printed };
};
const fireball =
  "Each creature must make a Dexterity saving throw. A target takes 8d6 fire damage on a failed save, or half as much damage on a successful one.\nAt Higher Levels. When you cast this spell using a spell slot of 4th level or higher, the damage increases by 1d6 for each slot level above 3rd.";
const spell = (name, level, text) => ({
  kind: "spell",
  part: "spells",
  name,
  text,
  spell: { level, takesSlot: level > 0, attackBonus: 6, saveDifficulty: 14 },
});
const tabs = { weapons: "combat", spells: "spells" };
const checks = [
  { kind: "skill", name: "Stealth", bonus: 7 },
  { kind: "save", name: "Dexterity", bonus: 7 },
  { kind: "save", name: "Constitution", bonus: 1 },
  { kind: "ability", name: "Dexterity", bonus: 4 },
];
const combat = (...entries) => ({
  checks,
  entries,
  whole: ["weapons"],
  tabs,
  equipment: { weapons: entries.map(({ name }) => name).join() },
});
const spells = (left = 2) => ({
  entries: [
    spell("Fireball", 3, fireball),
    spell("Guiding Bolt", 1),
    spell("Misty Step", 2),
    spell("Guidance", 0),
  ],
  slots: [1, 2, 3, 4].map((level) => ({ level, left: level === 3 ? left : 1 })),
  whole: ["spells"],
  tabs,
});
const dagger = weapon("Dagger", 7, "1d4+4");

let play;
beforeEach(async () => {
  play = new DeckPlay();
  await play.sees(who, rogue, combat(dagger, weapon("Rapier", 7, "1d8+4")));
});
const sheetView = () => play.ask("sheet", "sheetView", { ...who, page: "sheetpage", host: "", ids: [] }, 1);
const staleNames = async () =>
  (await play.hand()).rows.filter(({ isStale }) => isStale).map(({ name }) => name);

describe("finding a roll", () => {
  test.each([
    ["ste", "Stealth check: 1d20+7"],
    ["STE +2", "Stealth check: 1d20+9"],
    ["ste-1", "Stealth check: 1d20+6"],
    ["ste +1d4 adv", "Stealth check: 2d20kh1+1d4+7"],
    ["dex s", "Dexterity save: 1d20+7"],
    ["dexterity", "Dexterity check: 1d20+4"],
    ["dagger", "Dagger attack: 1d20+7"],
    ["dag dam +3", "Dagger damage: 1d4+7"],
    ["fireball", "Fireball: 8d6"],
    ["fireb 4", "Fireball: 9d6"],
    ["gb", "Guiding Bolt: 1d20+6"],
    ["misty", "Casts Misty Step"],
    ["guidance", "Casts Guidance"],
  ])("%s", async (typed, posted) => {
    await play.sees(who, undefined, spells());
    play.restartWorker();
    expect(await play.rolls(typed)).toBe(posted);
  });

  test.each([
    ["dagger +2", "With +2 to hit."],
    ["dagger damage +2", "With +2."],
  ])("the card of %s says what the bonus is for", async (typed, note) => {
    await play.enters(typed);
    expect((await play.drain())[0].rows.Note).toBe(note);
  });

  test("a favourite comes before its equals", async () => {
    await play.changes({ favourites: ["Abilities dexterity"] });
    expect(await play.rolls("d")).toBe("Dexterity check: 1d20+4");
  });
});

test("a critical hit doubles its damage and each rider, and a smite counts its slot", async () => {
  await play.rolls("dagger", 20);
  expect([
    await play.presses("Damage"),
    await play.presses("Add Sneak Attack"),
    await play.presses("Add Divine Smite"),
  ]).toEqual(["Dagger damage: 2d4+4", "Sneak Attack damage: 6d6", "Divine Smite damage: 4d8"]);
  expect(await play.slotsUsed()).toEqual({ 1: 1 });
});

describe("the sheet changes", () => {
  test("it names the tabs that it has not seen", async () => {
    expect(tabsToOpen((await play.hand()).sheet)).toEqual({ unseen: ["spells"], stale: [] });
  });

  test("after a level, what has not been seen since is marked until it is", async () => {
    await play.sees(who, undefined, spells());
    await play.sees(who, { ...rogue, classes: "Rogue 6 / Paladin 2" }, combat(dagger));
    expect(await staleNames()).toEqual(["Guidance", "Guiding Bolt", "Misty Step", "Fireball"]);
    expect(tabsToOpen((await play.hand()).sheet).stale).toEqual(["spells"]);
    await play.sees(who, undefined, spells());
    expect(await staleNames()).toEqual([]);
  });

  test.each([
    ["a weapon that has gone", combat(dagger)],
    ["a save that has moved", { checks: [{ ...checks[1], bonus: 8 }] }],
  ])("%s puts the other tabs in doubt", async (_what, showing) => {
    await play.sees(who, undefined, spells());
    await play.sees(who, undefined, showing);
    expect(await staleNames()).toContain("Fireball");
  });

  test("what has gone from a tab goes, and what a filter hides stays", async () => {
    await play.sees(who, undefined, { entries: [dagger] });
    expect(await play.row("Rapier")).toBeDefined();
    await play.sees(who, undefined, combat(dagger));
    expect(await play.row("Rapier")).toBeUndefined();
  });

  test("a spell keeps its dice when its row is closed again", async () => {
    await play.sees(who, undefined, spells());
    await play.sees(who, undefined, { ...spells(), entries: [spell("Fireball", 3)] });
    expect(await play.rolls("fireball")).toBe("Fireball: 8d6");
  });

  test("the same page again stores nothing, and a click reads no entries", async () => {
    play.traffic.length = 0;
    await play.sees(who, rogue, combat(dagger, weapon("Rapier", 7, "1d8+4")));
    expect(play.traffic).toEqual(["entries:dmv/1"]);
    play.restartWorker();
    play.traffic.length = 0;
    await play.roll(roll("1d20", who));
    expect(play.traffic.filter((key) => key.startsWith("entries:"))).toEqual([]);
  });

  test("sheets that were only looked at make room, and the one that is played stays", async () => {
    await play.rolls("dagger");
    const long = Array.from({ length: 40 }, (_, index) => spell(`Spell ${index}`, 1, "x".repeat(10_000)));
    for (let id = 2; id < 10; id++)
      await play.sees({ character: `Other ${id}`, sheetId: `${id}` }, rogue, { entries: long });
    const stored = Object.keys(play.local).filter((key) => key.startsWith("entries:"));
    expect(stored).toContain("entries:dmv/1");
    expect(JSON.stringify(stored.map((key) => play.local[key])).length).toBeLessThan(limits.sheetBytes);
  });
});

describe("slots", () => {
  beforeEach(() => play.sees(who, undefined, spells()));

  test("are counted, told on the sheet, and forgotten as they are marked there", async () => {
    const left = [];
    for (let cast = 0; cast < 3; cast++) {
      await play.enters("fireball");
      left.push((await play.next()).rows["Slots left"]);
    }
    expect(left).toEqual(["1", "0", "0"]);
    expect((await play.popup()).history[0].reason).toBe("No slot of 3rd level was left.");
    await play.sees(who, undefined, spells(1));
    expect((await sheetView()).unmarked).toBe("1 slot of 3rd level");
    await play.sees(who, undefined, spells(2));
    expect((await sheetView()).unmarked).toBeUndefined();
  });

  test("a cast that is discarded gives its slot back, and a repeat counts once", async () => {
    const id = await play.enters("misty");
    await play.deck("play", { id, actions: [roll()], slot: 2, hidden: false });
    expect(await play.slotsUsed()).toEqual({ 2: 1 });
    await play.popup("discard", { ids: [id] });
    expect(await play.slotsUsed()).toBeUndefined();
  });
});

describe("whose deck it is", () => {
  const names = async () => (await play.view()).characters.map(({ shownAs }) => shownAs);
  const looksAt = async (character, sheetId) => {
    await play.pass(1000);
    await play.sees({ character, sheetId }, rogue, combat(dagger));
  };

  test("a sheet that was only looked at stays out, until it is added", async () => {
    await looksAt("Dorn", "2");
    expect(await names()).toEqual(["Mira"]);
    await play.rolls("ste");
    await play.deck("addToGame", (await play.view()).others[0].who);
    expect(await names()).toEqual(["Mira", "Dorn"]);
  });

  test("one that the user may speak as is theirs, and one that is tied elsewhere is not here", async () => {
    await looksAt("Dorn", "2");
    play.speakers = ["Dorn"];
    expect(await names()).toEqual(["Dorn"]);
    await play.popup("tieCharacter", {
      character: "Dorn",
      site: "dmv",
      sheetId: "2",
      campaign: "roll20:1002",
    });
    expect([await names(), (await play.view()).others]).toEqual([["Mira"], []]);
  });

  test("a companion rolls in this game, whichever is chosen, and is forgotten and restored with its owner", async () => {
    await play.sees({ character: "Wolf", owner: who }, undefined, { entries: [weapon("Bite", 4, "2d4+2")] });
    await play.poll("1002");
    await play.popup("changeSettings", { campaign: "roll20:1002" });
    play.who = (await play.view()).characters[1].who;
    expect(await play.rolls("bite")).toBe("Bite attack: 1d20+4");
    await play.deck("forgetCharacter", { ...who, site: "dmv" });
    expect([await names(), JSON.stringify(play.local).includes("Rapier")]).toEqual([[], false]);
    await play.deck("undo", { id: (await play.view()).undo.id });
    expect([await names(), await play.rolls("bite")]).toEqual([["Mira", "Wolf"], "Bite attack: 1d20+4"]);
  });

  test("a frame in any other page is told nothing, and a site cannot change the user's rolls", async () => {
    expect(
      await play.tryOnce("deck", "deckView", { page: "deckpage1", ids: [] }, { tab: 55, frame: 3 }),
    ).toMatchObject({ ok: false });
    expect(await play.tryOnce("deck", "exportFile", { format: "backup" })).toMatchObject({
      cause: "forbidden",
    });
    await expect(play.ask("sheet", "changeOwn", { ...who, own: {} })).rejects.toThrow(/may not ask/);
  });
});

describe("the user's own", () => {
  const correction = (name, was, formula) => ({
    row: "Attacks dagger",
    of: name.toLowerCase(),
    place: 0,
    was,
    formula,
  });

  test("a correction reaches the attack's damage too, survives a reading, and says when the sheet has moved", async () => {
    await play.changes({
      corrections: [
        correction("Attack", "+7", "+8"),
        correction("Damage", "1d4+4 piercing", "1d4+5 plus 1d6 fire"),
      ],
    });
    expect([await play.rolls("dagger", 5), await play.presses("Damage")]).toEqual([
      "Dagger attack: 1d20+8",
      "Dagger damage: 1d4+5, 1d6",
    ]);
    expect(await play.row("Dagger")).toMatchObject({ isCorrected: true, isStale: false });
    await play.sees(who, undefined, combat(weapon("Dagger", 9, "1d4+4")));
    expect(await play.row("Dagger")).toMatchObject({
      isStale: true,
      remark: expect.stringMatching(/now says \+9/),
    });
    expect(await play.rolls("dagger")).toBe("Dagger attack: 1d20+8");
  });

  test("a backup holds them, and its sheet is to be opened again", async () => {
    await play.changes({ rolls: [{ id: "a", text: "Luck 1d100" }] });
    const fresh = new DeckPlay();
    await fresh.popup("importFile", {
      file: await play.popup("exportFile", { format: "backup" }),
      apply: true,
    });
    expect([await fresh.rolls("luck"), tabsToOpen((await fresh.hand()).sheet).unseen]).toEqual([
      "Luck: 1d100",
      ["combat", "spells"],
    ]);
  });

  test("a blank character plays what was typed and pasted", async () => {
    const sheet = emptySheet("Dicewire: pip", "Pip", "dnd5e", 20);
    await play.popup("importSheets", { sheets: [sheet] });
    play.who = identityOf(sheet);
    const texts = [
      "Wis save +3",
      "Longsword +1: +6 to hit, 1d8+4 slashing",
      `Fireball\n3rd-level evocation\nCasting Time: 1 action\n${fireball}`,
    ];
    await play.changes({ rolls: texts.map((text, index) => ({ id: `${index}`, text, saveDifficulty: 13 })) });
    expect([await play.rolls("wis"), await play.rolls("long", 20), await play.presses("Damage")]).toEqual([
      "Wisdom save: 1d20+3",
      "Longsword +1 attack: 1d20+6",
      "Longsword +1 damage: 2d8+4",
    ]);
    await play.enters("fire");
    expect(await play.next()).toMatchObject({
      dice: [expect.stringMatching(/^8d6/)],
      rows: { Character: "Pip", Save: "DC 13 Dexterity" },
    });
  });
});
