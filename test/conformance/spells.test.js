import { expect, test } from "vitest";
import { printFormula } from "../../src/roll20/formula";
import { card } from "../../src/rolls";
import { readSpell } from "../../src/rules/spell-reading";
import { roll } from "../practice/table/dice.js";
import { FakeBrowser } from "../support/fake-browser.js";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const spells = savedJson("spells/srd-spells.json");
const modifier = 4;

const growing = (level, dice) =>
  Object.fromEntries(Array.from({ length: 10 - level }, (_, step) => [level + step, dice(step)]));

/** Model-labelled, from the text, where the data's own fields disagree with it or are missing. */
const corrections = {
  "Freezing Sphere": growing(6, (step) => `${10 + step}d6`),
  "Wall of Fire": growing(4, (step) => `${5 + step}d8`),
  "Color Spray": growing(1, (step) => `${6 + 2 * step}d10`),
  "Glyph of Warding": growing(3, (step) => `${5 + step}d8`),
  "Spirit Guardians": growing(3, (step) => `${3 + step}d8`),
  Forbiddance: { 6: "5d10" },
};

const range = (formula) =>
  [() => 1, (sides) => sides].map((die) => roll(formula.replace("MOD", modifier), die).total).join(" to ");

/** "right", "unsure" or "wrong" at the worst of all levels. */
function judge({ name, level, text, damageAtSlot, healAtSlot, damageAtCharacterLevel }) {
  const table = corrections[name] ?? damageAtSlot ?? healAtSlot ?? damageAtCharacterLevel;
  const levels = Array.from({ length: level === 0 ? 20 : 10 - level }, (_, step) => (level || 1) + step);
  const verdicts = levels.map((at) => {
    const { effect } = readSpell({
      text: text.join("\n"),
      level,
      modifier,
      ...(level === 0 ? { characterLevel: at } : { slot: at }),
    });
    if (!effect) return table ? "unsure" : "none";
    const expected = Object.entries(table ?? {}).findLast(([from]) => from <= at)?.[1];
    return expected && range(expected) === range(effect.rolls.map(({ dice }) => printFormula(dice)).join("+"))
      ? "right"
      : "wrong";
  });
  return ["wrong", "unsure", "right", "none"].find((verdict) => verdicts.includes(verdict));
}

test.skipIf(noSavedPages)(
  "no spell gets wrong dice, and at least 90% of those with dice are right at every level",
  () => {
    const named = (verdict) => spells.filter((spell) => judge(spell) === verdict).map(({ name }) => name);
    const [right, unsure] = [named("right"), named("unsure")];
    console.log(
      `Spells: ${right.length} right, ${unsure.length} unsure, ${named("none").length} with nothing to roll.`,
      unsure,
    );
    expect(named("wrong")).toEqual([]);
    expect(right.length / (right.length + unsure.length)).toBeGreaterThanOrEqual(0.9);
  },
);

test.skipIf(noSavedPages)("attack, save and damage type agree with the data wherever dice are rolled", () => {
  for (const { name, level, text, attack, save, damageType } of spells.filter((spell) => spell.damageType)) {
    const reading = readSpell({ text: text.join("\n"), level, modifier, characterLevel: 1 });
    expect([reading.attack, reading.save?.slice(0, 3).toUpperCase()], name).toEqual([!!attack, save]);
    expect(reading.effect.rolls[0].type, name).toContain(damageType.toLowerCase());
  }
});

test.skipIf(noSavedPages)(
  "every spell's card is within the limits, the longest three times over",
  async () => {
    const browser = new FakeBrowser();
    for (const { name, level, text } of spells) {
      await browser.click({
        ...card("Mira", name, Array(3).fill(text.join("\n")).join("\n")),
        spell: { text: text.join("\n"), level, slot: 9, modifier },
      });
    }
    expect((await browser.popup()).queue).toHaveLength(spells.length);
  },
);
