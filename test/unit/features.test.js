// Each feature's formula, for a character of level 20 with +3 in every ability, whose sheet lists it.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { evaluate as inFoundry } from "../../practice/foundry/dice.js";
import { roll as inRoll20 } from "../../practice/table/dice.js";
import { abilities } from "../../src/actions/abilities";
import { validated } from "../../src/base/validation";
import { parseDice } from "../../src/dice/parse";
import { printDice } from "../../src/dice/print";
import { rollDice } from "../../src/dice/roll";
import { effectsInPlay } from "../../src/rules/creature-effects";
import { effectSchema } from "../../src/rules/effect";
import { tables } from "../../src/rules/features/tables";
import { prepare } from "../../src/rules/prepare";
import { printFormula as forFoundry } from "../../src/tabletops/foundry/formula";
import { printFormula as forMapTool } from "../../src/tabletops/maptool/formula";
import { printFormula as forRoll20 } from "../../src/tabletops/roll20/formula";
import { roll } from "../support/fake-browser.js";
import { totalInMapTool } from "../support/maptool-dice.js";
import { expectedFormulas } from "./features.expected.js";

const d20 = (kind, name, more) => roll("1d20", { kind, name, ...more });
const harm = (formula, name, source, more) => roll(formula, { kind: "damage", name, source, ...more });
const skills = {
  Athletics: "Strength",
  Stealth: "Dexterity",
  Acrobatics: "Dexterity",
  Arcana: "Intelligence",
  History: "Intelligence",
  Investigation: "Intelligence",
};

const rolls = {
  axeAttack: d20("attack", "Greataxe", { source: "melee" }),
  bowAttack: d20("attack", "Longbow", { source: "ranged" }),
  bowAdvantage: d20("attack", "Longbow", { source: "ranged", mode: "advantage" }),
  spellAttack: d20("attack", "Eldritch Blast", { source: "spellAttack" }),
  axe: harm("1d12", "Greataxe", "melee"),
  axeCritical: harm("2d12", "Greataxe", "melee", { critical: true }),
  bow: harm("1d8", "Longbow", "ranged"),
  bowCritical: harm("0", "Longbow", "ranged", {
    critical: true,
    rolls: [{ dice: parseDice("2d8"), type: "piercing" }],
  }),
  fist: harm("1d4", "Unarmed Strike", "melee"),
  spell: harm("1d10", "Eldritch Blast", "spellAttack"),
  ...Object.fromEntries(
    ["acid", "cold", "fire", "lightning", "thunder"].map((type) => [
      type,
      harm("0", "Bolt", "spell", { rolls: [{ dice: parseDice("2d10"), type }] }),
    ]),
  ),
  cure: roll("2d8", { kind: "healing", name: "Cure Wounds", source: "spell" }),
  hitDie: roll("1d8", { kind: "healing", name: "Bard hit die" }),
  falseLife: roll("2d4+4", { kind: "healing", name: "False Life", source: "spell" }),
  initiative: d20("initiative", "Initiative", { ability: "Dexterity" }),
  deathSave: d20("save", "Death"),
  ...Object.fromEntries(abilities.map((ability) => [`${ability}Save`, d20("save", ability, { ability })])),
  ...Object.fromEntries(abilities.map((ability) => [`${ability}Check`, d20("check", ability, { ability })])),
};
const rollNamed = (name) =>
  rolls[name] ?? d20("check", name, { ability: skills[name] ?? "Wisdom", proficient: true });

function withFeature({ kind, className = "monk" }, { name }, edition) {
  const profile = {
    classes: `${className} 20`,
    modifiers: Object.fromEntries(abilities.map((ability) => [ability, 3])),
    features: [{ name, kind, book: `PHB-${edition}` }],
    subclasses: ["Life"],
  };
  const rules = {
    effects: [],
    settings: { edition, criticalRule: "double" },
    sheets: [{ name: "Mira", game: "dnd5e", profile }],
  };
  const seen = { name: "Mira", effects: [], prompts: [] };
  const effects = effectsInPlay(seen, rules).map((effect) => ({
    name: effect.name,
    on: effect.name === name,
  }));
  return [{ ...seen, effects }, rules];
}

describe.each(tables.map((table) => [table.className ?? table.kind, table]))("%s", (tableName, table) => {
  test.each(
    table.features.map((feature) => [[feature.name, feature.edition].filter(Boolean).join(" "), feature]),
  )("%s", (title, feature) => {
    const [character, rules] = withFeature(table, feature, feature.edition ?? "2014");
    const [rollName, expected] = expectedFormulas[tableName][title].split(/: (.*)/);
    const { action } = prepare(
      { ...rollNamed(rollName), game: "dnd5e" },
      { id: "command1", now: 0, creature: character, hits: [], context: rules },
    );
    const shown = action.rolls.map(({ dice, type = "" }) =>
      `${printDice(dice).replace(/\[.*?\]/g, "")} ${type}`.trim(),
    );
    expect([shown.join(" & "), action.note].filter(Boolean).join("; ")).toBe(expected);
    expect([...(action.effects ?? []), action.note].join()).toContain(feature.name);
    validated(
      effectSchema,
      effectsInPlay(character, rules).find(({ name }) => name === feature.name),
    );

    // The lowest face shows rerolls and minimums, and the highest what is kept.
    for (const die of [() => 1, (sides) => Math.ceil(sides / 2), (sides) => sides])
      for (const { dice } of action.rolls) {
        const { total } = rollDice(dice, die);
        expect([
          inRoll20(forRoll20(dice), die).total,
          inFoundry(forFoundry(dice), die).total,
          totalInMapTool(forMapTool(dice), die),
        ]).toEqual([total, total, total]);
      }
  });
});

test.for([
  ["Bard 1", "2014", { StrengthCheck: "1d20" }],
  ["Bard 5", "2014", { WisdomCheck: "1d20+1", Arcana: "1d20", initiative: "1d20", WisdomSave: "1d20" }],
  ["Bard 5", "2024", { WisdomCheck: "1d20" }],
  ["Fighter 6", "2014", { StrengthCheck: "1d20" }],
  ["Fighter 7", "2014", { StrengthCheck: "1d20+2", WisdomCheck: "1d20", Athletics: "1d20" }],
  ["Fighter 11 / Bard 2", "2014", { StrengthCheck: "1d20+3", WisdomCheck: "1d20+2" }],
])("half proficiency goes once to the plain checks of a %s in %s", ([classes, edition, expected]) => {
  const context = {
    effects: [],
    settings: { edition },
    sheets: [{ name: "Mira", game: "dnd5e", profile: { classes, subclasses: ["Champion"] } }],
  };
  const creature = { name: "Mira", effects: [], prompts: [] };
  const formulas = Object.keys(expected).map((name) => {
    const asked = { ...rollNamed(name), game: "dnd5e" };
    const { action, warning } = prepare(asked, { id: "command1", now: 0, creature, hits: [], context });
    return [name, warning ?? printDice(action.rolls[0].dice).replace(/\[.*?\]/g, "")];
  });
  expect(Object.fromEntries(formulas)).toEqual(expected);
});

test("the docs name every feature", () => {
  const docs = readFileSync("docs/reference/rules.md", "utf8");
  expect(
    tables
      .flatMap(({ features }) => features)
      .filter(({ name }) => !docs.includes(name.replace(/ \(.*/, ""))),
  ).toEqual([]);
});
