import { describe, expect, test } from "vitest";
import { readOwnRoll } from "../../src/deck/typed-roll";
import { shorten } from "../../src/base/text";
import { correctedDice } from "../../src/deck/corrections";
import { readQuery } from "../../src/deck/query";
import { numbersOf, printedAs, rollsOf, titleOf } from "../../src/deck/row";
import { ownRow, rowsOf } from "../../src/deck/rows";
import { parseDice } from "../../src/dice/parse";

const sheet = { name: "Pip", game: "dnd5e", checks: [], weapons: [], seen: {} };

function read(text, more) {
  const row = ownRow(sheet, { id: "a", text, ...more });
  return row
    .choices()
    .map((choice) => `${titleOf(row, choice)} ${printedAs(rollsOf(choice.play), true)}`.trim());
}

test.each([
  ["Stealth +5", ["Stealth +5"]],
  ["stealth: 1d20 − 1", ["stealth -1"]],
  ["Dex saving throw +0", ["Dexterity save +0"]],
  ["Grapple attack +4", ["Grapple attack +4"]],
  ["+1 Dagger +6 1d4+3 piercing", ["+1 Dagger attack +6", "+1 Dagger damage 1d4+3 piercing"]],
  [
    "Sword +1 +7 1d8 + 4 slashing plus 1d6 fire",
    ["Sword +1 attack +7", "Sword +1 damage 1d8+4 slashing plus 1d6 fire"],
  ],
  ["Punch +5, 4 bludgeoning", ["Punch attack +5", "Punch damage 4 bludgeoning"]],
  ["Potion 2d4 + 2 healing", ["Potion healing 2d4+2"]],
  ["Breath 3d6 fire", ["Breath damage 3d6 fire"]],
  ["Mace +3 1d6+1 plus 1d4 fire", ["Mace attack +3", "Mace damage 1d6+1 plus 1d4 fire"]],
  ["Scores 4d6kh3", ["Scores 4d6kh3"]],
])("%s", (text, rolls) => expect(read(text)).toEqual(rolls));

test.each([
  ["Stealth", /Write a name and its numbers/],
  ["Axe +5 1d8 slashing or 1d10 if raging", /as damage/],
  ["Axe +5 sharp", /as damage/],
  ["Claw +4 1d6+2 x2", /Cannot read “x2”/],
  ["Zap +7/+2 1d8+3", /one bonus in this game/],
  ["Zap (+7) 1d8+3", /Cannot read the bonus/],
  ["Claw +4 1d6+2 5", /as damage/],
  ["Claw +4 1d6+2 DC 13 con", /as damage/],
  ["Axe +5 1d8+4/19-20", /Cannot read “\/19-20”/],
  ["Staff +5 1d8 healing", /as damage/],
  ["Drain 1d4 Con damage", /as damage/],
  ["Fireball 8d6 fire DC 15 luck", /“luck” is not a save/],
  ["Fireball 8d6 fire in 20 feet", /as damage/],
  ["Spark\nCasting Time: 1 action\nIt deals 1d6 fire damage.", /does not say the spell's level/],
])("%s is refused", (text, reason) => expect(() => read(text)).toThrow(reason));

test.each(["Fireball 8d6 fire DC 15 dex", "Fireball 8d6 fire, DC 15 Dexterity save for half"])(
  "%s keeps its DC",
  (text) => {
    const [choice] = ownRow(sheet, { id: "a", text }).choices();
    expect([numbersOf(choice), choice.play.rolls[0].type, choice.play.fields[0].save.ability]).toEqual([
      "8d6 · DC 15",
      "fire",
      "Dexterity",
    ]);
  },
);

test("a weapon of the first edition keeps its threat range and its multiplier", () => {
  const [{ play }] = ownRow(
    { ...sheet, game: "pathfinder1" },
    { id: "a", text: "Axe +5 1d8+4/19-20/x3" },
  ).choices();
  expect([play.criticalFrom, play.weaponCritical.times, printedAs(play.damage)]).toEqual([19, 3, "1d8+4"]);
});

test("the user's own roll says when the sheet's has changed since it was typed", () => {
  const remarkAt = (bonus) =>
    rowsOf({
      ...sheet,
      checks: [{ kind: "skill", name: "Stealth", bonus }],
      own: { rolls: [{ id: "a", text: "Stealth +10", was: "+7" }] },
    }).find(({ ownId }) => ownId).remark;
  expect([7, 10, 13].map(remarkAt)).toEqual([
    undefined,
    undefined,
    "Your own roll holds, and the sheet now says +13.",
  ]);
});

describe("a correction", () => {
  const mace = { kind: "damage", rolls: [{ dice: parseDice("1d6"), type: "bludgeoning" }] };
  const corrected = (dice, formula) => {
    const { kind, rolls } = correctedDice(dice, formula, "dnd5e");
    return `${kind} ${printedAs(rolls, true)}`;
  };

  test("keeps the weapon's type for its first part", () => {
    expect(corrected(mace, "1d6+1 plus 1d4 fire")).toBe("damage 1d6+1 bludgeoning plus 1d4 fire");
    expect(() => corrected(mace, "1d6+1 + 1d4 fire")).toThrow("Is all of that fire?");
  });

  test("heals only where the row deals no damage", () => {
    expect(corrected({ kind: "damage", rolls: [] }, "2d8+16 healing")).toBe("healing 2d8+16");
    expect(() => corrected(mace, "2d8+16 healing")).toThrow("as damage");
  });
});

test.each([
  ["Ash 🐉🐉", 8, "Ash 🐉🐉"],
  ["Ash 🐉🐉!", 8, "Ash 🐉…"],
  ["Ash 👩‍🦰 Calder", 8, "Ash …"],
])("%s is cut between characters", (name, length, cut) => expect(shorten(name, length)).toBe(cut));

const body = "Make a ranged spell attack against the\ntarget. On a hit, it takes 4d6 radiant\ndamage.";

test.each([
  `Star Dart\n1st-level evocation\nCasting Time: 1 action\nRange: 120 feet\n${body}`,
  `Star Dart\r\nLevel 1 Evocation (Cleric)\r\nCasting Time: Action\r\nRange: 120 feet\r\n\r\n${body}`,
  `Star Dart\nLevel\n1st\nCasting Time\n1 Action\nRange/Area\n120 ft.\nSchool\nEvocation\n${body}`,
])("a pasted spell is cast with its attack and its damage (%#)", (text) =>
  expect(read(text, { attackBonus: 5 }).slice(0, 2)).toEqual([
    "Cast Star Dart +5",
    "Star Dart damage 4d6 radiant",
  ]),
);

test.each([
  ["+1 longsword", { words: ["1", "longsword"] }],
  ["two-handed", { words: ["two", "handed"], bonus: undefined }],
  ["Mélf's dis", { words: ["melfs"], mode: "disadvantage" }],
  ["ste +", { problem: expect.stringMatching(/Cannot add/) }],
  ["ste +2x", { problem: expect.stringMatching(/Cannot add/) }],
])("the search %s", (typed, query) => expect(readQuery(typed, [])).toMatchObject(query));

test("in Pathfinder a typed attack has each of its bonuses", () =>
  expect(readOwnRoll({ text: "Zap +7/+2 1d8+3" }, "pathfinder1").weapon).toMatchObject({
    name: "Zap",
    bonuses: [7, 2],
  }));
