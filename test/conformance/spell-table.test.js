// The spell tables against the answer keys, and against what our reader makes of the spells' own text.
import { describe, expect, test } from "vitest";
import { printDice } from "../../src/dice/print";
import { readSpell } from "../../src/reading/spells/reading";
import { countOf, rollsOfEffect } from "../../src/rules/spells/amounts";
import { mechanicsOf, tableOf } from "../../src/rules/spells/table";
import { rangeOf } from "../support/formulas.js";
import { noSavedPages, savedJson } from "../support/saved-pages.js";
import differences from "./spell-table.expected.json";

const modifier = 4;
const levelsOf = (level, highest = 9) =>
  level === 0 ? [1, 5, 11, 17] : Array.from({ length: highest + 1 - level }, (_, step) => level + step);
const casting = (level, at) => ({
  game: "dnd5e",
  modifier,
  ...(level === 0 ? { characterLevel: at } : { level: at }),
});
const rangeOfRolls = (rolls) =>
  rolls.length > 0 ? rangeOf(rolls.map(({ dice }) => printDice(dice)).join("+")) : null;
const from = (byLevel, at) => Object.entries(byLevel ?? {}).findLast(([level]) => level <= at)?.[1];

/** The names of the fields in which `ours` differs from `theirs`. */
const differing = (name, pairs) =>
  Object.entries(pairs).flatMap(([field, [ours, theirs]]) =>
    JSON.stringify(ours) === JSON.stringify(theirs) ? [] : `${name}: ${field}`,
  );

describe.skipIf(noSavedPages).each([
  ["SRD 5.1", "2014", 319],
  ["SRD 5.2", "2024", 339],
])("%s", (document, edition, count) => {
  test("the table has every spell, and differs from the key only where that is explained", () => {
    const key = savedJson("spells/mechanics.json")[document];
    const found = key.flatMap((theirs) => {
      const spell = mechanicsOf(theirs.name, "dnd5e", edition);
      const [effect] = spell.effects;
      const levels = levelsOf(theirs.level);
      const types = effect.parts.flatMap(({ type = "weapon" }) =>
        type === "weapon" ? [] : type.replace("temporary", "temphp").split(" or "),
      );
      const formulaAt = (at) => (from(theirs.scaling, at) ?? theirs.dice)?.replace("MOD", modifier);
      return differing(theirs.name, {
        level: [spell.level, theirs.level],
        concentration: [spell.needsConcentration, theirs.concentration],
        time: [spell.time ?? null, /^(?:action|bonus|reaction)/.exec(theirs.castingTime)?.[0] ?? null],
        attack: [effect.isAttack, !!theirs.attack],
        save: [effect.save?.slice(0, 3).toLowerCase() ?? null, theirs.save],
        half: [effect.outcome === "half", !!theirs.half],
        dice: [
          levels.map((at) => rangeOfRolls(rollsOfEffect(effect, spell, casting(spell.level, at)))),
          levels.map((at) => (formulaAt(at) ? rangeOf(formulaAt(at)) : null)),
        ],
        types: [types.toSorted(), (theirs.types ?? []).toSorted()],
        count: [
          levels.map((at) => countOf(effect, spell, casting(spell.level, at))),
          levels.map((at) => from(theirs.count, at) ?? 1),
        ],
      });
    });
    expect([key.length, tableOf(edition).size]).toEqual([count, count]);
    expect(found).toEqual(Object.keys(differences[document]));
  });

  test("it agrees with the reader of spell text, wherever that is sure", () => {
    const texts = [
      ...savedJson("spells/srd-spells.json").map((spell) => ({
        ...spell,
        set: "SRD 5.1",
        text: spell.text.join("\n"),
      })),
      ...savedJson("rules/more-spells.json"),
    ].filter(({ set }) => set.startsWith(document));
    let compared = 0;
    const found = texts.flatMap(({ name, text, level }) => {
      const spell = mechanicsOf(name, "dnd5e", edition);
      const [effect] = spell.effects;
      const readings = levelsOf(level)
        .map((at) => [
          at,
          readSpell({ text, level, modifier, ...(level === 0 ? { characterLevel: at } : { slot: at }) }),
        ])
        .filter(([, reading]) => reading.effect);
      compared += Number(readings.length > 0);
      const ours = (at) => {
        const rolls = rollsOfEffect(effect, spell, casting(level, at));
        return rangeOfRolls(
          Array.from(
            { length: effect.isAttack ? 1 : countOf(effect, spell, casting(level, at)) },
            () => rolls,
          ).flat(),
        );
      };
      return differing(name, {
        dice: [
          readings.map(([at]) => ours(at)),
          readings.map(([, reading]) => rangeOfRolls(reading.effect.rolls)),
        ],
      });
    });
    expect(found).toEqual(Object.keys(differences[`${document} text`]));
    expect(compared).toBeGreaterThan(60);
  });
});

test.skipIf(noSavedPages)("the table has Player Core's spells that damage or heal, at every rank", () => {
  const key = savedJson("rules/pf2e-spells.json").filter(({ book }) => book === "Player Core");
  const found = key.flatMap((theirs) => {
    const spell = mechanicsOf(theirs.name, "pathfinder2", "2014");
    const ranks = levelsOf(theirs.rank, 10);
    const ours = (effect, rank) =>
      rollsOfEffect(effect, spell, {
        game: "pathfinder2",
        modifier,
        level: spell.level && rank,
        characterLevel: rank * 2,
      });
    const formulaOf = ({ parts, every }, rank) =>
      (from(theirs.atRank, rank) ?? parts)
        .filter(({ category }) => category !== "persistent" || parts.length === 1)
        .flatMap(({ dice, increase, addModifier }) => [
          dice,
          ...(addModifier ? [modifier] : []),
          ...Array(increase ? Math.floor((rank - theirs.rank) / every) : 0).fill(increase),
        ])
        .join("+");
    const ways = (theirs.variants ?? [theirs]).filter(({ parts }) => parts.length > 0);
    const isOurs = (way) =>
      spell.effects.some((effect) =>
        ranks.every((rank) => rangeOfRolls(ours(effect, rank)) === rangeOf(formulaOf(way, rank))),
      );
    const saving = spell.effects.find(({ save }) => save);
    return differing(theirs.name, {
      rank: [
        [spell.level || 1, spell.level === 0, spell.isFocus],
        [theirs.rank, theirs.cantrip, theirs.focus],
      ],
      dice: [ways.every(isOurs), true],
      attack: [spell.effects[0].isAttack, theirs.attack],
      save: [
        [saving?.save.toLowerCase() ?? null, saving?.outcome === "basic"],
        [theirs.save, !!theirs.basic],
      ],
    });
  });
  expect([key.length, found]).toEqual([109, Object.keys(differences["Player Core"])]);
});

test.each([
  ["Melf’s Acid Arrow", "Acid Arrow"],
  ["BIGBY'S HAND", "Arcane Hand"],
  ["mage armor*", "Mage Armor"],
  ["Enlarge / Reduce", "Enlarge/Reduce"],
  ["Hex", undefined],
  ["constructor", undefined],
])("in 2014, “%s” is %s", (written, name) => expect(mechanicsOf(written, "dnd5e", "2014")?.name).toBe(name));
