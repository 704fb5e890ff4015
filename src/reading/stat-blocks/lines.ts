import type { Section } from "./section";
import { withWholeEntries } from "./wrapped-entries";

// Text that was copied from a book or a PDF has a line end wherever its column ended.

const brackets = /\([^()\n]{0,200}(?:\n[^()\n]{0,200}){1,3}(?:\([^()]{0,80}\)[^()\n]{0,80})?\)/g;
/** A sentence cannot end on these, and none starts with those. */
const midSentence =
  /(?<=(?:\b(?:an?|the|of|to|or|and|plus|is|be|on|in|by|with|takes?|taking|DC|DC \d{1,3}|Weapon|Spell|Melee or|Saving)|[a-z,] \+) ?)\n|\n(?=\([a-z\d]|to hit|Throw:|Attack(?: Roll)?: ?[+−–-]|(?:saving )?throw\b|damage\b)/g;

/** Joins the lines that plainly go on. It keeps the length and every number's place. */
export function unwrapped({ text, game, emphases }: Pick<Section, "text" | "game" | "emphases">): string {
  const mended = text
    .replace(/(?<![\w-])([a-z]{2,})-\n([a-z]{2,})/g, (_, start: string, end: string) => `  ${start}${end}`)
    .replace(brackets, (bracket) => bracket.replaceAll("\n", " "));
  return (game === "dnd5e" ? withWholeEntries(mended, emphases) : mended).replace(midSentence, " ");
}
