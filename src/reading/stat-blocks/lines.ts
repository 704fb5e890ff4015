import type { Section } from "./section";
import { withWholeEntries } from "./wrapped-entries";

// Text that was copied from a book or a PDF has a line end wherever its column ended.

const brackets = /\([^()\n]{0,200}(?:\n[^()\n]{0,200}){1,3}(?:\([^()]{0,80}\)[^()\n]{0,80})?\)/g;
/** A sentence cannot end on these, and none starts with those. */
const midSentence =
  /(?<=(?:\b(?:an?|the|of|to|or|and|plus|is|be|on|in|by|with|takes?|taking|DC|DC \d{1,3}|Weapon|Spell|Melee or|Saving)|[a-z,] \+) ?)\n|\n(?=\([a-z\d]|\([+−–-]\d+ [a-z]|to hit|Throw:|Attack(?: Roll)?: ?[+−–-]|(?:saving )?throw\b|damage\b)/g;

/** In Pathfinder 2e, whatever follows a strike starts with a capital. */
const brokenStrike = /\b(?:Melee|Ranged)\b[^\n]{0,400}(?:\n(?:[a-z\d[(+]|Damage\b)[^\n]{0,400}){1,12}/g;

const onOneLine = (lines: string): string => lines.replaceAll("\n", " ");

function withWholeParts({ text, game, isCreature, emphases }: Section): string {
  if (game === "pathfinder2") return text.replace(brokenStrike, onOneLine);
  return game === "dnd5e" && isCreature ? withWholeEntries(text, emphases) : text;
}

/** Joins the lines that plainly go on. It keeps the length and every number's place. */
export function unwrapped(section: Section): string {
  const text = section.text
    .replace(/(?<![\w-])([a-z]{2,})-\n([a-z]{2,})/g, (_, start: string, end: string) => `  ${start}${end}`)
    .replace(brackets, onOneLine);
  return withWholeParts({ ...section, text }).replace(midSentence, " ");
}
