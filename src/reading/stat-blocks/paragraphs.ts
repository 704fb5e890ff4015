import { limits } from "../../base/limits";
import { oneLine, truncate } from "../../base/text";
import { isPartOfBlock, wordsOf } from "./creatures";
import type { Stretch } from "./page-text";
import type { Section } from "./section";

// A stat block's running text, cut into paragraphs with their titles.

export interface Paragraph extends Stretch {
  text: string;
  /** As it stands there, with its conditions of use. */
  title?: string;
  isEmphasised: boolean;
}

/** Words that are set like titles, and go on with the entry. */
export const continuesEntry =
  /^(hit( or miss)?|miss|(critical |first |second |subsequent )?(failures?|success)|failure or success|trigger|effect|response|requirements?|frequency|damage|stage \d|at higher levels|using a higher.*|cantrip upgrade|heightened.*|(melee|ranged)\b.*attack.*|(\w+ )?saving throw|DC\b.*|[^\p{L}+].*)[\s:.]*$/iu;
export const plainTitle =
  /^((?:Variant: )?(?:\p{Lu}[\p{L}'’-]*|\+\d)(?: (?:[\p{Lu}+\d][\p{L}\d'’-]*|of|the|and|or|in|to|from|with|an?)){0,6}(?: \([^()]{1,80}\))?)(?:[.:—]|(?<=\))|(?= \[(?:one|two|three|free|reaction)\b))\s/u;
/** In characters. A longer line was not broken by a column's edge. */
export const widestColumn = 120;
const variant = /^Variant: ?(?=\S)/i;

/** A title without its conditions of use. */
export const asName = (title: string): string =>
  truncate(title.replace(variant, "").replace(/[\s.:]*(\(|\[|Recharge \d|$).*/, ""), limits.titleLength);

/** Whether the line that starts at `start` goes on with a sentence that the line before has left open. */
function isWrapped({ text, emphases }: Section, start: number): boolean {
  if (text[start] === "\n") return false;
  const earlier = text.slice(Math.max(0, start - 1 - widestColumn), start - 1);
  const [before, line] = [
    earlier.slice(earlier.lastIndexOf("\n") + 1),
    text.slice(start, start + widestColumn),
  ];
  return (
    before.length < widestColumn &&
    /\b[a-z]+ [a-z]+ (?:\S+ )*[\w,]+$/.test(before) &&
    /\b[a-z]+ [a-z]+\b|[a-z]\.(?:\s|$)/.test(line.split("\n", 1)[0] ?? "") &&
    !plainTitle.test(line) &&
    !emphases.some((one) => one.start === start)
  );
}

/** Lines, joined where a sentence goes on, and split where a title starts without one. */
function stretchesOf(section: Section): Stretch[] {
  const { text, emphases } = section;
  const breaks = [
    ...text.matchAll(
      /(?<![,(+])\n(?![a-z(]|\d+ ?\(\d+d|[+−–-] ?\d+ to hit|(?:Hit|Failure|Success):|(?<=(?:Hit|Attack|Roll|Failure):\n))/g,
    ),
  ].flatMap(({ index }) => (isWrapped(section, index + 1) ? [] : index + 1));
  const titles = emphases.filter(
    (one) =>
      /(\v|[.)] )$/.test(text.slice(Math.max(0, one.start - 2), one.start)) &&
      /^\p{Lu}/u.test(text.charAt(one.start)) &&
      !continuesEntry.test(wordsOf(text, one)),
  );
  const starts = [...new Set([0, ...breaks, ...titles.map(({ start }) => start)])].sort(
    (first, second) => first - second,
  );
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? text.length }));
}

function titleOf(paragraph: string, emphasised: string | undefined): string | undefined {
  const isOwnLine =
    paragraph.length < 80 &&
    !/[.!?:]\s+\S|\d+d\d|to hit|\b[a-z]+ [a-z]+\b.*[.:]\s*$/.test(paragraph) &&
    /^\p{Lu}/u.test(paragraph);
  const cell = /^([^\t]{1,60})\t/.exec(paragraph)?.[1];
  const title = oneLine(
    emphasised ??
      cell ??
      plainTitle.exec(paragraph.replaceAll("\v", " "))?.[1] ??
      (isOwnLine ? paragraph : ""),
  );
  const isHeading = isPartOfBlock(oneLine(paragraph)) && !variant.test(title);
  return title && !continuesEntry.test(title) && !isHeading ? title : undefined;
}

export function paragraphsOf(section: Section): Paragraph[] {
  const emphasisAt = new Map(section.emphases.map((one) => [one.start, one]));
  return stretchesOf(section).map(({ start, end }) => {
    const [text, emphasis] = [section.text.slice(start, end), emphasisAt.get(start)];
    return {
      start,
      end,
      text,
      title: titleOf(text, emphasis && wordsOf(section.text, emphasis)),
      isEmphasised: !!emphasis,
    };
  });
}
