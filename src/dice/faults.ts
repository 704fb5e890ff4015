import { limits } from "../base/limits";
import { withCommas } from "../base/text";
import type { Comparison, Dice, Pool } from "./types";
import { fixedValue } from "./walk";

function coversEveryFace({ sides }: Pool, comparisons: Comparison[]): boolean {
  const valuesOf = (is: Comparison["is"]): number[] =>
    comparisons.filter((comparison) => comparison.is === is).map(({ value }) => value);
  const [lowest, highest] = sides === "F" ? [-1, 1] : [1, sides];
  let face = Math.max(lowest - 1, ...valuesOf("atMost")) + 1;
  while (valuesOf("exactly").includes(face)) face++;
  return face >= Math.min(highest + 1, ...valuesOf("atLeast"));
}

function poolFault(pool: Pool): string | undefined {
  const { count, sides, modifiers } = pool;
  if (!Number.isInteger(count) || count < 0) return "the number of dice must be a whole number";
  if (count > limits.diceCount) return `a roll may have at most ${limits.diceCount} dice at once`;
  if (sides !== "F") {
    if (!Number.isInteger(sides) || sides < 0) return "the number of sides must be a whole number";
    if (sides > limits.diceSides) return `a die has at most ${withCommas(limits.diceSides)} sides`;
  }
  const repeats = modifiers.flatMap((modifier): Comparison[] =>
    modifier.type === "reroll" ||
    modifier.type === "explode" ||
    modifier.type === "compound" ||
    modifier.type === "penetrate"
      ? [modifier.on ?? { is: "exactly", value: sides === "F" ? 1 : sides }]
      : [],
  );
  return repeats.length > 0 && coversEveryFace(pool, repeats) ? "this die would roll for ever" : undefined;
}

/** Why this node, not counting its children, cannot be rolled as written. */
export function faultOf(dice: Dice): string | undefined {
  if (dice.type === "pool") return poolFault(dice);
  if (
    dice.type === "constant" &&
    (dice.value > limits.number || !/^\d+(\.\d{1,6})?$/.test(`${dice.value}`))
  ) {
    return "the number is too large or has more than six decimals";
  }
  if (dice.type === "operation" && "/%".includes(dice.operator) && fixedValue(dice.right) === 0) {
    return "this divides by zero";
  }
  return undefined;
}
