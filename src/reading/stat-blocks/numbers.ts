// The numbers of a stat block that are looked up, and never rolled.

import { parseModifier } from "../../actions/rolls";
import { oneLine } from "../../base/text";
import { savesIn } from "../prose/saves";
import { valuesOf, type Divided } from "./divide";
import { pattern, signed } from "./page-text";

/** A summoned creature's "11 + the spell's level" has no one value, and of two bare numbers one is a page's. */
export function armourClassOf(block: Divided): number | undefined {
  const [value = ""] = valuesOf(block, "armourClass");
  return (
    Number(/^\d{1,2}(?!\d| \d+\b(?!%)| ?\+ ?(?:the |[A-Z]{2}|\d+ (?:per|for))| plus )/.exec(value)?.[0]) ||
    undefined
  );
}

/** From "52 (7d10 + 14)" or "7d10+14 (52)". A summoned creature's "40 + 10 for each level" has no one value. */
export function averageIn(value: string): number | undefined {
  const [, first, last = first] =
    /^(?:\([a-z]+\) )?(?:(\d{1,5})(?!\d|d\d| \d+(?: ?\(|$|[,;])| ?[+×*/–-]| (?:plus|times|per|or|x)\b| \([^)]*only)|\d+d\d[^(]*\((\d{1,5})(?: hp)?\))/.exec(
      value.replace(/(?<=\d),(?=\d{3})/g, ""),
    ) ?? [];
  return Number(last) || undefined;
}

export const hitPointsOf = (block: Divided): number | undefined =>
  valuesOf(block, "hitPoints").map(averageIn).find(Boolean);

export const speedOf = (block: Divided): string | undefined =>
  valuesOf(block, "speed")[0]?.split(";", 1)[0] || undefined;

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

const againstMagic = pattern(
  String.raw`^(${signed}) (?:status )?(?:bonus )?(?:to |on )?(?:all )?(?:saves |saving throws )?(?:vs\.?|against) (?:magic|spells)$`,
  "i",
);

/** What Pathfinder prints after the three saves: a bonus against all magic, and the words of any other. */
export function saveBonusesOf(block: Divided): { againstMagic?: number; remarks: string[] } {
  const [saves = ""] = block.game === "dnd5e" ? [] : valuesOf(block, "saves");
  const after = /\bWill\W{0,3}\d+(?: ?\([^()]*\))?[,;]? ?(.*)/.exec(saves)?.[1] ?? "";
  const items = after.split(/[;,] (?=[+−–-]\d)(?![^(]*\))/).map((item) => item.replace(/[;, ]+$/, ""));
  const bonus = items.map((item) => againstMagic.exec(item)?.[1]).find(Boolean);
  const inBrackets = [...saves.matchAll(/\b(\w+)? ?[+−–-]\d+ ?(\([^()]*\))/g)].map(
    ({ 1: save = "Fort", 2: words }) => `${save} ${words}`,
  );
  return {
    againstMagic: bonus ? parseModifier(bonus) : undefined,
    remarks: [...inBrackets, ...items.filter((item) => /\d/.test(item) && !againstMagic.test(item))],
  };
}
