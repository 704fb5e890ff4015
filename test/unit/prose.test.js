import { expect, test } from "vitest";
import { actionsInProse } from "../../src/reading/prose/actions";
import { readProse } from "../../src/reading/prose/rolls";
import { rollOfSelection } from "../../src/reading/selection";
import { printed } from "../support/formulas.js";

const rollsInProse = (text, proficiency) => readProse(text, proficiency).rolls;
const actionsIn = (text) => actionsInProse(readProse(text), "Bite").map(({ action }) => action);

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
  ["15 (1d12 + 4 plus 1d8) slashing damage", ["damage 1d12+4+1d8 slashing"]],
  ["Regain 1d10 + +3 hit points, or 1d10 + -1 hit points", ["healing 1d10+3", "healing 1d10-1"]],
  ["1w8+4 Hiebschaden", ["roll 1d8+4"]],
  ["It takes 4 + 1d6 fire damage. Roll two d6, or 3 d4s.", ["damage 4+1d6 fire", "roll 2d6", "roll 3d4"]],
  ["_Melee Weapon Attack:_+7 to hit", ["attack 1d20+7"]],
  ["DC14, 20/60 ft., a 3d printer, id6, 5000d6", []],
])("%s", (text, expected) =>
  expect(rollsInProse(text).map((roll) => `${roll.kind} ${printed(roll)}`)).toEqual(expected),
);

test("a part of a formula that has no number is named, not dropped", () => {
  expect(rollsInProse("You regain hit points equal to 1d10 + your fighter level.")).toMatchObject([
    { kind: "healing", missing: ["your fighter level"] },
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
  expect(actionsIn(text)[0].damage.map(printed)).toEqual(expected);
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
  ["Spear. Melee or Ranged Weapon Attack: +3 to hit", "weapon"],
  ["When you hit with an attack, it deals an extra 3d6 damage.", "rider"],
  ["Ranged Spell Attack: +3 to hit", "spellAttack"],
  ["15 ft. cone, 3d6 fire damage", "noAttack"],
])("the source of %s is %s", (text, source) => expect(actionsIn(text)[0].source).toBe(source));

test.each([
  ["1d8 + PB force damage", "1d8+3 force", "PB"],
  ["1d8 + 2 + your proficiency bonus force damage", "1d8+2+3 force", "your proficiency bonus"],
  ["Melee Weapon Attack: +2 plus PB to hit", "1d20+2+3", "PB"],
])("%s has the bonus where the page shows it, and lacks it where not", (text, expected, words) => {
  expect(rollsInProse(text, 3).map((roll) => [printed(roll), roll.note])).toEqual([[expected, undefined]]);
  expect(rollsInProse(text)[0].missing).toEqual([words]);
});

test.each([
  ["7 (1d6 + 3 + the spell's level) piercing damage", "the spell's level"],
  ["1d6 + 2 × your level fire damage", "2 × your level"],
  ["1d6 + 1 per level", "1 per level"],
  ["2d6 fire damage plus your Charisma modifier", "your Charisma modifier"],
  ["(2d6 + 3) × 10 gold", "× 10 gold"],
  ["1d8 − its exhaustion", "− its exhaustion"],
  ["equal to your level + 1d6", "your level"],
  ["half of 4d6 fire damage", "half of"],
])("what %s leaves over is named", (text, words) => expect(rollsInProse(text)[0].missing).toEqual([words]));

test.each(["Xd6", "5000d6", "PBd4", "a number of d6s"])(
  "%s is reported as unread, and not rolled as one die",
  (text) => {
    const { rolls, unread } = readProse(`It takes ${text} fire damage.`);
    expect([rolls, unread.length]).toEqual([[], 1]);
  },
);

const melee = "Melee Weapon Attack: +5 to hit, reach 5 ft., one target.";

test.each([
  [
    "Hit: 8 (1d8 + 4) slashing damage, or 9 (1d10 + 4) slashing damage if used with two hands, plus 7 (2d6) cold damage.",
    "1d8+4 slashing, 2d6 cold",
    ["1d10+4 slashing, 2d6 cold"],
  ],
  [
    "Hit: 14 (4d6) piercing damage, or 7 (2d6) piercing damage if the swarm is at half strength, plus 5 (2d4) acid damage.",
    "4d6 piercing, 2d4 acid",
    ["2d6 piercing, 2d4 acid"],
  ],
  ["Hit: 7 (1d8 + 3) piercing damage and 3 (1d6) fire damage.", "1d8+3 piercing, 1d6 fire", []],
  [
    "Hit: 9 (1d10 + 4) slashing damage plus 2 (1d4) cold damage and 2 (1d4) necrotic damage.",
    "1d10+4 slashing, 1d4 cold, 1d4 necrotic",
    [],
  ],
  [
    "Hit: 9 (1d10 + 4) slashing damage, 2 (1d4) cold damage, and 2 (1d4) necrotic damage.",
    "1d10+4 slashing, 1d4 cold, 1d4 necrotic",
    [],
  ],
  [
    "Hit: 6 (1d6 + 3) slashing damage plus 7 (2d6) fire or cold damage.",
    "1d6+3 slashing, 2d6 fire or cold",
    [],
  ],
  [
    "Hit: 6 (1d6 + 3) slashing damage plus 7 (2d6) fire damage or cold damage (its choice).",
    "1d6+3 slashing, 2d6 fire or cold",
    [],
  ],
  ["Hit: 9 (2d8) acid, fire, or poison damage.", "2d8 acid, fire, or poison", []],
  ["Hit: 4 (1d6 + 1) piercing damage plus 1 fire damage.", "1d6+1 piercing, 1 fire", []],
  ["Hit: 1 Piercing damage plus 2 Poison damage.", "1 piercing, 2 poison", []],
  [
    "Hit: 5 (1d6 + 2) piercing damage or 6 (1d8 + 2) piercing damage if used with two hands.",
    "1d6+2 piercing",
    ["1d8+2 piercing"],
  ],
  [
    "Hit: 5 (1d6 + 2) Piercing damage—or 3 (1d4 + 1) Piercing damage if it is Bloodied—plus 3 (1d6) Acid damage.",
    "1d6+2 piercing, 1d6 acid",
    ["1d4+1 piercing, 1d6 acid"],
  ],
  [
    "Hit: 7 (2d6) piercing damage plus 7 (2d6) acid damage, or 3 (1d6) piercing damage plus 2 (1d4) acid damage if bloodied.",
    "2d6 piercing, 2d6 acid",
    ["1d6 piercing, 1d4 acid"],
  ],
  ["Hit:4 (1d6 + 1) piercing damage.", "1d6+1 piercing", []],
  ["Hit: 4 (1d6 + 1) piercing plus 3 (1d6) poison damage.", "1d6+1 piercing, 1d6 poison", []],
  ["4 (1d6 + 1) piercing damage.", "1d6+1 piercing", []],
  [
    "Hit: 4 (1d6 + 1) piercing damage, and the target must make a DC 11 Constitution saving throw, taking 24 (7d6) poison damage on a failed save.",
    "1d6+1 piercing",
    ["7d6 poison"],
  ],
  [
    "Hit: 4 (1d6 + 1) piercing damage plus 7 (2d6) fire damage, or half as much with a successful DC 12 Dexterity saving throw.",
    "1d6+1 piercing",
    ["2d6 fire"],
  ],
  [
    "Hit: The target must succeed on a DC 11 Constitution saving throw or take 7 (2d6) poison damage.",
    "",
    ["2d6 poison"],
  ],
])("%s", (hit, sure, others) => {
  const [{ damage, otherDamage }] = actionsIn(`${melee} ${hit}`);
  const listed = (rolls) => rolls.map(printed).join(", ");
  expect([listed(damage), otherDamage.map(({ rolls }) => listed(rolls))]).toEqual([sure, others]);
});

test.each([
  [
    "+1 to hit (+5 to hit when blessed), reach 5 ft. Hit: 3 (1d6) bludgeoning damage.",
    ["1d20+1: 1d6 bludgeoning", "1d20+5: 1d6 bludgeoning"],
  ],
  [
    "+2 to hit (+4 to hit at night), reach 5 ft. Hit: 4 (1d8) slashing damage.",
    ["1d20+2: 1d8 slashing", "1d20+4: 1d8 slashing"],
  ],
  [
    "+2 to hit (+4 to hit with a charm), reach 5 ft. Hit: 3 (1d6) cold damage, or 6 (1d8 + 2) cold damage with a charm.",
    ["1d20+2: 1d6 cold", "1d20+4: 1d8+2 cold"],
  ],
  ["Melee Weapon Attack: –1 to hit, reach 5 ft. Hit: 1 slashing damage.", ["1d20-1: 1 slashing"]],
  ["Melee Attack Roll: –2, reach 5 ft. Hit: 1 Slashing damage.", ["1d20-2: 1 slashing"]],
])("the attacks in %s", (text, expected) => {
  const attacks = actionsIn(text).filter(({ kind }) => kind === "attack");
  expect(attacks.map(({ rolls, damage }) => `${printed(rolls[0])}: ${damage.map(printed)}`)).toEqual(
    expected,
  );
});

test.each([
  ["constrict (1d6+3 plus poison)", "Plus poison."],
  ["2d6 fire damage for each charge spent", "Roll it once for each charge spent."],
  ["your weapon's damage plus 2d6 thunder damage", "Rolled apart: your weapon's damage."],
])("the dice of %s are whole", (text, note) =>
  expect(rollsInProse(text)).toMatchObject([{ missing: undefined, note }]),
);

test("selected damage with a bonus beside it is refused", () => {
  expect(() => rollOfSelection("gains +2 and deals 1d6 fire damage")).toThrow(/Select just one/);
});

test.each([
  ["jaws +23", "jaws: 1d20+23"],
  ["stealth +6", "Stealth check: 1d20+6"],
  ["Fort +7,", "Fortitude save: 1d20+7"],
  ["Init –1", "Initiative: 1d20-1"],
  ["17 (+3)", "Ability check: 1d20+3"],
  ["DEX 8 (−1)", "Dexterity check: 1d20-1"],
  ["slam +2 (1d2–2)", "slam attack: 1d20+2, then 1d2-2"],
  ["jaws +23 [+18/+13] (fire), Damage 2d12+12 piercing", "jaws attack: 1d20+23, then 2d12+12 piercing"],
  ["2d12+12 piercing plus 2d6 fire", "Damage: 2d12+12 piercing,2d6 fire"],
])("selecting a stat block's “%s” rolls %s", (text, expected) => {
  const { label, rolls, damage } = rollOfSelection(text);
  expect(`${label}: ${rolls.map(printed)}${damage ? `, then ${damage.map(printed)}` : ""}`).toBe(expected);
});

test.each(["AC 15 (+5 armor)", "bite +5 (1d6), claw +3 (1d4)", "DC 14"])(
  "selecting “%s” is refused",
  (text) => expect(() => rollOfSelection(text)).toThrow(),
);
