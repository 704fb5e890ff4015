import { pool } from "../../dice/build";
import type { Dice } from "../../dice/types";
import { fifthEditionTypes } from "../damage/vocabulary";

/** Damage that a feature buys with a spell slot, as Divine Smite does. */
export interface SlotDamage {
  /** For each level of slot from the first, up to where it stops growing. */
  bySlot: Dice[];
  type: string | undefined;
  /** Where the dice that make up this rule stand in the text. They are no rolls of their own. */
  places: { start: number; end: number }[];
}

const byLetter = /\(X ?\+ ?(\d)\) ?d(\d{1,2})/i;
const byLevel =
  /(\d)d(\d{1,2})[^.]{0,60}?\b1st[- ]level[^.]{0,30}?\bplus 1d\2 for each (?:spell |slot ){0,2}level/i;
const most = /(?:up to|max(?:imum)?(?: of)?) (\d{1,2})d\d{1,2}/i;

export function slotDamageIn(text: string): SlotDamage | undefined {
  const letter = byLetter.exec(text);
  const levelled = byLevel.exec(text);
  const found = letter ?? levelled;
  if (!found || !/\bspell slot/i.test(text)) return undefined;
  const first = Number(found[1]) + Number(!!letter);
  const sides = Number(found[2]);
  const cap = most.exec(text);
  const slots = Math.max(1, Math.min(9, Number(cap?.[1] ?? Infinity) - first + 1));
  return {
    bySlot: Array.from({ length: slots }, (_, index) => pool(first + index, sides)),
    type: new RegExp(String.raw`\b(${fifthEditionTypes}) damage`, "i").exec(text)?.[1]?.toLowerCase(),
    places: [found, cap].flatMap((match) =>
      match ? { start: match.index, end: match.index + match[0].length } : [],
    ),
  };
}
