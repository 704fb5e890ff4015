import { refuse } from "../base/refusal";
import type { Constant, Dice, DiceModifier, Pool, Term } from "./types";

export const keepHighest: DiceModifier = { type: "keep", end: "high", count: 1 };
export const keepLowest: DiceModifier = { type: "keep", end: "low", count: 1 };

export function constant(value: number): Constant {
  return { type: "constant", value };
}

export function pool(count: number, sides: number): Pool {
  return { type: "pool", count, sides, modifiers: [] };
}

export function termsOf(dice: Dice): Term[] {
  return dice.type === "sum" ? dice.terms : [{ sign: 1, dice }];
}

/** Drops a bare `+0`, and does not wrap a lone positive term. */
export function sumOf(terms: Term[]): Dice {
  const kept = terms.filter(({ dice }) => dice.type !== "constant" || dice.value !== 0 || dice.label);
  const [first] = kept;
  if (!first) return constant(0);
  return kept.length === 1 && first.sign === 1 ? first.dice : { type: "sum", terms: kept };
}

export function add(...parts: Dice[]): Dice {
  return sumOf(parts.flatMap(termsOf));
}

export function signed(value: number): Dice {
  return sumOf([{ sign: value < 0 ? -1 : 1, dice: constant(Math.abs(value)) }]);
}

export function d20(modifier: number): Dice {
  return add(pool(1, 20), signed(modifier));
}

export function atLeast(dice: Dice, minimum: number): Dice {
  return { type: "atLeast", dice, minimum };
}

/** A minimum holds for each die, so each gets a floor of its own. */
export function eachAtLeast(dice: Pool, minimum: number): Dice {
  const [selection, ...more] = dice.modifiers.filter((modifier) => "end" in modifier);
  if (selection?.type === "keep" && selection.count === 1 && more.length === 0) return atLeast(dice, minimum);
  if (selection || dice.count > 40) refuse("A minimum works on at most 40 dice, with none dropped.");
  const die = atLeast({ ...dice, count: 1 }, minimum);
  return sumOf(Array.from({ length: dice.count }, () => ({ sign: 1, dice: die })));
}

/** `1d20+7-5` becomes `1d20+2`. */
export function folded(dice: Dice): Dice {
  const isPlain = ({ dice: part }: Term): boolean => part.type === "constant" && !part.label;
  const total = termsOf(dice)
    .filter(isPlain)
    .reduce((sum, { sign, dice: part }) => sum + sign * (part as Constant).value, 0);
  return add(sumOf(termsOf(dice).filter((term) => !isPlain(term))), signed(total));
}
