// @vitest-environment happy-dom
import { describe, expect, test } from "vitest";
import { validated } from "../../src/base/validation";
import { actionSchema } from "../../src/actions/action";
import { printDice } from "../../src/dice/print";
import { openText } from "../support/offline-text.js";
import { noSavedPages } from "../support/saved-pages.js";
import { statBlockPages } from "../support/stat-block-pages.js";

const games = { "Pathfinder 1e": "pathfinder1", "Pathfinder 2e": "pathfinder2" };
const kinds = { other: "roll" };

describe.skipIf(noSavedPages)("saved stat blocks", () => {
  // The marks and the labels are both in page order, so a mark on anything else, such as one of `notRolls`, is one too many.
  test.for(statBlockPages)(
    "$name: every required roll, and nothing that is not labelled",
    async ({ html, creatures, system, scope }) => {
      const found = (await openText(html)).all().filter(({ mark }) => !scope || mark.closest(scope));
      const shown = found.map(({ text, action }) => {
        const { character, kind, rolls, game } = validated(actionSchema, action);
        return `${character} ${game}: ${text} ${kind} ${printDice(rolls[0].dice)}`;
      });
      const labelled = creatures.flatMap(({ name, rolls }) => rolls.map((roll) => ({ ...roll, name })));
      let next = 0;
      const expected = labelled.flatMap((roll) => {
        const { name, text, kind, formula, optional } = roll;
        // A manoeuvre is labelled an attack, and is a check here since it has no critical hit.
        const line = `${name} ${games[system] ?? "dnd5e"}: ${text} ${roll.label === "CMB" ? "check" : (kinds[kind] ?? kind)} ${formula.replace(/\+0$/, "")}`;
        if (optional && shown[next] !== line) return [];
        const { label = "", rolls = [] } = found[next++]?.action ?? {};
        const isNamed = label.toLowerCase().includes(roll.label.replace(/, .*/, "").toLowerCase());
        return isNamed && rolls[0].type === roll.damageType
          ? line
          : `${line}, named ${roll.label} ${roll.damageType} and not ${label} ${rolls[0]?.type}`;
      });
      expect(shown).toEqual(expected);
    },
  );
});
