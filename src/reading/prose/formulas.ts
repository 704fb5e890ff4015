import { damageTypes } from "../../actions/damage-types";
import { ifReadable } from "../../base/refusal";
import { termsOf } from "../../dice/build";
import { parseDice } from "../../dice/parse";
import type { Dice } from "../../dice/types";

// How running text writes dice, and what it may add to them in words.

const anyType = damageTypes.other.join("|");

/** Translated pages write the die with their own letter: 1w8, 1t8, 1k8. */
const foreignDie = String.raw`\d{1,3}[wtkкд](?:100|20|12|10|[23468])(?!\d)`;
export const diePattern = String.raw`(?:\d{0,9}d\d{1,9}|${foreignDie})`;
export const signPattern = String.raw`[+\-−–]`;
/** Not the average before a bracket of dice, nor a number that something else multiplies. */
const whole = String.raw`\d{1,9}(?:,\d{3}){0,3}(?![.,]?\d| ?\(${diePattern}| ?[×*/]| (?:x|times|per|for each|for every)\b)`;
const operator = String.raw` ?(?:${signPattern} ?){1,3}| (?:plus|minus) `;
export const termPattern = String.raw`(?:${operator})(?:${diePattern}|${whole})(?![\w%])`;
export const formulaPattern = String.raw`(?<![\w.])(?:(?<!DC )\d{1,4} ?\+ ?)?${diePattern}(?![^\Wx]|%)(?: ?[×x] ?${whole}|(?:${termPattern}){0,30})(?![\w%])`;

export const proficiencyPattern = String.raw`(?:PB|(?:your|its|their|the \w+['’]s) proficiency bonus)\b`;

/** A formula as prose writes it. Undefined when it is past a limit. */
export function diceInProse(formula: string): Dice | undefined {
  const plain = formula
    .replace(/(?<=\d)[wtkкд](?=\d)/gi, "d")
    .replace(/plus/gi, "+")
    .replace(/minus/gi, "-")
    .replace(/x/i, "*")
    .replaceAll(",", "");
  return ifReadable(() => parseDice(plain));
}

/** In "7 (1d8 + 3)" the number checks the dice. It may be rounded either way, and dice with no plain mean always fit. */
export function fitsAverage(dice: Dice, average: number): boolean {
  const mean = termsOf(dice).reduce((sum, { sign, dice: term }) => {
    if (term.type === "constant") return sum + sign * term.value;
    return term.type === "pool" ? sum + (sign * term.count * (Number(term.sides) + 1)) / 2 : NaN;
  }, 0);
  return !(Math.abs(Math.max(1, mean) - average) > 0.5) || (mean < 1 && average === 0);
}

const goesOn = new RegExp(
  String.raw`^,? ?(?:(?:[+×*/−–]|- |-(?=[A-Z\d])|x (?=\d)|plus |minus |times (?!per |a |each )|(?:multiplied|divided) by |per |for (?:each|every) |and (?=(?:\w+ ){0,2}damage equal to))` +
    // What starts with an amount and a kind of damage is a part of its own.
    String.raw`(?! ?(?:an? (?:extra|additional) |another )?(?:(?:\d+ ?)?\(?${diePattern}|\d+ (?:${anyType})\b))` +
    String.raw`(?:(?! (?:${anyType})\b| to hit)[^.,;()—]|\.(?=\d)){1,80}(?:(?<=\band(?: extra| additional)?) [^.,;()—]{1,60})?)`,
  "i",
);

/** The words at the start of `after` that go on with a sum. */
export function restOfSum(after: string): string | undefined {
  return goesOn
    .exec(after)?.[0]
    .replace(/^,? ?(\+|plus |and )? ?/, "")
    .replace(/ damage$/, "")
    .trim();
}

const leadsIn = new RegExp(
  String.raw`\b(?:(?:half|twice|double|triple)(?: of)? |a number of |(?:your|its|the) (?:[a-z'’]+ ){1,3}damage plus |(?:(?:your|its|their) (?:\w+ ){0,2})?(?!damage\b|${anyType})\w+ ?(?:[+×*]|\bplus|\btimes|\bminus) ?)\(?$`,
  "i",
);

/** The words at the end of `before` that begin a sum. */
export function startOfSum(before: string): string | undefined {
  return leadsIn.exec(before)?.[0].replace(/ ?(\+|plus)? ?\(?$/, "");
}
