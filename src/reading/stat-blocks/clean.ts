// The first stage: a block's text without what a PDF, a scan or a page's end has done to it.

import { everyDamageType } from "../../actions/damage-types";
import { oneLine } from "../../base/text";
import { diceInProse, fitsAverage } from "../prose/formulas";
import { endsInLabel, hasLabel } from "./labels";
import { pattern } from "./page-text";
import type { Section } from "./section";

export interface Cleaned extends Section {
  /** Where each character stood before, so that a page's marks land on its own text. */
  origins: number[];
  /** The lines that were taken for a page's number or footer. */
  footers: string[];
}

type Traced = Pick<Cleaned, "text" | "origins">;
type Mend<Found = RegExpExecArray> = [fault: RegExp, mended: (found: Found) => string];

function mended(traced: Traced, [fault, mend]: Mend): Traced {
  const { text, origins } = traced;
  const result: Traced = { text: "", origins: [] };
  let from = 0;
  for (const found of text.matchAll(fault)) {
    const words = mend(found);
    if (words === found[0]) continue;
    const end = found.index + found[0].length;
    result.text += text.slice(from, found.index) + words;
    for (let at = from; at < found.index + words.length; at++)
      result.origins.push(origins[Math.min(at, end - 1)] ?? 0);
    from = end;
  }
  return from === 0
    ? traced
    : { text: result.text + text.slice(from), origins: result.origins.concat(origins.slice(from)) };
}

const characters: Mend<{ 0: string }>[] = [
  // One edition of SRD 5.1 has these four characters for each space.
  [/\t[\r\n]{1,2} [ \u00A0]/g, () => " "],
  [/-?\u00AD[\u2010\u2011]|[\u2010\u2011]/g, () => "-"],
  [/\u00AD(?:\r?\n)?|[\u200B\u2060\uFEFF]/g, () => ""],
  [/[\uFB00-\uFB06]/g, ({ 0: ligature }) => ligature.normalize("NFKC")],
  [/\r\n?|[\f\u2028\u2029]/g, () => "\n"],
  [/[^\S\n\t\v]{2,}|[^\S \n\t\v]/g, () => " "],
  // A ligature and small capitals come apart, as in "fi re" and "D ex".
  [/(?<=f[il]) (?=[a-z]{2})|(?<=\b[SDCIW]) (?=(?:tr|ex|on|nt|is|ha)\s?\d)/g, () => ""],
  [/(?<=\b(?:Str|Dex|Con|Int|Wis|Cha))\d/gi, ({ 0: digit }) => ` ${digit}`],
  // A scan takes 1 for l, and 0 for O.
  [
    /\b(?=\w*\d)[\dlI][\dO]?d[\dlI][\dO]{0,2}\b/g,
    ({ 0: dice }) => dice.replace(/[lI]/g, "1").replaceAll("O", "0"),
  ],
];

/** For a whole pasted text, in which creatures cannot be found before that. */
export const withPlainCharacters = (text: string): string =>
  characters.reduce((all, [fault, mend]) => all.replace(fault, (found) => mend([found])), text);

/** In "11 (2d6 +⏎42⏎4)" the average tells which line is the page's number. */
function wholeSum({ 0: written, 1: average }: RegExpExecArray, footers: string[]): string {
  const lines = written.split("\n");
  const without = (place: number): string => oneLine(lines.filter((_, index) => index !== place).join(" "));
  const suspects = [...lines.keys()].filter(
    (place) => /^\d+$/.test(lines[place] ?? "") && place < lines.length - 1,
  );
  const chosen = [-1, ...suspects].find((place) => {
    const dice = diceInProse(without(place));
    return dice && fitsAverage(dice, Number(average));
  });
  if (chosen === undefined) return written;
  footers.push(...lines.filter((_, index) => index === chosen));
  return without(chosen);
}
const brokenSum = /(?<=\b(\d{1,3})\s\()\d+d\d+[^()\n]{0,9}\n[^()]{1,80}(?=\))/g;

const bookTitle = String.raw`\p{Lu}[\p{L}'’:&]*(?: (?:[\p{Lu}\d][\p{L}\d'’:.]*|of|the|and|to|[&|–—-])){0,9}`;
const footerLine = pattern(
  String.raw`(?<=\n)(?:(?:Page )?\d{1,3}(?:[ \t|•–—]{1,3}${bookTitle})?|${bookTitle}[ \t|•–—]{1,3}\d{1,3}|(?:Not for resale|this document for personal use|©|Copyright ©).*)(?:\n|$)`,
  "gu",
);
const gameWord = pattern(
  String.raw`\b(?:DC|CL|Perception|Creature|NPC|Hazard|Level|Stage|Ref|Will|Hit|HPs?|Damage|Rank|\w+(?:vision|sight|sense)|${everyDamageType.join("|")})\b|^Str|\d\.$`,
  "i",
);
const onlyNumbers = /^[\d\s()+−–-]+$/;

function isFooter({ 0: found, index, input }: RegExpExecArray, { game }: Section): boolean {
  const line = found.trim();
  if (!/^\d+$/.test(line)) return !gameWord.test(line) && !hasLabel(line);
  const earlier = input.slice(Math.max(0, index - 160), index);
  const before = earlier.split("\n").at(-2) ?? "";
  const [after = ""] = input.slice(index + found.length, index + found.length + 80).split("\n", 1);
  // A table may have a line for each of its numbers.
  if (onlyNumbers.test(before) || (endsInLabel(before) && onlyNumbers.test(after))) return false;
  const amounts = game === "pathfinder2" ? /(?:Resist|Weakness)[^;.]*[a-z]\n$/ : /Resist [^;.]*[a-z]\n$/;
  const wantsNumber = endsInLabel(before) || /(?:\bDC|\+)$/.test(before) || amounts.test(earlier);
  return !wantsNumber || /^(?:[+−–-]?\d|[a-z])/.test(after);
}

const hyphens: Mend[] = [
  [
    /-\n(?<=\p{L}{2}-\n)(?<!\b(?:one|two|three|free|flat|half|low|off|self|foot)-\n)(?=\p{Ll}{2})/gu,
    () => "",
  ],
  [/(?<=[\p{L}\d][-–/])\n(?=[\p{L}\d])/gu, () => ""],
];

export function cleaned(section: Section): Cleaned {
  const footers: string[] = [];
  const withoutFooter = (found: RegExpExecArray): string => {
    if (!isFooter(found, section)) return found[0];
    footers.push(oneLine(found[0]));
    return "";
  };
  // A web page has no page ends, and its headings show that it is one.
  const pageEnds: Mend[] =
    section.isCreature && section.emphases.length === 0
      ? [
          [brokenSum, (found) => wholeSum(found, footers)],
          [footerLine, withoutFooter],
        ]
      : [];
  const { text, origins } = [...characters, ...pageEnds, ...hyphens].reduce<Traced>(mended, {
    text: section.text,
    origins: Array.from({ length: section.text.length }, (_, place) => place),
  });
  const placeOf = (origin: number): number => {
    let place = Math.min(origin, origins.length);
    while (place > 0 && (origins[place - 1] ?? 0) >= origin) place--;
    while ((origins[place] ?? origin) < origin) place++;
    return place;
  };
  const emphases = section.emphases.map((one) => ({
    ...one,
    start: placeOf(one.start),
    end: placeOf(one.end),
  }));
  return { ...section, text, emphases, origins, footers };
}
