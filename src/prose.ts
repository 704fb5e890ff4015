import type { Roll, RollAction } from "./action";
import { d20, pool } from "./dice/build";
import { parseDice } from "./dice/parse";
import type { Dice } from "./dice/types";
import { parseModifier } from "./rolls";

/** A roll that a sentence calls for. */
export interface ProseRoll extends Roll {
  kind: "attack" | "damage" | "healing" | "recharge" | "roll";
  /** As a button would show it: "+5 to hit", "2d6+3 fire". */
  caption: string;
  start: number;
  end: number;
  /** What the text adds that has no number. */
  note?: string;
}

export const damageTypes =
  "acid|bludgeoning|cold|fire|force|lightning|necrotic|piercing|poison|psychic|radiant|slashing|thunder";

const die = String.raw`\d*d\d+`;
const whole = String.raw`\d+(?:,\d{3})*(?![.,]?\d)`;
export const formulaPattern = String.raw`(?<![\w.])${die}(?:\s*[×x]\s*${whole}|(?:\s*[+\-−–]\s*(?:${die}|${whole}))*)(?![\w%])`;

const rollPattern = new RegExp(
  [
    String.raw`(?<![\w+\-−])(?<hit>[+\-−]?\d+)(?= to hit)`,
    String.raw`(?<=Attack(?: Roll)?: )(?<bonus>[+\-−]\d+)`,
    String.raw`Recharge (?<recharge>[1-6])(?:[-–]6)?\b`,
    `(?<formula>${formulaPattern})`,
    String.raw`(?<=Hit: )\d+(?= (?:${damageTypes}) damage)`,
  ].join("|"),
  "gi",
);

/** A formula as prose writes it. Undefined when it is past a limit. */
export function diceInProse(formula: string): Dice | undefined {
  try {
    return parseDice(formula.replaceAll(",", "").replace(/x/i, "*"));
  } catch {
    return undefined;
  }
}

function formulaRoll(
  formula: string,
  before: string,
  after: string,
): Omit<ProseRoll, "start" | "end"> | undefined {
  const dice = diceInProse(formula);
  if (!dice) return undefined;
  const [, extra] =
    /^\s*(?:\+|plus)\s+((?:your|its|their|the|half|twice)\b[^.,;()]{1,60})/i.exec(after) ?? [];
  const [isDamage, type] =
    new RegExp(String.raw`^\)?\s*(?:extra )?(${damageTypes})?\s*damage`, "i").exec(after) ?? [];
  const heals =
    /\bregains?\b[^.]*$/i.test(before) && /hit points|\bHPs?\b/i.test(before.slice(-40) + after.slice(0, 20));
  return {
    kind: isDamage ? "damage" : heals ? "healing" : "roll",
    dice,
    type: type?.toLowerCase(),
    caption: `${formula.replace(/\s/g, "")} ${type?.toLowerCase() ?? ""}`.trim(),
    note: extra && `Not included: ${extra.trim()}.`,
  };
}

/** Every roll in a piece of rules text, in reading order. */
export function rollsInProse(text: string): ProseRoll[] {
  return [...text.matchAll(rollPattern)].flatMap(
    ({ 0: found, index: start, groups = {} }): ProseRoll | [] => {
      const end = start + found.length;
      const { hit, bonus = hit, recharge } = groups;
      if (bonus) {
        if (bonus.length > 4) return [];
        return { start, end, kind: "attack", dice: d20(parseModifier(bonus)), caption: `${bonus} to hit` };
      }
      if (recharge) {
        const note = `Recharges on ${recharge === "6" ? "a 6" : `${recharge} or more`}.`;
        return { start, end, kind: "recharge", dice: pool(1, 6), caption: "Recharge", note };
      }
      const roll = formulaRoll(
        found,
        text.slice(Math.max(0, start - 120), start),
        text.slice(end, end + 100),
      );
      return roll ? { ...roll, start, end } : [];
    },
  );
}

/** The damage that a hit always deals: the first part after the attack, and those joined to it by "plus". */
export function damageOfHit(text: string, rolls: ProseRoll[], attack: ProseRoll): Roll[] {
  const parts: ProseRoll[] = [];
  for (const roll of rolls.slice(rolls.indexOf(attack) + 1)) {
    const between = text.slice((parts.at(-1) ?? attack).end, roll.start);
    const joined = parts.length > 0 ? /^[^.,]*damage,? plus \d*\s*\(?$/ : /(Hit: \d*\s*\(?|^ to hit, )$/;
    const conditional = /^[^.,]*?damage,? (if|when|while|against)\b/.test(text.slice(roll.end));
    if (roll.kind !== "damage" || !joined.test(between) || conditional) break;
    parts.push(roll);
  }
  return parts.map(({ dice, type }) => ({ dice, type }));
}

/** What deals the damage in a text, so that an effect for weapons is not added to a breath or a spell. */
export function sourceInProse(text: string, rolls: ProseRoll[]): RollAction["source"] {
  if (/spell attack/i.test(text)) return "spellAttack";
  if (!rolls.some(({ kind }) => kind === "attack")) return "noAttack";
  return /^[^:,]*\branged\b/i.test(text) && !/^[^:,]*\bmelee\b/i.test(text) ? "ranged" : undefined;
}
