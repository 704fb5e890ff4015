// The second stage: a block as header fields, headings and titled entries. A line that starts none of them goes on
// with the one before, and this is the only place where lines are joined.

import { oneLine } from "../../base/text";
import { cleaned, type Cleaned } from "./clean";
import { labelStarts, type Field } from "./labels";
import { lineKindAt, openingAt, type Place } from "./openings";
import { bold } from "./page-text";
import type { Part } from "./part";
import type { Section } from "./section";

/** In `text`, a line end now stands only between paragraphs. */
export interface Divided extends Cleaned {
  parts: Part[];
}

const sentenceStarts = /(?<=[a-z)]\.[ \v])(?=\p{Lu})|(?<=\n(?:[•●▪] ?)?)(?![\n•●▪]|(?<=[•●▪]) )/gu;
/** How far to either side of a place its words are looked at. It keeps the time linear. */
const reach = 300;

export function divided(written: Section): Divided {
  const section = cleaned(written);
  const { text, emphases } = section;
  const spaced = text.replace(/\s/g, " ");
  const isPlain = section.isCreature && !emphases.some(({ level, start }) => level === bold && start > 0);
  const emphasisAt = new Map(emphases.map((one) => [one.start, one]));
  const starts = [...text.matchAll(sentenceStarts), ...spaced.matchAll(labelStarts)].map(
    ({ index }) => index,
  );

  let open: Part = { kind: "loose", title: "", start: 0, end: text.length, body: 0 };
  let isInSpellList = false;
  const parts = [open];
  const wraps = new Set<number>();
  for (const at of [...new Set([0, ...emphasisAt.keys(), ...starts])].sort(
    (first, second) => first - second,
  )) {
    const [, bullet] = /\n([•●▪] ?|)$/.exec(at === 0 ? "\n" : text.slice(Math.max(0, at - 3), at)) ?? [];
    const start = at - (bullet?.length ?? 0);
    const before = spaced.slice(Math.max(open.start, start - reach), start).trimEnd();
    const place: Place = {
      section,
      spaced,
      isPlain,
      open,
      isInSpellList,
      at,
      // A plus after a spell is a footnote's mark, and leaves no sum open.
      before: isInSpellList ? before.replace(/ ?\+$/, "") : before,
      ahead: text.slice(at, at + reach).replaceAll("\v", " "),
      startsLine: bullet !== undefined,
      hasBullet: !!bullet,
      emphasis: emphasisAt.get(at),
    };
    const opening = openingAt(place);
    const line = !opening && place.startsLine && lineKindAt(place);
    if (line === "wrapped") wraps.add(start - 1);
    else if (line || opening) isInSpellList = line === "spells";
    if (!opening) continue;
    open.end = start;
    open = {
      ...opening,
      start,
      end: text.length,
      heading: open.kind === "heading" ? open.title : open.heading,
    };
    parts.push(open);
  }
  return {
    ...section,
    text: text.replace(/\n/g, (end, at: number) => (wraps.has(at) ? " " : end)),
    parts: parts.filter(({ start, end }) => end > start),
  };
}

/** A part's text after its label or title, on one line. */
export const valueOf = ({ text }: Divided, { body, end }: Part): string => oneLine(text.slice(body, end));

export const valuesOf = (block: Divided, field: Field): string[] =>
  block.parts.flatMap((part) => (part.field === field ? valueOf(block, part) : []));
