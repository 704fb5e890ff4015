import type { Comparison, DiceModifier, Pool } from "./types";

export function matches(value: number, { is, value: target }: Comparison): boolean {
  return is === "exactly" ? value === target : is === "atMost" ? value <= target : value >= target;
}

export function highestFace({ sides }: Pool): number {
  return sides === "F" ? 1 : sides;
}

/** The conditions of the modifiers of these types. An explosion without one is on `highest`. */
export function conditionsOf(
  modifiers: DiceModifier[],
  types: DiceModifier["type"][],
  highest = NaN,
): Comparison[] {
  return modifiers
    .filter(({ type }) => types.includes(type))
    .map((modifier) => ("on" in modifier && modifier.on) || { is: "exactly", value: highest });
}

/** The fewest comparisons that hold for the same faces of a die with these sides. */
export function simplified(conditions: Comparison[], sides: number): Comparison[] {
  const valuesOf = (is: Comparison["is"]): number[] =>
    conditions.filter((condition) => condition.is === is).map(({ value }) => value);
  const exact = new Set(valuesOf("exactly"));
  let low = Math.max(0, ...valuesOf("atMost"));
  let high = Math.min(sides + 1, ...valuesOf("atLeast"));
  while (exact.has(low + 1)) low++;
  while (exact.has(high - 1)) high--;
  if (low + 1 >= high) return [{ is: "atMost", value: sides }];
  return [
    ...(low > 0 ? [{ is: low > 1 ? "atMost" : "exactly", value: low } as const] : []),
    ...[...exact]
      .filter((value) => value > low && value < high)
      .map((value) => ({ is: "exactly", value }) as const),
    ...(high <= sides ? [{ is: high < sides ? "atLeast" : "exactly", value: high } as const] : []),
  ];
}
