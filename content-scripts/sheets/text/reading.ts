import { limits } from "../../../src/base/limits";
import { sectionsOf } from "../../../src/reading/stat-blocks/creatures";
import type { PageRoll, Stretch } from "../../../src/reading/stat-blocks/page-text";
import { rollsIn } from "../../../src/reading/stat-blocks/read";
import type { Section } from "../../../src/reading/stat-blocks/section";
import type { FlatPage, Piece } from "./flatten";

/** Work that pauses now and then. */
export type Work<Result = void> = Generator<void, Result>;

/** A creature, or what lies under one heading. */
export interface Part extends Stretch {
  section: Section;
  /** Its text nodes. */
  pieces: Piece[];
  /** Its number among the creatures that share its name. */
  copy?: number;
}

const hasNumbers = /[+−–‑‒-] ?\d|d\d|Recharge/;

/** The parts of a page that may have something to roll. */
export function* partsOf(page: FlatPage): Work<Part[]> {
  const parts = [] as Part[];
  const namesakes = new Map<string, Part[]>();
  let next = 0;
  for (const { start, end, section } of sectionsOf(page)) {
    const part: Part = { start, end, section, pieces: [] };
    for (let piece; (piece = page.pieces[next]) && piece.start < end; next++) {
      part.pieces.push(piece);
      if (piece.end > end) break;
    }
    if (section.isCreature) namesakes.set(section.title, [...(namesakes.get(section.title) ?? []), part]);
    if (hasNumbers.test(section.text)) parts.push(part);
    yield;
  }
  for (const group of namesakes.values())
    if (group.length > 1) group.forEach((part, index) => (part.copy = index + 1));
  return parts;
}

/** Whether the page's styles take it out of the line of `name`, as with a creature's level at the far right. */
const isSetApart = ({ parentElement }: Text, name: Text): boolean =>
  !!parentElement &&
  !parentElement.contains(name) &&
  !getComputedStyle(parentElement).display.startsWith("inline");

/** The place in the page's text with free room beside a creature's name, or else its first line. It is never inside a roll. */
export function besideName({ start, pieces, section: { title, text } }: Part, rolls: PageRoll[]): number {
  const named = title ? text.slice(0, limits.fieldLength).indexOf(title) : -1;
  const from = named < 0 ? text.search(/\S/) : named;
  const lineEnd = start + from + (/.*\S/.exec(text.slice(from))?.[0].length ?? 0);
  const line = pieces.filter((piece) => piece.end > start + from && piece.start < lineEnd);
  const apart = line.findIndex(({ node }) => isSetApart(node, line[0]?.node ?? node));
  const at = line[apart - 1]?.end ?? lineEnd;
  return rolls.find((roll) => roll.start < at && at < roll.end)?.end ?? at;
}

/** Reads a part of the page, unless it has read the same before. */
export class SectionReader {
  private earlier = new Map<string, PageRoll[]>();
  private known = new Map<string, PageRoll[]>();

  constructor(private readonly isForPlayers: boolean) {}

  /** What the next reading of the page does not meet again is forgotten. */
  startOver(): void {
    [this.earlier, this.known] = [
      this.known.size > 0 ? this.known : this.earlier,
      new Map<string, PageRoll[]>(),
    ];
  }

  rollsOf({ section, start, copy }: Part): PageRoll[] {
    const key = JSON.stringify(section);
    const rolls = this.known.get(key) ?? this.earlier.get(key) ?? rollsIn(section);
    this.known.set(key, rolls);
    return rolls.map((roll) => ({
      start: roll.start + start,
      end: roll.end + start,
      action: { ...roll.action, copy, ...(this.isForPlayers && !section.isCreature && { monster: false }) },
    }));
  }
}
