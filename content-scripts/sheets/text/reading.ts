import { sectionsOf } from "../../../src/reading/stat-blocks/creatures";
import type { PageRoll, PageText, Stretch } from "../../../src/reading/stat-blocks/page-text";
import { rollsIn } from "../../../src/reading/stat-blocks/read";

/** Work that pauses now and then. */
export type Work<Result = void> = Generator<void, Result>;

export interface ReadPart extends Stretch {
  creature: string | undefined;
  rolls: PageRoll[];
}

const hasNumbers = /[+−–‑‒-] ?\d|d\d|Recharge/;

/** Numbers the creatures that share a name. */
function withCopies(parts: ReadPart[]): ReadPart[] {
  const counts = new Map<string | undefined, number>();
  const copies = parts.map(({ creature }) =>
    counts.set(creature, (counts.get(creature) ?? 0) + 1).get(creature),
  );
  return parts.map((part, index) =>
    part.creature && counts.get(part.creature) !== 1
      ? {
          ...part,
          rolls: part.rolls.map((roll) => ({ ...roll, action: { ...roll.action, copy: copies[index] } })),
        }
      : part,
  );
}

/** Reads each part of the page, unless it has read the same before. */
export class SectionReader {
  private known = new Map<string, PageRoll[]>();

  *read(page: PageText): Work<ReadPart[]> {
    const parts: ReadPart[] = [];
    const known = new Map<string, PageRoll[]>();
    for (const { start, end, section } of sectionsOf(page)) {
      const key = hasNumbers.test(section.text) ? JSON.stringify(section) : "";
      const rolls = key ? (known.get(key) ?? this.known.get(key) ?? rollsIn(section)) : [];
      known.set(key, rolls);
      parts.push({
        start,
        end,
        creature: section.isCreature ? section.title : undefined,
        rolls: rolls.map((roll) => ({ ...roll, start: roll.start + start, end: roll.end + start })),
      });
      yield;
    }
    this.known = known;
    return withCopies(parts);
  }
}
