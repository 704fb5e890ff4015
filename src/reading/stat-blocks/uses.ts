// What a creature can do only so often.

import { ordinal } from "../../base/text";
import type { Limit } from "../../creatures/uses";
import type { Caster } from "./casting";

const inLair = (text: string): number | undefined =>
  Number(/\b([1-9])(?: ?\/ ?day)? in (?:its )?lair/i.exec(text)?.[1]) || undefined;

/** From the conditions in a title: "(Recharge 5–6)", "(3/Day, or 4/Day in Lair)". */
export function limitInTitle(name: string, title: string): Limit | undefined {
  const [, face] = /\bRecharges?(?: on)?:? ?\(?([1-6])\b/i.exec(title) ?? [];
  if (face) return { name, most: 1, renews: Number(face) };
  const [, count, period = ""] =
    /\b([1-9]\d?) ?(?:\/|per) ?(day|night|week|month|year|hour|encounter|turn|(?:short|long)\b|rest)/i.exec(
      title,
    ) ?? [];
  // Once on each turn, whoever's it is, leaves nothing to count.
  if (count && !/turn/i.test(period)) return { name, most: Number(count), inLair: inLair(title) };
  return /\bRecharges?:? (?:after|on|at|short|long|when)\b/i.test(title) ? { name, most: 1 } : undefined;
}

/** Pathfinder says it in the text: "Frequency once per day". */
export function limitInText(name: string, text: string): Limit | undefined {
  const [, word] = /\bFrequency:? (once|twice|three times) (?:per|a) day/i.exec(text) ?? [];
  return word ? { name, most: ["once", "twice", "three times"].indexOf(word.toLowerCase()) + 1 } : undefined;
}

/** `text` is what stands under the heading. Undefined if that does not say how many it has. */
export function legendaryCountIn(text: string): Pick<Limit, "most" | "inLair"> | undefined {
  const [, older, newer = older ?? ""] =
    /\b([1-9]|one|two|three|four|five) legendary actions?\b(?! option)|Legendary Action Uses:? ([1-9])/i.exec(
      text,
    ) ?? [];
  const most = Number(newer) || ["one", "two", "three", "four", "five"].indexOf(newer.toLowerCase()) + 1;
  return most ? { most, inLair: inLair(text) } : undefined;
}

export const costInTitle = (title: string): number =>
  Number(/\b(?:Costs? )?([1-9]) Actions?\b/i.exec(title)?.[1] ?? 1);

/** An action that only says to choose among the next ones, which then share its limit. */
export const offersOptions = (text: string): boolean =>
  /\b(?:one|either) of (?:the following|these|its)\b[^.:]*[.:]?$/i.test(text) && !/\bspells\b/.test(text);

/** A counter for each level's slots, and for each spell whose uses the block prints. */
export function spellLimitsOf(casters: Caster[]): Limit[] {
  return casters
    .flatMap(({ groups }) => groups)
    .flatMap(({ level, slots, spells }): Limit[] =>
      level && slots
        ? [{ name: `Slots of ${ordinal(level)} level`, most: slots }]
        : spells.flatMap(({ name, uses }) => (uses && (!level || uses > 1) ? { name, most: uses } : [])),
    );
}
