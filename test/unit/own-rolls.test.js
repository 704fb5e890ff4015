import { expect, test } from "vitest";
import { readQuery } from "../../src/deck/find";
import { printedAs, rollsOf, titleOf } from "../../src/deck/row";
import { ownRow } from "../../src/deck/rows";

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
  ["Scores 4d6kh3", ["Scores 4d6kh3"]],
])("%s", (text, rolls) => expect(read(text)).toEqual(rolls));

test.each([
  ["Stealth", /Write a name and its numbers/],
  ["Axe +5 1d8 slashing or 1d10 if raging", /as damage/],
  ["Axe +5 sharp", /as damage/],
  ["Spark\nCasting Time: 1 action\nIt deals 1d6 fire damage.", /does not say the spell's level/],
])("%s is refused", (text, reason) => expect(() => read(text)).toThrow(reason));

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
])("the search %s", (typed, query) => expect(readQuery(typed)).toMatchObject(query));
