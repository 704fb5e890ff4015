import { oneLine } from "../../base/text";
import { savesIn } from "../prose/saves";
import { labelStart, pattern } from "./page-text";

// The numbers of a stat block that are looked up, and never rolled.

const armour = pattern(
  String.raw`(?:${labelStart}[EK]?AC|Armou?r [Cc]lass|ARMOU?R CLASS)[\s:.]{0,4}(\d{1,2})\b`,
  "",
);
const health = pattern(
  String.raw`(?:(?:${labelStart}|(?<=\d,? ))(?:HP|hp|HD)|\b(?:Hit (?:[Pp]oints|Dice)|HIT POINTS))[\s:.]{0,4}(\d[^\n;]{0,80})`,
  "",
);
const speed = pattern(String.raw`${labelStart}(?:Speed|SPEED)[\s:.]{0,4}([^\n\t;]{1,100})`, "");

export function armourClassIn(text: string): number | undefined {
  const [, value] = armour.exec(text) ?? [];
  return value ? Number(value) : undefined;
}

/** From "52 (7d10 + 14)" or "7d10+14 (52)". A summoned creature's "40 + 10 for each level" has no one value. */
export function averageHealthIn(text: string): number | undefined {
  const line = oneLine(health.exec(text)?.[1] ?? "").replace(/(?<=\d),(?=\d{3})/g, "");
  const [, first, last = first] =
    /^(?:(\d{1,5})(?!\d|d\d| ?[+×*/–-]| (?:plus|times|per|or|x)\b| \([^)]*only)|\d+d\d[^(]*\((\d{1,5})(?: hp)?\))/.exec(
      line,
    ) ?? [];
  return Number(last) || undefined;
}

export const speedIn = (text: string): string | undefined =>
  oneLine(speed.exec(text)?.[1] ?? "") || undefined;

/** "13 Dex", and "spells 15" for those that its spells have. */
export function difficultiesIn(text: string): string[] {
  const line = oneLine(text);
  const saves = savesIn(line).flatMap(({ field: { save } }) =>
    save ? `${save.difficulty} ${save.ability.replace(/^(Fort|Will|...).*/, "$1")}` : [],
  );
  const others = [...line.matchAll(/\b(spell save|Spells,?|escape) DC (\d{1,2})\b/gi)].map(
    ({ 1: what = "", 2: value }) => `${value} ${/^escape/i.test(what) ? "escape" : "spells"}`,
  );
  return [...new Set([...saves, ...others])];
}
