import { describe, expect, test } from "vitest";
import { readSpell } from "../../src/reading/spells/reading";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { card } from "../../src/actions/rolls";
import { FakeBrowser } from "../support/fake-browser.js";
import { rangeOf } from "../support/formulas.js";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const modifier = 4;

const growing = (level, dice) =>
  Object.fromEntries(Array.from({ length: 10 - level }, (_, step) => [level + step, dice(step)]));

/** Model-labelled, from the text, where the data's own fields disagree with it or are missing. */
const corrections = {
  "SRD 5.1 Freezing Sphere": { dice: growing(6, (step) => `${10 + step}d6`) },
  "SRD 5.1 Wall of Fire": { dice: growing(4, (step) => `${5 + step}d8`) },
  "SRD 5.1 Color Spray": { dice: growing(1, (step) => `${6 + 2 * step}d10`) },
  "SRD 5.1 Glyph of Warding": { dice: growing(3, (step) => `${5 + step}d8`) },
  "SRD 5.1 Spirit Guardians": { dice: growing(3, (step) => `${3 + step}d8`) },
  "SRD 5.1 Arcane Hand": { attack: true },
  "SRD 5.1 Dispel Evil and Good": { attack: true },
  // The caster's own save, against a DC of its own.
  "SRD 5.1 Contact Other Plane": { save: null },
  "SRD 5.1 Forbiddance": { dice: { 6: "5d10" } },
};

const spells = [
  ...savedJson("spells/srd-spells.json").map(({ text, attack, save, damageType, ...spell }) => ({
    ...spell,
    set: "SRD 5.1",
    text: text.join("\n"),
    expected: {
      dice: spell.damageAtSlot ?? spell.healAtSlot ?? spell.damageAtCharacterLevel,
      attack: !!attack,
      save,
      damageType,
    },
  })),
  ...savedJson("rules/more-spells.json").map((spell) => ({ ...spell, set: spell.set.replace(" odd", "") })),
].map((spell) => ({
  ...spell,
  expected: { ...spell.expected, ...corrections[`${spell.set} ${spell.name}`] },
}));

const read = ({ text, level }, at = level || 1) =>
  readSpell({ text, level, modifier, ...(level === 0 ? { characterLevel: at } : { slot: at }) });

/** "right", "unsure" or "wrong" at the worst of all levels. */
function judge(spell) {
  const { level, expected } = spell;
  const levels = Array.from({ length: level === 0 ? 20 : 10 - level }, (_, step) => (level || 1) + step);
  const verdicts = levels.map((at) => {
    const { effect } = read(spell, at);
    if (!effect) return expected.dice ? "unsure" : "none";
    const wanted = Object.entries(expected.dice ?? {}).findLast(([from]) => from <= at)?.[1];
    const rolled = effect.rolls.map(({ dice }) => printFormula(dice)).join("+");
    return wanted && rangeOf(wanted.replace("MOD", modifier)) === rangeOf(rolled) ? "right" : "wrong";
  });
  return ["wrong", "unsure", "right", "none"].find((verdict) => verdicts.includes(verdict));
}

describe.skipIf(noSavedPages).each(["SRD 5.1", "SRD 5.2"])("%s", (set) => {
  const own = spells.filter((spell) => spell.set === set);

  test("no spell gets wrong dice, and at least 90% of those with dice are right at every level", () => {
    const judged = own.map((spell) => [spell.name, judge(spell)]);
    const named = (verdict) => judged.filter(([, one]) => one === verdict).map(([name]) => name);
    const right = named("right");
    const unsure = named("unsure");
    console.log(
      `${set}: ${right.length} right, ${named("none").length} with nothing to roll, left to buttons: ${unsure.join(", ")}.`,
    );
    expect(named("wrong")).toEqual([]);
    expect(right.length / (right.length + unsure.length)).toBeGreaterThanOrEqual(0.9);
  });

  test("no attack roll or save is missed, and no attack is made up", () => {
    const faults = own.filter((spell) => {
      const { attack, saves } = read(spell);
      const { expected } = spell;
      const hasSave = !expected.save || saves.some((save) => save.toUpperCase().startsWith(expected.save));
      return attack !== expected.attack || !hasSave;
    });
    expect(faults.map(({ name }) => name)).toEqual([]);
  });

  test("every spell's card is within the limits, the longest twice over", async () => {
    const browser = new FakeBrowser();
    for (const { name, level, text } of own)
      await browser.click({
        ...card("Mira", name, `${text}\n${text}`),
        spell: { text, level, slot: 9, modifier, attackBonus: 5 },
      });
    expect((await browser.popup()).queue).toHaveLength(own.length);
  });
});

test.skipIf(noSavedPages)("the damage type agrees with the data", () => {
  for (const spell of spells.filter(({ expected }) => expected.damageType))
    expect(read(spell).effect.rolls[0].type, spell.name).toContain(spell.expected.damageType.toLowerCase());
});
