import { truncate } from "../../base/text";
import type { Face, Rolled } from "../../dice/roll";
import type { Dice } from "../../dice/types";
import { readableDice } from "../shared/readable-dice";

/** The one way from a page's or a user's words to Discord's Markdown. */
export function escaped(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n?/g, "\n")
    .replace(/[\\*_~|`[\]<>]/g, "\\$&")
    .replace(/^([^\S\n]*)([#-])/gm, "$1\\$2")
    .replace(/^([^\S\n]*\d+)\./gm, "$1\\.");
}

/** Cuts Markdown that holds nothing but escaped text, and never between a backslash and its character. */
export function cut(markdown: string, length: number): string {
  if (markdown.length <= length) return markdown;
  const kept = truncate(markdown, Math.max(0, length - 1));
  const backslashes = kept.length - kept.split("").findLastIndex((character) => character !== "\\") - 1;
  return `${backslashes % 2 === 0 ? kept : kept.slice(0, -1)}…`;
}

export const shownTotal = (total: number): string => `**${Math.round(total * 1e6) / 1e6}**`;

const shownFace = ({ value, struck }: Face): string => (struck ? `~~${value}~~` : `${value}`);

/** "`2d20kh1+5` (~~3~~, 12)". A formula's labels hold no backtick. */
export function shownDice(dice: Dice, { pools }: Rolled, withFaces: boolean): string {
  const faces = pools
    .filter((pool) => pool.faces.length > 0)
    .map((pool) => `(${pool.faces.map(shownFace).join(", ")})`);
  return [`\`${readableDice(dice)}\``, ...(withFaces ? faces : [])].join(" ");
}
