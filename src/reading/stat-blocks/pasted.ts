import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { sameName, shorten, withCommas } from "../../base/text";
import type { StatBlock } from "../../creatures/stat-block";
import { withPlainCharacters } from "./clean";
import { isHeaderLine, sectionsOf } from "./creatures";
import { ownParts, readBlock } from "./read";
import { sectionOf, type Section } from "./section";
import { startsWithIcon } from "./titles";

const mostPasted = limits.sectionLength * 5;

export function blockOf({ title, game, text, emphases, isCut }: Section): StatBlock {
  if (isCut)
    refuse(
      `The stat block of ${shorten(title, limits.titleLength)} is longer than ${withCommas(limits.sectionLength)} characters. Paste it without its lore.`,
    );
  return {
    name: shorten(title, limits.nameLength),
    game,
    text,
    emphases: emphases.map((one) => ({ ...one, end: Math.min(one.end, text.length) })),
  };
}

/** Without the signs of Markdown, as Homebrewery has it. */
function plain(pasted: string): string {
  return withPlainCharacters(pasted)
    .replace(/^[> ]*[-*] (?!\d+(?:\)|$))/gm, "• ")
    .replace(/(?<!\d ?)\*+|\*+(?! ?\d)|\*\*+|(?<!\w)_+|_+(?!\w)/g, "")
    .split("\n")
    .map((line) =>
      line
        .replace(/^[>#\s]+|^[|:\s-]+$|^(?:\{\{|\}\}).*/g, "")
        .replace(/ ?:: ?|[^\S\t]+/g, " ")
        .trim(),
    )
    .filter(Boolean)
    .join("\n");
}

/** A book heads a creature with its name or its family's, and that line is no part of the creature before. */
function withoutHeadingOf(next: StatBlock | undefined, block: StatBlock): StatBlock {
  const [heading = ""] = /(?<=[^,]\n)\p{Lu}[\p{L} '’-]*\n$/u.exec(block.text.slice(-80)) ?? [];
  const isNext = heading
    .split(/\s/)
    .some((word) => word.length > 2 && next?.name.includes(word.slice(0, 4).replace(/s$/, "")));
  return isNext ? { ...block, text: block.text.slice(0, -heading.length) } : block;
}

/** Each creature in a pasted text. Where nothing else tells its name, the first line is taken for it. */
export function pastedBlocks(pasted: string): StatBlock[] {
  if (pasted.length > mostPasted)
    refuse(`The text is longer than ${withCommas(mostPasted)} characters. Paste fewer creatures at once.`);
  const text = plain(pasted);
  const [first = ""] = text.split("\n", 1);
  const title = first.length > limits.titleLength || isHeaderLine(first) ? "" : first;
  const blocks = [...sectionsOf({ text, emphases: [], title })]
    .flatMap(({ section }) => (section.isCreature ? blockOf(section) : []))
    .map((block, index, all) => withoutHeadingOf(all[index + 1], block));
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

/** A line for each field and entry, with a stop where the page had bold type. */
function linesOfPage(written: StatBlock): string[] {
  const block = readBlock(sectionOf(written));
  return ownParts(block).map(({ kind, title, start, body, end, rolls }) => {
    const rest = block.text.slice(body, end).replace(/^[.:\s]+/, "");
    const lacksStop =
      kind === "entry" && rolls.length > 0 && /[^.:]$/.test(title) && !startsWithIcon.test(rest);
    const stop = block.game === "pathfinder2" ? ":" : ".";
    return (lacksStop ? `${title}${stop} ${rest}` : block.text.slice(start, end))
      .replace(/[\t\v]/g, " ")
      .trim();
  });
}

/** A block as the GM corrects it. A pasted block is shown as its own text. */
export function asPlainText(written: StatBlock): string {
  const isPasted = written.emphases.length === 0 && plain(written.text) === written.text.trimEnd();
  const lines = isPasted ? [written.text.trimEnd()] : linesOfPage(written);
  return (lines[0]?.startsWith(written.name) ? lines : [written.name, ...lines]).join("\n");
}
