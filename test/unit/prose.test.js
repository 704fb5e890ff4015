import { expect, test } from "vitest";
import { damageOfHit, rollsInProse, sourceInProse } from "../../src/prose";
import { printFormula } from "../../src/roll20/formula";
import { rollOfSelection } from "../../src/selection";

const printed = ({ dice, type }) => [printFormula(dice), type].filter(Boolean).join(" ");

test.each([
  ["melee, 0 to hit, 1d6+0  damage", ["attack 1d20", "damage 1d6"]],
  ["Attack: −1 to hit. Hit: 1 piercing damage.", ["attack 1d20-1", "damage 1 piercing"]],
  [
    "Melee Attack Roll: +6, reach 5 ft. Hit: 5 (1d8 − 1) Cold damage.",
    ["attack 1d20+6", "damage 1d8-1 cold"],
  ],
  ["Regain 1d10 +5 HPs (use once/rest).", ["healing 1d10+5"]],
  [
    "It finds 1d10 × 1,000 gp and 2d4 + 1d6 gems. Roll a d20.",
    ["roll 1d10*1000", "roll 2d4+1d6", "roll 1d20"],
  ],
  ["DC14, 20/60 ft., a 3d printer, id6, 5000d6", []],
])("%s", (text, expected) =>
  expect(rollsInProse(text).map((roll) => `${roll.kind} ${printed(roll)}`)).toEqual(expected),
);

test("a part of a formula that has no number is named, not dropped", () => {
  expect(rollsInProse("You regain hit points equal to 1d10 + your fighter level.")).toMatchObject([
    { kind: "healing", note: "Not included: your fighter level." },
  ]);
});

test.each([
  ["+4 to hit. Hit: 7 (1d8 + 3) piercing damage plus 7 (2d6) fire damage.", ["1d8+3 piercing", "2d6 fire"]],
  [
    "+4 to hit. Hit: 7 (1d8 + 3) slashing damage, or 8 (1d10 + 3) slashing damage if used with two hands.",
    ["1d8+3 slashing"],
  ],
  [
    "Attack Roll: +4. Hit: 5 (1d6 + 2) Slashing damage, plus 2 (1d4) Slashing damage if it had Advantage.",
    ["1d6+2 slashing"],
  ],
  ["+4 to hit. Hit: The target is grappled, and takes 3 (1d6) acid damage each turn.", []],
])("a hit's sure damage in: %s", (text, expected) => {
  const rolls = rollsInProse(text);
  expect(damageOfHit(text, rolls, rolls[0]).map(printed)).toEqual(expected);
});

test.each([
  ["2d6 + 3", "2d6+3"],
  ["+5 to hit", "1d20+5"],
  ["−2", "1d20-2"],
  ["4d6kh3", "4d6kh3"],
  ["(1d8 + 2) * 2", "(1d8+2)*2"],
  ["3 + 2d6", "3+2d6"],
  ["takes 10 (3d6) fire damage.", "3d6 fire"],
])("selecting %s rolls %s", (text, expected) =>
  expect(printed(rollOfSelection(text).rolls[0])).toBe(expected),
);

test.each([
  ["a goblin", /no dice/],
  ["17", /no dice/],
  ["+5 to hit, 1d6 damage", /more than one roll/],
  ["1d20 +", /position 7/],
  ["1".repeat(501), /at most 500/],
])("selecting %s is refused", (text, reason) => expect(() => rollOfSelection(text)).toThrow(reason));

test.each([
  ["ranged, +3 to hit, 1d8 damage", "ranged"],
  ["Spear. Melee or Ranged Weapon Attack: +3 to hit", undefined],
  ["Ranged Spell Attack: +3 to hit", "spellAttack"],
  ["15 ft. cone, 3d6 fire damage", "noAttack"],
])("the source of %s is %s", (text, source) => expect(sourceInProse(text, rollsInProse(text))).toBe(source));
