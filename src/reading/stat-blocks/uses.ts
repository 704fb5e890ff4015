import { limits } from "../../base/limits";
import { oneLine, ordinal, shorten } from "../../base/text";
import type { Limit } from "../../creatures/uses";

// What a creature can do only so often.

/** From the conditions in a title: "(Recharge 5–6)", "(3/Day)". */
export function limitInTitle(name: string, title: string): Limit | undefined {
  const [, face] = /\bRecharge ?\(?([1-6])\b/i.exec(title) ?? [];
  if (face) return { name, most: 1, renews: Number(face) };
  const [, count, period = ""] =
    /\b([1-9]\d?) ?(?:\/|per) ?(day|turn|(?:short|long) rest|rest)/i.exec(title) ?? [];
  // Once on each turn, whoever's it is, leaves nothing to count.
  if (count && !/turn/i.test(period)) return { name, most: Number(count) };
  return /\bRecharges after\b/i.test(title) ? { name, most: 1 } : undefined;
}

/** Pathfinder says it in the text: "Frequency once per day". */
export function limitInText(name: string, text: string): Limit | undefined {
  const [, word] = /\bFrequency:? (once|twice|three times) (?:per|a) day/i.exec(text) ?? [];
  return word ? { name, most: ["once", "twice", "three times"].indexOf(word.toLowerCase()) + 1 } : undefined;
}

export function legendaryLimit(text: string): Limit {
  const [, older, newer = older] =
    /can take ([1-9]) legendary actions|Legendary Action Uses:? ([1-9])/i.exec(oneLine(text)) ?? [];
  return { name: "Legendary actions", most: Number(newer ?? 3), renews: "turn" };
}

export const costInTitle = (title: string): number =>
  Number(/\b(?:Costs )?([1-9]) Actions\)/i.exec(title)?.[1] ?? 1);

const spellLine = /^[•*\s]*(?:Cantrips?\b|At[ -]will|Constant\b|\d{1,2}(?:st|nd|rd|th)\b|\d ?e?\/ ?day|0\b)/i;

/** The lines that list its spells. */
export function spellLinesIn(text: string): string[] {
  return text
    .replace(/(?<=[,:] ?)\n(?=\p{L})|\n(?=[a-z(])/gu, " ")
    .split(
      /\n|(?<=[a-z):]\s)(?=(?:At [Ww]ill|Cantrips \(at will\)|\d\/[Dd]ay(?: [Ee]ach)?|\d\w\w level \(\d slots?\)):)/,
    )
    .map(oneLine)
    .filter(
      (line) => spellLine.test(line) || /^(?:[A-Z][\w-]+ ){0,3}Spell(?:s|-Like)\b.*(?:DC|CL) ?\d/.test(line),
    );
}

/** "3/day each: fly, haste" and "1st level (4 slots): …". */
export function spellLimitsIn(lines: string[]): Limit[] {
  return lines.flatMap((line): Limit[] => {
    const [, level, slots] = /^\W*(\d)\w\w(?:[ -]level)? \(([1-9]) ?(?:slots?|\/day)\)/i.exec(line) ?? [];
    if (slots) return [{ name: `Slots of ${ordinal(Number(level))} level`, most: Number(slots) }];
    const [, count, names = ""] = /^\W*([1-9]) ?e?\/ ?day(?: each)? ?[:—–-] ?(.+)/i.exec(line) ?? [];
    return (count ? names.replace(/\(.*?\)/g, "").split(",") : []).flatMap((written) => {
      const name = shorten(written.replace(/[*.]/g, "").trim(), limits.titleLength);
      return name ? { name, most: Number(count) } : [];
    });
  });
}
