import { strikeAttack, strikeDamage, type Strike, type StrikePart } from "../../actions/strikes";
import { oneLine } from "../../base/text";
import { diceInProse } from "../prose/formulas";
import { capitalised, labelStart, moved, pattern, signed, type Found, type Stretch } from "./page-text";

// Attacks in Pathfinder 1e and D&D 3.5: "mwk longsword +9/+4 (1d8+3/19–20 plus 1d6 fire)".

/** Text that was copied from a book keeps a space where its line broke: "19- 20". */
const toTwenty = String.raw`\s?[-–−—‑]\s?20\b`;
const sum = String.raw`\d{1,3}d\d{1,3}(?: ?[+\-−–] ?\d{1,3}(?![\dd]|[-–]\s?20))*`;
const amount = pattern(String.raw`(?<![\w.])${sum}|(?:^ ?|(?<=\b(?:plus|and) ))\d{1,3}(?![\w.]|[-–]\d)`);
/** The threat range and the multiplier. */
export const criticalNotation = pattern(String.raw`\/ ?1\d${toTwenty}|\/ ?[x×]\v? ?\d\b`);
const anyCritical = pattern(String.raw`\/? ?(\d\d${toTwenty}|[x×]\s?\d\b)`);
const threatRange = pattern(String.raw`\b(1\d)${toTwenty}`, "");
const energy =
  /^((?:acid|cold|electricity|fire|sonic|force|divine|bludgeoning|piercing|slashing|nonlethal|(?:negative|positive)(?: energy)?)\b)?(?: ?damage)?$/i;

/** What stands in an attack's brackets. */
export function hitIn(
  text: string,
): Pick<Strike, "criticalFrom" | "weaponCritical"> & { parts: (StrikePart & Stretch)[] } {
  const amounts = [...text.matchAll(amount)];
  const parts = amounts.flatMap(({ 0: formula, index: start }, place) => {
    const [dice, end] = [diceInProse(formula.trim()), start + formula.length];
    const after = text.slice(end, amounts[place + 1]?.index).replace(anyCritical, "");
    const words = oneLine(after.split(/\b(?:plus|and|or)\b|[,;+]/)[0] ?? "").replace(
      /^(points of ?|\P{L}+)| ?\($/gu,
      "",
    );
    const [isPlain, type] = energy.exec(words) ?? [];
    const isAdded = /(?:plus|and|\+|,) ?$/.test(text.slice(0, start));
    // Only dice that the weapon itself deals are multiplied.
    const roll = dice && {
      dice,
      type: type?.toLowerCase() ?? (words || undefined),
      once: place > 0 || undefined,
    };
    const isSure = place === 0 ? start <= 1 : isAdded && isPlain !== undefined;
    return roll ? { start, end, roll, apart: isSure ? undefined : words || "instead" } : [];
  });
  const [from, times] = [threatRange, /(?:(?<![a-z])[x×]\s?|(?<=\d)\/\W?(?=[34]$))([2-9])\b/].map(
    (part) => part.exec(text)?.[1],
  );
  return {
    parts,
    criticalFrom: from ? Number(from) : undefined,
    weaponCritical: { times: Number(times ?? 2) },
  };
}

const bracket = String.raw`\((?:[^()]|\([^()]{0,80}\)){0,300}\)`;
const manner = String.raw`(?:\s(?:melee|ranged|incorporeal|touch|attack)\*?)`;
const piece = pattern(
  String.raw`(?<=^|[\s)])(${signed}(?:\*?\/ ?${signed}){0,9})\*?(?:(${manner}{0,4})\s?(${bracket})|(${manner}{1,4})|(?=\s?(?:[,;]|or\b|and\b|$)))|${bracket}`,
);

export function attacksInLine(line: string, label = ""): Found[] {
  let from = 0;
  return [...line.matchAll(piece)].flatMap(
    ({ 0: whole, 1: bonuses = "", 2: how, 3: brackets, 4: bareHow, index }) => {
      // Other brackets are part of the name. A swarm has damage without an attack.
      if (!bonuses && !/^\(\d+d\d/.test(whole)) return [];
      const name =
        oneLine(line.slice(from, index))
          .replace(/^[,;.]? ?((or|and) )?(\d+ )?/i, "")
          .slice(0, 100) || capitalised(oneLine(how ?? bareHow ?? ""));
      from = index + whole.length;
      if (!/\p{L}/u.test(name)) return [];
      const riders = (brackets ?? "").match(/(?<=\b(?:plus|and) )\p{L}[\p{L}'’ ]*?(?= and\b|[,;)])/gu);
      const inner = (brackets ?? (bonuses ? "" : whole)).slice(1, -1);
      const { parts, ...critical } = hitIn(inner);
      const source = /ranged/i.test(`${how ?? bareHow} ${label}`) ? "ranged" : "melee";
      const strike: Strike = {
        name,
        parts,
        source,
        ...critical,
        note: riders ? `Plus ${riders.join(", ")}.` : undefined,
      };
      return [
        ...[...bonuses.matchAll(pattern(signed))].map(({ 0: bonus, index: at }, place) => ({
          start: index + at,
          end: index + at + bonus.length,
          action: strikeAttack(strike, bonus, place),
        })),
        ...moved(parts, from - 1 - inner.length).map((part, place) => ({
          start: part.start,
          end: part.end,
          action: strikeDamage(strike, [part], place),
        })),
      ];
    },
  );
}

const labels = "Melee|Ranged|Full Att?ac?k|Attacks?(?! bonus)|Atk";
const lines = pattern(
  String.raw`(?:${labelStart}|(?<=\) ))(${labels})\b[:.]?\s{0,3}((?:(?!\b(?:${labels}|Space|Face|Special|Base|CMB|Spell-Like)\b)[^\n]|(?<=(?:\bor|\band|[,;]) ?)\n|\n(?=[a-z(]|\+\d)){1,1200})`,
);

/** `claimed` gets the lines, in which nothing else is a roll. */
export function firstEditionAttacksIn(text: string, claimed: Stretch[]): Found[] {
  return [...text.matchAll(lines)].flatMap(({ 0: whole, 1: label, 2: line = "", index }) => {
    const [end, found] = [index + whole.length, attacksInLine(line, label)];
    if (found.length > 0) claimed.push({ start: index, end });
    return moved(found, end - line.length);
  });
}

const loose = pattern(
  String.raw`(?<=(?:\((?:\d )?[a-z]+,? |\(|Attack bonus ))(${signed})(?: melee| ranged)?, (?:damage )?(\d+d\d[^,.;()]{0,80})`,
);

/** Within a special attack: "rake (2 claws +13, 1d6+5/19–20)", "Attack bonus +13 melee, damage 1d8+3". */
export function looseAttacksIn(text: string, nameAt: (start: number) => string): Found[] {
  return [...text.matchAll(loose)].map(({ 1: bonus = "", 2: hit = "", index: start }) => ({
    start,
    end: start + bonus.length,
    action: strikeAttack({ name: nameAt(start), source: "melee", ...hitIn(hit) }, bonus),
  }));
}
