// Numbers as people type them into a box.

import { abilityNamed, type Ability } from "../actions/abilities";
import { oneLine, shorten } from "../base/text";
import type { Inquiry } from "./inquiry";

export interface Figure {
  value: number;
  isSigned: boolean;
  /** The box holds a second number, as in "11 (14)". */
  hasOther: boolean;
}

/** What words such as "Wis + Prof" stand for. */
export interface Terms {
  modifiers: Partial<Record<Ability, number>>;
  proficiency: number | undefined;
}

export const tidy = (text: string): string =>
  oneLine(text.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-"));

export const isBlank = (text: string): boolean => !/[\p{L}\d]/u.test(text) || /^n\/?a$/i.test(text.trim());

export const withSign = (value: number): string => (value < 0 ? `−${-value}` : `+${value}`);

export function termNamed(word: string, terms: Terms | undefined): number | undefined {
  const ability = abilityNamed(word);
  return ability ? terms?.modifiers[ability] : /^(prof\w*|pb)$/i.test(word) ? terms?.proficiency : undefined;
}

const term = String.raw`(?:\d{1,3}(?!\d|[.,]\d| ?d\d)|[a-z]+\b)`;
const sum = new RegExp(String.raw`^\(?((?:[+-] ?)?${term}(?: ?[+-] ?${term})*)(.*)$`, "i");

/** Undefined for a blank, and for anything that does not begin with a whole sum. */
export function figureIn(text: string, terms?: Terms): Figure | undefined {
  const plain = tidy(text)
    .replace(/^(?:1?d20|dc:?|ac:?) ?| (?:mod(?:ifier)?|bonus)\b/gi, "")
    .replace(/^(\d+) ?([+-])$/, "$2$1");
  const [, added = "", rest = ""] = sum.exec(plain) ?? [];
  // "+5+1d4" is more than its first number.
  if (!added || /^ ?[+-]/.test(rest)) return undefined;
  let value = 0;
  for (const [, sign, word = ""] of added.matchAll(/([+-]?) ?(\w+)/g)) {
    const number = /^\d/.test(word) ? Number(word) : termNamed(word, terms);
    if (number === undefined) return undefined;
    value += sign === "-" ? -number : number;
  }
  return { value, isSigned: /^[+-]/.test(added), hasOther: /\d/.test(rest) };
}

export const quoted = (text: string): string => `“${shorten(tidy(text), 40)}”`;

/** Tells the user of a box that cannot be read, or that holds more than was taken. */
export function numberIn(text: string, what: string, inquiry: Inquiry, terms?: Terms): number | undefined {
  const figure = figureIn(text, terms);
  if (!figure && !isBlank(text)) inquiry.remark(`${what} reads ${quoted(text)}, which is not a number.`);
  if (figure?.hasOther) inquiry.remark(`${what} reads ${quoted(text)}, and the first number is used.`);
  return figure?.value;
}
