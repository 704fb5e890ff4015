// The same dice through each tabletop's printer and a roller of its own.
import { DiceRoller } from "dice-roller-parser";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { evaluate as inFoundry } from "../../practice/foundry/dice.js";
import { roll as inRoll20 } from "../../practice/table/dice.js";
import { ifReadable } from "../../src/base/refusal";
import { fairDie, recordingDie } from "../../src/dice/fair-die";
import { parseDice } from "../../src/dice/parse";
import { printDice } from "../../src/dice/print";
import { rollDice } from "../../src/dice/roll";
import { printFormula as forFoundry } from "../../src/tabletops/foundry/formula";
import { printFormula as forMapTool } from "../../src/tabletops/maptool/formula";
import { printFormula as forRoll20 } from "../../src/tabletops/roll20/formula";
import { seeded } from "../support/arbitraries.js";
import { anyDice, scriptedDie, withRerollsLast, withScript } from "../support/random-dice.js";

const cases = fc.sample(fc.tuple(anyDice, fc.nat(1_000_000)), seeded(4000)).flatMap(([dice, seed]) => {
  const own = ifReadable(() => withScript(seed, (die) => rollDice(dice, die)));
  return own ? { dice, own, written: printDice(dice) } : [];
});

test("Foundry's formula and Roll20's come to the same total with the same dice, or Foundry's is refused", () => {
  const said = cases.flatMap((one) => {
    // The practice table counts a group of no dice by its total.
    const formula = !one.written.includes("{0d") && ifReadable(() => forFoundry(one.dice));
    return formula ? { ...one, formula } : [];
  });
  for (const { dice, own, formula } of said) {
    const totals = [
      inRoll20(forRoll20(dice), scriptedDie(own.script)),
      inFoundry(formula, scriptedDie(withRerollsLast(own))),
    ];
    expect(
      totals.map(({ total }) => total || 0),
      `${forRoll20(dice)} as ${formula} with ${own.script}`,
    ).toEqual([own.total, own.total]);
  }
  expect(said.length).toBeGreaterThan(cases.length / 2);
});

test("our own roller agrees with dice-roller-parser", () => {
  // Its known faults: a minus after a bracket, arithmetic in a group, empty pools, `!!`, the rank of `%`, modifiers that meet, and
  // rerolls or drops of every die.
  const isSound =
    /^(?!.*([(,]-|\{.*[-*/%]|\b0d|!!|!p|\{[^,]*\}|[kd][hl]0|%|min|round|\}[a-z<>=]+\d+[a-z<>=]))/;
  const isPlain = ({ pool: { modifiers, sides } }) =>
    modifiers.length < 2 &&
    !(modifiers[0]?.type === "rerollOnce" && !(modifiers[0].on.value > 1 && modifiers[0].on.value < sides));
  const comparable = cases.filter(
    ({ own, dice }) =>
      isSound.test(forRoll20(dice)) && ifReadable(() => forFoundry(dice)) && own.pools.every(isPlain),
  );
  for (const { dice, own } of comparable) {
    const sides = own.pools.flatMap(({ pool, faces }) =>
      faces.map(() => (pool.sides === "F" ? 3 : pool.sides)),
    );
    const script = withRerollsLast(own).map((face, index) => (face - 0.5) / sides[index]);
    const { value } = new DiceRoller(scriptedDie(script)).roll(forRoll20(dice));
    expect(value || 0, `${forRoll20(dice)} with ${own.script}`).toBe(own.total);
  }
  expect(comparable.length).toBeGreaterThan(1000);
});

test.each([
  ["2d6ro<2+3", "2d6r<=2+3", "2d6rk3+3"],
  ["1d8r1r2", "1d8rr<=2", "1d8r3"],
  ["3d6!", "3d6x=6", "3d6e"],
  ["5d10>8", "5d10cs>=8", "5d10s8"],
  ["1d20cs>19cf<2+1d4cs0cf0[Bless]", "1d20+1d4[Bless]", "1d20+1d4"],
  ["2d20kh1min10+5", "2d20kh1min10+5", "max(2d20k1,10)+5"],
  ["2d20ro1kl1", "2d20r=1kl1", "min(1d20rk2,1d20rk2)"],
  ["4d6dl1sd", "4d6dl1", "4d6k3"],
  ["-1d4+2**3", "0-1d4+(pow(2,3))", "0-1d4+(pow(2,3))"],
  ["{3,5}kh1+4dF", "5+4df", "5+4df"],
])("%s is %s in Foundry and %s in MapTool", (written, ...expected) => {
  expect([forFoundry, forMapTool].map((print) => print(parseDice(written)))).toEqual(expected);
});

test.each([
  ["1d6!p", /penetrating/],
  ["4d6!!kh1", /compounding/],
  ["{2d6+1d8}kh2", /single dice/],
  ["2d6dl2", /drop every die/],
  ["1d6r1r3", /not next to each other/],
  ["1d6r1!", /rerolled and explode/],
])("%s cannot be said in Foundry or MapTool", (written, cause) => {
  for (const print of [forFoundry, forMapTool]) expect(() => print(parseDice(written))).toThrow(cause);
});

test.each([
  ["2d6ro<2", [2, 2], 4],
  ["1d6!", [6], 6],
  ["2d10>8", [9, 3], 12],
  ["1d20cs>19", [20], 1],
  ["2d20khmin10", [3, 4], 4],
])("the practice Foundry misreads Roll20's %s, as Foundry does", (formula, faces, total) => {
  expect(inFoundry(formula, scriptedDie(faces)).total).toBe(total);
});

test.each([
  ["2d6!!kh1", [6, 2, 5], 8],
  ["1d6!p", [6, 6, 1], 11],
  ["{2d6+1d8+1}kh2", [1, 5, 4], 10],
  ["{3d20+5}>21", [16, 15, 20], 2],
])("our own roller makes %s with %j come to %i", (written, faces, total) => {
  expect(rollDice(parseDice(written), scriptedDie(faces)).total).toBe(total);
});

describe("our own die", () => {
  function withSource(next) {
    const spy = vi.spyOn(crypto, "getRandomValues").mockImplementation((array) => array.fill(next()));
    onTestFinished(() => spy.mockRestore());
  }

  // Each bound is the chi-squared value that a fair die passes once in a million million tries.
  test.each([
    [2, 51],
    [6, 66],
    [20, 99],
    [100, 232],
  ])("is fair with %i sides, by chi-squared", (sides, bound) => {
    const throws = 40_000;
    const counts = Array(sides).fill(0);
    for (let done = 0; done < throws; done++) counts[fairDie(sides) - 1]++;
    expect(counts).toHaveLength(sides);
    expect(
      counts.reduce((sum, count) => sum + (count - throws / sides) ** 2 / (throws / sides), 0),
    ).toBeLessThan(bound);
  });

  test("draws again for the numbers that would favour low faces", () => {
    // 2³² is 16 more than a multiple of 20.
    withSource(scriptedDie([2 ** 32 - 16, 2 ** 32 - 1, 2 ** 32 - 17]));
    expect(fairDie(20)).toBe(20);
  });

  test("refuses to throw for ever", () => {
    withSource(() => 5);
    expect(() => rollDice(parseDice("1d6!"), recordingDie().die)).toThrow(/at most 2,000 dice/);
  });
});
