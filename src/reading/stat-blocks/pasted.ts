import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { sameName, shorten, withCommas } from "../../base/text";
import type { StatBlock } from "../../creatures/stat-block";
import { sectionsOf } from "./creatures";
import type { Section } from "./section";

const mostPasted = limits.sectionLength * 5;

export function blockOf({ title, game, text, emphases }: Section): StatBlock {
  return {
    name: shorten(title, limits.nameLength),
    game,
    text,
    emphases: emphases.map((one) => ({ ...one, end: Math.min(one.end, text.length) })),
  };
}

/** Without the signs of Markdown, as Homebrewery has it, and the odd spaces and ligatures of a PDF. */
function plain(pasted: string): string {
  return pasted
    .replace(/[\uFB00-\uFB06]/g, (ligature) => ligature.normalize("NFKC"))
    .replace(/[\u00AD\u200B\uFEFF]|\*+|(?<!\w)_+|_+(?!\w)/g, "")
    .split(/\r\n?|[\n\u2028]/)
    .map((line) =>
      line
        .replace(/^[>#\s]+|^[|:\s-]+$|^(?:\{\{|\}\}).*/g, "")
        .replace(/^[-•] (?=\D)/, "")
        .replace(/ ?:: ?|[^\S\t]+/g, " ")
        .trim(),
    )
    .filter(Boolean)
    .join("\n");
}

/** Each creature in a pasted text. Where nothing else tells its name, the first line is taken for it. */
export function pastedBlocks(pasted: string): StatBlock[] {
  if (pasted.length > mostPasted)
    refuse(`The text is longer than ${withCommas(mostPasted)} characters. Paste fewer creatures at once.`);
  const text = plain(pasted);
  const [first = ""] = text.split("\n", 1);
  const title =
    /^(AC|HP|Armou?r|Hit Points)\b/i.test(first) || first.length > limits.titleLength ? "" : first;
  const blocks = [...sectionsOf({ text, emphases: [], title })].flatMap(({ section }) =>
    section.isCreature ? blockOf(section) : [],
  );
  if (blocks.length === 0)
    refuse("That does not look like a stat block: Dicewire found no armour class with hit points near it.");
  // Between the name and the numbers, a page may have a source or a button that looks like a name too.
  const [only, other] = blocks;
  const isNamedFirst =
    /^[^.:!?\d]+$/.test(title) && /\b(AC|Armou?r Class)\b/i.test(text.split("\n", 8).join());
  if (only && !other && isNamedFirst && !sameName(title.slice(0, only.name.length), only.name))
    return [{ ...only, name: title }];
  return blocks.every(({ name }) => name)
    ? blocks
    : refuse("Put the creature's name on a line of its own, above the rest.");
}
