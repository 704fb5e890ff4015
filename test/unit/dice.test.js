import { expect, test } from "vitest";
import { printDice } from "../../src/dice/print";
import { combineModes } from "../../src/actions/advantage";
import { applyEffects } from "../../src/rules/apply-effects";
import { parseDice } from "../../src/dice/parse";
import { printFormula } from "../../src/tabletops/roll20/formula";
import { parseModifier } from "../../src/actions/rolls";

const reprint = (text) => printFormula(parseDice(text));

test.each([
  ["1d20+0", "1d20"],
  ["d20 − 3", "1d20-3"],
  ["1d6-6", "1d6-6"],
  ["3", "3"],
  ["1d20--1", "1d20+1"],
  ["2*-3", "2*(-3)"],
  ["1d20-(1d4+1)", "1d20-(1d4+1)"],
  ["4D6D1", "4d6dl1"],
  ["2d20kh", "2d20kh1"],
  ["3d6>=4f1", "3d6>4f1"],
  ["{1d20,10}kh1", "{1d20,0d0+10}kh1"],
  ["{{1d4},{1d6}}kh1", "{ {1d4},{1d6} }kh1"],
  ["2d6min2", "{1d6,0d0+2}kh1+{1d6,0d0+2}kh1"],
  ["1d6[a}} @{b}]", "1d6[a b]"],
  ["(1+1)d(2*3)", "2d6"],
])("%s is printed as %s", (typed, printed) => expect(reprint(typed)).toBe(printed));

test.each([
  ["d+3", /position 1: expected dice or a number/],
  ["", /position 1/],
  ["1d20+5 - fire", /position 10: expected dice or a number/],
  ["1d6 fire + 1d6", /position 5: this is not part of a dice formula/],
  ["(1d20", /position 6: expected “\)”/],
  ["1d6r<6", /for ever/],
  ["1d1!", /for ever/],
  ["1d2r1r2", /for ever/],
  ["1d6/(2-2)", /divides by zero/],
  ["(1d4)d6", /whole number/],
])("%s is refused", (typed, reason) => expect(() => parseDice(typed)).toThrow(reason));

test("a modifier is a signed whole number and nothing else", () => {
  expect(["+3", "0", "+0", "−3", "- 1"].map(parseModifier)).toEqual([3, 0, 0, -3, -1]);
  for (const text of ["", "--", "+", "1d4", "+3 +1", "3 4", "1.5", "NaN"])
    expect(() => parseModifier(text)).toThrow();
});

test("advantage changes only the deciding d20", () => {
  const printed = (kind, formula) =>
    printFormula(
      applyEffects({ kind, mode: "advantage", rolls: [{ dice: parseDice(formula) }] }, [], { game: {} })
        .action.rolls[0].dice,
    );
  expect(printed("attack", "1d4+1d20+1d20")).toBe("1d4+2d20kh1+1d20");
  expect(printed("damage", "1d20+2")).toBe("1d20+2");
  expect(printed("roll", "2d20kl1")).toBe("2d20kl1");
  expect(combineModes(["advantage", "advantage", "disadvantage"])).toBeUndefined();
});

test.each([
  ["{1d20,0d0+10}kh1+2", "1d20min10+2", "{1d20,0d0+10}kh1+2"],
  ["2d20kh1min10", "{2d20kh1,10}kh1", "{2d20kh1,0d0+10}kh1"],
  ["1d20cs>19+1d4cs0cf0[Bless]", "1d20cs>19+1d4[Bless]", "1d20cs>19+1d4cs0cf0[Bless]"],
  ["-1d4", "-1d4", "0-1d4"],
])("%s is kept as its meaning, and only Roll20's printer spells its tricks", (written, neutral, roll20) => {
  const dice = parseDice(written);
  expect(JSON.stringify(dice)).not.toMatch(/group|fumble/);
  expect([printDice(dice), printFormula(dice)]).toEqual([neutral, roll20]);
});
