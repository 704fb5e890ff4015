// A stat block's traits and actions as a fight gets them, wherever a PDF's column has broken their lines.
import { describe, expect, test } from "vitest";
import { readMonster } from "../../src/deck/monster";
import { printedAs, rollsOf } from "../../src/deck/row";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const wrapped = (text, width) => text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, "gm"), "$1\n");

/** "Bite: +5 for 1d6+3 piercing; 1d6+3 piercing" for each entry. */
function rowsIn(entries, head = "Beast\nArmor Class 12\nHit Points 9\nActions") {
  const [block] = pastedBlocks(`${head}\n${entries}`);
  const said = (play) =>
    [
      printedAs(rollsOf(play), true),
      play.damage?.length && `for ${printedAs(play.damage, true)}`,
      play.fields?.length && `(${play.fields.map(({ value }) => value)})`,
    ]
      .filter(Boolean)
      .join(" ");
  return readMonster(block).rows.map((row) => {
    const rolls = row.choices().flatMap(({ play }) => (play.kind === "card" ? [] : said(play)));
    return `${row.name}: ${rolls.join("; ")}`;
  });
}

const save = "Each creature in a 30-foot cone must make a DC 17 Dexterity saving throw";
const half = "(DC 17 Dexterity, half on a success)";

test.each([
  [
    "Tail. Melee Weapon Attack: +10 to hit, reach 15 ft., one target. Hit: 15 (2d8 + 6) bludgeoning damage.",
    ["Tail: +10 for 2d8+6 bludgeoning; 2d8+6 bludgeoning"],
  ],
  [
    "Rend. Melee Attack Roll: +9, reach 10 ft. Hit: 13 (2d6 + 6) Slashing damage plus 4 (1d8) Acid damage.",
    ["Rend: +9 for 2d6+6 slashing plus 1d8 acid; 2d6+6 slashing plus 1d8 acid"],
  ],
  [
    "Axe. Melee Weapon Attack: +8 to hit, 10 ft., one target, 18 (3d8+5) slashing damage.",
    ["Axe: +8 for 3d8+5 slashing; 3d8+5 slashing"],
  ],
  [
    "Embers (Recharge 5–6). Dexterity Saving Throw: DC 17, each creature in a 60-foot Cone. Failure: 21 (6d6) Fire damage. Success: Half damage.",
    [`Embers: 6d6 fire ${half}`],
  ],
  [
    `Spew. ${save}, taking 27 (6d8) acid damage and 14 (4d6) poison damage on a failed save, or half as much damage on a successful one.`,
    [`Spew: 6d8 acid plus 4d6 poison ${half}`],
  ],
  [
    "Flare. It deals 7 (2d6) fire damage, and 3 (1d6) radiant damage if the target is undead.",
    ["Flare: 2d6 fire; 1d6 radiant"],
  ],
  [
    "Longbow\nRanged Weapon Attack: +4 to hit, range 150/600 ft., one target. Hit: 6 (1d8 + 2) piercing damage.",
    ["Longbow: +4 for 1d8+2 piercing; 1d8+2 piercing"],
  ],
  [
    "Stench. Whoever is near it is poisoned, and may try again to end that on a success\nSwallow. It swallows a creature, which takes 17 (5d6) acid damage.",
    ["Swallow: 5d6 acid"],
  ],
  [
    "Spellcasting. It casts one of these spells:\n- 2/Day Each: command, bless\nCauldron. It regains 5 (2d4) hit points.",
    ["Cauldron: 2d4"],
  ],
])("at every width: %s", (entries, expected) => {
  const withDice = (rows) => rows.filter((row) => !row.endsWith(": "));
  for (const width of [1000, ...Array.from({ length: 50 }, (_, index) => 30 + index)])
    expect(withDice(rowsIn(wrapped(entries, width))), `width ${width}`).toEqual(expected);
});

test("a strike of Pathfinder 2e keeps all its damage at every width, and takes none from the spells after it", () => {
  const head = "Hound Creature 4\nPerception +11\nAC 21; Fort +10, Ref +13, Will +8\nHP 60";
  const entries = `Melee [one-action] jaws +14 [+9/+4] (deadly d8), Damage 2d6+4 piercing plus 1d6 fire Primal Spells DC 17, attack +7
Cinders [two-actions] The hound deals 5d6 fire damage (DC 21 basic Reflex save).`;
  const hit = "2d6+4 piercing plus 1d6 fire";
  for (let width = 30; width < 130; width++)
    expect(rowsIn(wrapped(entries, width), head), `width ${width}`).toEqual(
      expect.arrayContaining([
        `jaws: +14 for ${hit}; +9 for ${hit}; +4 for ${hit}; ${hit}`,
        expect.stringMatching(/^Cinders: 5d6 fire/),
      ]),
    );
});

test("a list of skills goes on after a remark that starts a line", () => {
  const [block] = pastedBlocks(
    "Scout CR 1\nInit +2\nAC 15, touch 12\nhp 9 (1d10+4)\nBase Atk +1; CMB +2\nSkills Appraise +1\n(+3 to assess gems),\nClimb +7",
  );
  expect(readMonster(block).checks.find(({ name }) => name === "Climb").bonus).toBe(7);
});

test("a weakness keeps an amount that has slipped to the next line", () => {
  const [block] = pastedBlocks(
    "Hound Creature 4\nAC 21; Fort +10, Ref +13, Will +8\nHP 60; Weaknesses cold\n10\nSpeed 40 feet",
  );
  expect(readMonster(block).defences).toMatchObject([{ types: ["cold"], amount: 10 }]);
});

test("a full stop in the lines of numbers joins none of them", () => {
  const [block] = pastedBlocks(
    "Wolf\nArmor Class 12\nHit Points 9\nSpeed 30 ft. (40 ft. as a wolf)\nSaving Throws Dex +4\nLanguages Common.\nSkills Stealth +6",
  );
  const checks = readMonster(block).checks.map(({ kind, name, bonus }) => `${name} ${kind} ${bonus}`);
  expect(checks).toEqual(expect.arrayContaining(["Dexterity save 4", "Stealth skill 6"]));
});

describe.skipIf(noSavedPages)("both SRDs", () => {
  test("every attack is the same in a narrow column and a wide one", () => {
    const attacks = savedJson("rules/monster-actions.json").filter(
      ({ expected, text }) => expected.attack !== undefined && !text.includes("\n"),
    );
    expect(attacks.length).toBeGreaterThan(750);
    attacks.forEach(({ name, text }, index) => {
      for (const width of [34 + (index % 20), 54 + (index % 23)])
        expect(rowsIn(wrapped(`Rend. ${text}`, width)), `${name} at ${width}`).toEqual(
          rowsIn(`Rend. ${text}`),
        );
    });
  });
});
