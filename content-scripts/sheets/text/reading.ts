import { limits } from "../../../src/base/limits";
import { sectionsOf } from "../../../src/reading/stat-blocks/creatures";
import type { PageRoll, PageText, Stretch } from "../../../src/reading/stat-blocks/page-text";
import type { Section } from "../../../src/reading/stat-blocks/section";
import { ask } from "../../shared/extension";

/** Work that pauses now and then, and may have to wait for the relay. */
export type Work<Result = void> = Generator<Promise<unknown> | void, Result>;

export interface ReadPart extends Stretch {
  creature: string | undefined;
  rolls: PageRoll[];
}

const hasNumbers = /[+−–‑‒-] ?\d|d\d|Recharge/;

/** Has the relay read each part of the page, unless it has read the same before. */
export class SectionReader {
  private known = new Map<string, PageRoll[]>();

  *read(page: PageText): Work<ReadPart[]> {
    const [parts, known] = [
      [] as (Omit<ReadPart, "rolls"> & { key: string })[],
      new Map<string, PageRoll[]>(),
    ];
    const unread: [string, Section][] = [];
    for (const { start, end, section } of sectionsOf(page)) {
      const key = hasNumbers.test(section.text) ? JSON.stringify(section) : "";
      const rolls = key ? this.known.get(key) : [];
      if (!rolls && !known.has(key)) unread.push([key, section]);
      known.set(key, rolls ?? []);
      parts.push({ start, end, key, creature: section.isCreature ? section.title : undefined });
      yield;
    }
    // A few at a time, so that a roll never waits long behind them.
    for (let from = 0; from < unread.length; from += limits.sectionsAtOnce) {
      const some = unread.slice(from, from + limits.sectionsAtOnce);
      yield ask("readSections", { sections: some.map(([, section]) => section) }).then((all) =>
        some.forEach(([key], index) => [known, this.known].map((cache) => cache.set(key, all[index] ?? []))),
      );
    }
    this.known = known;
    return parts.map(({ key, ...part }) => ({
      ...part,
      rolls: (known.get(key) ?? []).map((roll) => ({
        ...roll,
        start: roll.start + part.start,
        end: roll.end + part.start,
      })),
    }));
  }
}
