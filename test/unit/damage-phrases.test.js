// Every number and joining word of a damage phrase is placed, set apart, or named.
import { describe, expect, test } from "vitest";
import { rollsIn } from "../../src/reading/stat-blocks/read";
import { printed } from "../support/formulas.js";

const read = (text, game) =>
  rollsIn({ text, emphases: [], title: "Imp", isCreature: true, game }).map(({ action }) => action);
const listed = (rolls) => rolls.map(printed).join(" + ");

/** "sure | each other button | note" */
function hitOf(text, game) {
  const { damage, otherDamage, note } = read(text, game).find(({ kind }) => kind === "attack");
  return [listed(damage), ...otherDamage.map(({ rolls }) => listed(rolls)), ...(note ? [note] : [])].join(
    " | ",
  );
}

const cold = "7 (1d8 + 3) cold damage";

test.each([
  [`Hit: ${cold} or, if the hound is unseen or hidden, 12 (2d8 + 3) cold damage.`, "1d8+3 cold | 2d8+3 cold"],
  [`Hit: ${cold}, or if the target is prone, 12 (2d8 + 3) cold damage.`, "1d8+3 cold | 2d8+3 cold"],
  [`Hit: ${cold} or, while enlarged, 12 (2d8 + 3) cold damage.`, "1d8+3 cold | 2d8+3 cold"],
  [
    `Hit: ${cold} (or 8 (1d10 + 3) cold damage in two hands) plus 3 (1d6) fire damage.`,
    "1d8+3 cold + 1d6 fire | 1d10+3 cold + 1d6 fire",
  ],
  [
    `Hit: ${cold} plus, on a critical hit, 7 (2d6) radiant damage.`,
    "1d8+3 cold | 2d6 radiant | Rolled apart: 2d6 radiant on a critical hit.",
  ],
  [
    `Hit: ${cold} and, against undead, 7 (2d6) radiant damage.`,
    "1d8+3 cold | 2d6 radiant | Rolled apart: 2d6 radiant against undead.",
  ],
  [`Hit: ${cold} but on Sundays, 7 (2d6) radiant damage.`, "1d8+3 cold | 2d6 radiant"],
  [
    `Hit: ${cold} followed by 7 (2d6) radiant damage.`,
    "1d8+3 cold | 2d6 radiant | Rolled apart: 2d6 radiant.",
  ],
  [
    `Hit: ${cold}, or double that against objects.`,
    "1d8+3 cold | Only in some cases: or double that against objects.",
  ],
  [
    `Hit: ${cold}. The target also loses warmth for 5 cold damage.`,
    "1d8+3 cold | The text also has, with no button: 5 cold damage.",
  ],
  ["Hit: 14 (2dl0 + 3) cold damage.", "2d10+3 cold"],
  ["Hit: 9 (2dx0 + 3) cold damage.", " | The text also has, with no button: 9 (2dx0 + 3) cold damage."],
  ["1 piercing damage plus 2 (1d4) acid damage.", "1 piercing + 1d4 acid"],
  [`Hit: ${cold}. Dealing 5 slashing damage to the net frees it.`, "1d8+3 cold"],
  [`Hit ${cold}.`, "1d8+3 cold"],
  ["Hit: 7 (1 d8 + 3) cold damage.", "1d8+3 cold"],
  ["Hit: 7 (1d8 +\n3) bludgeon-\ning damage plus 3\n(1d6) ﬁre\ndamage.", "1d8+3 bludgeoning + 1d6 fire"],
])("5e: %s", (hit, expected) =>
  expect(hitOf(`Fangs. Melee Weapon Attack: +6 to hit, reach 5 ft., one target. ${hit}`, "dnd5e")).toBe(
    expected,
  ),
);

test.each([
  [
    "2d8+9 slashing plus 1d6 fire (or 2d6 fire against a frozen target)",
    "2d8+9 slashing + 1d6 fire | 2d8+9 slashing + 2d6 fire",
  ],
  ["2d8+9 slashing plus 1d6 astral", "2d8+9 slashing + 1d6 astral"],
  [
    "2d6 acid plus 2 persistent damage and 2 splash damage of that type",
    "2d6 acid + 2 splash | 2 persistent",
  ],
  ["2d6+4 piercing plus Grab and 1d6 poison", "2d6+4 piercing + 1d6 poison | Plus Grab."],
])("Pathfinder 2e: %s", (hit, expected) =>
  expect(hitOf(`Melee claw +9, Damage ${hit}`, "pathfinder2")).toBe(expected),
);

describe("Pathfinder 1e and 3.5", () => {
  const rolls = (text) =>
    read(text, "pathfinder1")
      .map(({ label, rolls }) => `${label} ${listed(rolls)}`)
      .join("; ");

  test.each([
    ["Melee bite +9 (1d8\n+4)", "1d8+4"],
    ["Melee bite +9 (1d8+4 plus\n2d6 acid)", "1d8+4 + 2d6 acid"],
    ["Melee touch +9 (1d4\nWisdom drain)", "1d4 Wisdom drain"],
    ["Melee bite +9 (1d8+4+1d6 fire)", "1d8+4 + 1d6 fire"],
    [
      "Melee claw +9 (1d6 plus 1d6 cold, disease, and paralysis)",
      "1d6 + 1d6 cold | Plus disease, paralysis.",
    ],
    [
      "Melee bite +9 (1d4/×3plus 1d6 fire plus +2 bonus on grapple)",
      "1d4 + 1d6 fire | Plus +2 bonus on grapple.",
    ],
    ["Melee bite +9 (attach plus 1d4 acid)", "1d4 acid | Plus attach."],
    ["Melee bite +9 (1d8+4 or 2d6+4 when charging)", "1d8+4 | 2d6+4"],
    ["Attack: Claw+6 melee (1d6+2)", "1d6+2"],
  ])("%s", (text, expected) => expect(hitOf(text, "pathfinder1")).toBe(expected));

  test.each([
    [
      "While raging: hp 66; Atk +11/+6 melee (1d12+7); SV Fort +7, Will +8; Str 22; Climb +11, Jump +12.",
      "Melee attack 1d20+11; Melee second attack 1d20+6; Melee damage 1d12+7",
    ],
    ["Feats Dodge, Power\nAttack\nSkills Climb +9, Swim +7", "Climb check 1d20+9; Swim check 1d20+7"],
    [
      "Skills Climb +9, Knowledge\n(nature) +5, Stealth +7",
      "Climb check 1d20+9; Knowledge (nature) check 1d20+5; Stealth check 1d20+7",
    ],
    ["Base Atk +5, CMB +10; CMD 22", "CMB check 1d20+10"],
  ])("%s", (text, expected) => expect(rolls(text)).toBe(expected));

  test("a threat range may break over a line, and dice for a critical hit go into its button", () => {
    const [claws] = read("Melee 2 claws +8 (1d6+4/19-\n20 (+1d6 on a critical hit))", "pathfinder1");
    expect(claws).toMatchObject({
      criticalFrom: 19,
      otherDamage: [],
      weaponCritical: { deadly: { sides: 6 } },
    });
  });
});

test.each([
  ["Saving Throws Dex +4, Constituton +3, Wis +2", "Dexterity save, Wisdom save"],
  ["Skills Athletics +S, Perception +3", "Perception check"],
  [
    "STR DEX CON INT WIS CHA\n9 (-1) 14 (+2) 113 (+51) 8 (-1) 12 (+1) 6 (-2)",
    "Strength check, Dexterity check, Intelligence check, Wisdom check, Charisma check",
  ],
  [
    "Fangs. Melee Weapon Attack: +6 to hit.\nVariant: Hook. Melee Weapon Attack: +4 to hit.",
    "Fangs attack, Hook attack",
  ],
])("a slip spoils only itself: %s", (text, expected) =>
  expect(
    read(text, "dnd5e")
      .flatMap(({ kind, label }) => (kind === "card" ? [] : label))
      .join(", "),
  ).toBe(expected),
);

test.each([
  [
    "dnd5e",
    "Each creature must make a DC 24 Dexterity saving throw, taking 91 (26d6) fire damage on a failed save, or half as much damage on a successful one.",
    "DC 24 Dexterity, half on a success",
  ],
  [
    "dnd5e",
    "Constitution Saving Throw: DC 12, each creature in a cone. Failure: 18 (4d8) Cold damage. Success: Half damage.",
    "DC 12 Constitution, half on a success",
  ],
  ["dnd5e", "It must succeed on a DC 11 Wisdom saving throw or take 7 (2d6) psychic damage.", "DC 11 Wisdom"],
  [
    "dnd5e",
    "Each creature must make a DC 15\nDexterity saving\nthrow. On a failure, it takes 14 (4d6) acid\ndamage, or half as much on a success.",
    "DC 15 Dexterity, half on a success",
  ],
  [
    "dnd5e",
    "A creature that touches it takes 3 (1d6) fire damage. One that eats it must make a DC 9 Constitution save.",
    undefined,
  ],
  ["pathfinder1", "It deals 6d10 fire damage, Reflex DC 19 half.", "DC 19 Reflex, half on a success"],
  ["pathfinder2", "It deals 11d6 fire damage in a cone (DC 30 basic Reflex save).", "DC 30 Reflex, basic"],
])("%s: the save of “%s”", (game, text, expected) => {
  const damage = read(`Breath. ${text}`, game).find(({ kind }) => kind === "damage");
  expect(damage.fields?.[0].value).toBe(expected);
});

test("a hit is found where its opening is missing or unusual", () => {
  expect(
    hitOf(
      `Bite. Melee Weapon Attack: +6 to hit, reach 5 ft., one creature that is restrained. ${cold}.`,
      "dnd5e",
    ),
  ).toBe("1d8+3 cold");
  expect(hitOf("Melee spikes +17; Damage 4d6+3 piercing", "pathfinder2")).toBe("4d6+3 piercing");
});
