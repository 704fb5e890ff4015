import type { Roll } from "../../../src/actions/parts";
import { modifierRoll } from "../../../src/actions/rolls";
import { reasonOf, Refusal, refuse } from "../../../src/base/refusal";
import { shorten } from "../../../src/base/text";
import type { Dice } from "../../../src/dice/types";
import { diceInProse, diePattern, signPattern } from "../../../src/reading/prose/formulas";

const term = String.raw`(?:${diePattern}|\d+)`;
const plainSum = new RegExp(
  String.raw`^(?:${signPattern} ?)?${term}(?: ?(?:${signPattern} ?){1,2}${term})*$`,
  "i",
);

/** A sheet shows sums of dice and numbers. Anything fancier means that we are reading the wrong text. */
export function shownDice(text: string): Dice {
  if (!text) refuse("It shows no dice.");
  return (
    (plainSum.test(text) && diceInProse(text)) || refuse(`“${shorten(text, 40)}” is not a dice formula.`)
  );
}

/** Reads `1d20+5` or `+5`. */
export function toHitRoll(text: string): Roll[] {
  return modifierRoll(text.replace(/^1?[dwtk]20\s*(?=[+\-−–]|$)/i, "") || (text && "0"));
}

/** An attack still rolls when its damage cannot be read, and then says so. */
export function damageOrNote<Details extends object>(read: () => Details): Details | { note: string } {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { note: `No Damage button. ${reasonOf(error)}` };
  }
}
