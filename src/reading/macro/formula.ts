import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import { dropsPartOfFormula, parseDiceWithComment, partDropped } from "../../dice/parse";
import type { Dice } from "../../dice/types";
import { sourceOf, type Token } from "./scan";

/** Rollable tables, matching dice and the game's own macros, which only the tabletop can roll. */
const tabletopsOwn = /(?<![a-z\]])t\[|d\d+mt?\d*(?![a-z])|#\S/i;

/** The formula's text without its labels, with a zero for each part that the tabletop fills in. */
function outline(tokens: Token[]): string {
  return tokens
    .map(({ kind, source }) => (kind === "text" ? source : kind === "option" ? "" : "0"))
    .join("")
    .replace(/(?<=(t?))\[[^[\]]*\]/g, (_, table) => (table ? "[" : ""));
}

/** Undefined for a formula that is whole only once the tabletop has filled it in. One that would be cut short is refused. */
export function readFormula(tokens: Token[]): { dice: Dice; comment: string | undefined } | undefined {
  const known = tokens.filter(({ kind }) => kind !== "option");
  const rough = outline(tokens);
  if (rough.length > limits.formulaLength)
    refuse(`A formula may have ${limits.formulaLength} characters; this one has ${rough.length}.`);
  if (known.every(({ kind }) => kind === "text") && !tabletopsOwn.test(rough))
    return parseDiceWithComment(sourceOf(known));
  const words = rough.search(/(?<=[\d)}])\s+(?!d\d)\p{L}/u);
  if (words >= 0 && dropsPartOfFormula(rough.slice(words)))
    refuse(`Cannot read “${shorten(sourceOf(tokens), 60)}”: ${partDropped}.`);
  return undefined;
}
