// The user's edits in words, for where they are listed apart from their rows.

import { ordinal, shorten } from "../base/text";
import type { Correction, OwnRoll, WeaponMarks } from "../creatures/own";

/** A row's key is its section and its name. */
export const nameInKey = (key: string): string =>
  key.replace(/^\S+ /, "").replace(/(?<!\S)\p{Ll}/gu, (letter) => letter.toUpperCase());

export const describeOwnRoll = ({ text }: OwnRoll): string => shorten(text.split("\n", 1).join(), 80);

export const describeCorrection = ({ row, of, level, formula }: Correction): string =>
  `${nameInKey(row)}: ${of}${level ? ` at ${ordinal(level)} level` : ""} ${formula}`;

export function describeMarks({ weapon, agile, ranged, deadly, fatal }: WeaponMarks): string {
  const traits = [
    agile && "agile",
    ranged && "ranged",
    deadly && `deadly d${deadly}`,
    fatal && `fatal d${fatal}`,
  ];
  return `${weapon}: ${traits.filter(Boolean).join(", ") || "no traits"}`;
}
