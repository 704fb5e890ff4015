import type { Roll } from "../../src/action";
import { parseDice } from "../../src/dice/parse";
import type { Dice } from "../../src/dice/types";
import { Refusal, refuse } from "../../src/refusal";
import { modifierRoll } from "../../src/rolls";
import { shorten } from "../../src/text";

/** A sheet shows sums of dice and numbers. Anything fancier means that we are reading the wrong text. */
export function shownDice(text: string): Dice {
  const plainSum = /^[+\-−]?\s*(\d*d\d+|\d+)(\s*[+\-−]\s*-?(\d*d\d+|\d+))*$/i;
  if (!text) refuse("It shows no dice.");
  return plainSum.test(text) ? parseDice(text) : refuse(`“${shorten(text, 40)}” is not a dice formula.`);
}

/** Reads `1d20+5` or `+5`. */
export function toHitRoll(text: string): Roll[] {
  return modifierRoll(text.replace(/^1?d20\s*(?=[+\-−]|$)/, "") || (text && "0"));
}

/** For a roll's optional parts: what cannot be read is left out, and the roll goes without it. */
export function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
