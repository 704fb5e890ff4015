import { DiceRoller } from "dice-roller-parser";
import { describe, expect, test } from "vitest";
import { parseDice } from "../../src/dice/parse";
import { Refusal } from "../../src/base/refusal";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { roll } from "../../practice/table/dice.js";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const verdicts = savedJson("roll20/dice-verdicts.json");
const totals = (formula) => [roll(formula, () => 1).total, roll(formula, (sides) => sides).total];

const outsideTotals = (formula) =>
  [0, 0.9999].map((chance) => new DiceRoller(() => chance).roll(formula).value);

/** What Roll20 misreads and we mend, with the totals that the writer meant. */
const mended = {
  "1d20 - -1": [2, 21],
  "1d20--1": [2, 21],
  "1d20++5": [6, 25],
  "2d6ro<=2": [2, 12],
  "{1d20,10}kh1+5": [15, 25],
  "1d20min10": [10, 20],
  "1d%": [1, 100],
  "1d20−1": [0, 19],
};

describe.skipIf(noSavedPages)("Roll20's own verdicts", () => {
  test("the practice table gives each of the 109", () => {
    expect(verdicts).toHaveLength(109);
    for (const { formula, verdict, comment = "", totalAllOnes, totalAllMax } of verdicts) {
      if (verdict === "error") expect(() => roll(formula), formula).toThrow();
      else expect(roll(formula).comment, formula).toBe(comment);
      if (totalAllOnes !== undefined) expect(totals(formula), formula).toEqual([totalAllOnes, totalAllMax]);
    }
  });

  test("what Roll20 rolls whole, we print with the same totals; the rest we mend or refuse", () => {
    for (const { formula, verdict, totalAllOnes, totalAllMax } of verdicts) {
      // Roll20 rolls 999 of the thousand without saying so.
      if (!mended[formula] && (verdict !== "ok" || formula === "1000d6")) {
        expect(() => parseDice(formula), formula).toThrow(Refusal);
        continue;
      }
      const printed = printFormula(parseDice(formula));
      expect(roll(printed).comment, printed).toBe("");
      // Where Roll20 was never asked about our spelling, an outside roller must get the right totals from it.
      const recorded = verdicts.find((other) => other.formula === printed);
      if (recorded) expect(recorded.verdict, printed).toBe("ok");
      else expect(outsideTotals(printed), printed).toEqual(mended[formula] ?? [totalAllOnes, totalAllMax]);
      if (totalAllOnes === undefined && !mended[formula]) continue;
      expect(totals(printed), printed).toEqual(mended[formula] ?? [totalAllOnes, totalAllMax]);
    }
  });
});

test.each([
  ["1d20+5", 6, 25],
  ["2d20kl1 - -1", 2, 21],
  ["2d6ro<=2+3", 5, 15],
  ["1d20min10+5", 15, 25],
  ["floor((2d6+3)/2)", 2, 7],
  ["1d8[fire] + 2d6 − 1", 2, 19],
])("an outside roller agrees on %s", (formula, lowest, highest) => {
  const printed = printFormula(parseDice(formula));
  expect(outsideTotals(printed)).toEqual([lowest, highest]);
});
