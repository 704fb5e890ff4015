// What a creature can do only so often.

import type { Counter } from "../../creatures/counter";

const inLair = (text: string): number | undefined =>
  Number(/\b([1-9])(?: ?\/ ?day)? in (?:its )?lair/i.exec(text)?.[1]) || undefined;

const numberWords = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const countWord = new RegExp(
  String.raw`\b(?:(once)|(twice)|(thrice)|(${numberWords.join("|")})(?: times)?|(\d) times)\b`,
  "gi",
);

/** "Twice per Day" as "2 per Day", and "Costs Two Actions" as "Costs 2 Actions". */
function inDigits(text: string): string {
  return text.replace(
    countWord,
    (_, once?: string, twice?: string, thrice?: string, word = "", digit?: string) =>
      digit ?? `${once ? 1 : twice ? 2 : thrice ? 3 : numberWords.indexOf(`${word}`.toLowerCase()) + 1}`,
  );
}

/** The count in "twice per day" or "3/day", where the text starts with it. */
export const dailyUsesAt = (text: string): number | undefined =>
  Number(/^([1-9]) ?(?:\/|per|a|each) ?day/i.exec(inDigits(text))?.[1]) || undefined;

/** From the conditions in a title: "(Recharge 5–6)", "(3/Day, or 4/Day in Lair)". */
export function limitInTitle(name: string, title: string): Counter | undefined {
  const [, face] = /\bRecharges?(?: on)?:? ?\(?([1-6])\b/i.exec(title) ?? [];
  if (face) return { name, most: 1, renews: Number(face) };
  const [, count, period = ""] =
    /\b([1-9]\d?) ?(?:\/|per|an?|each) ?(day|night|week|month|year|hour|encounter|turn|(?:short|long)\b|rest)/i.exec(
      inDigits(title),
    ) ?? [];
  // Once on each turn, whoever's it is, leaves nothing to count.
  if (count && !/turn/i.test(period)) return { name, most: Number(count), inLair: inLair(title) };
  return /\bRecharges?:? (?:after|on|at|short|long|when)\b/i.test(title) ? { name, most: 1 } : undefined;
}

/** Pathfinder says it in the text: "Frequency once per day". */
export function limitInText(name: string, text: string): Counter | undefined {
  const most = dailyUsesAt(/\bFrequency:? (.{1,30})/i.exec(text)?.[1] ?? "");
  return most ? { name, most } : undefined;
}

/** `text` is what stands under the heading. Undefined if that does not say how many it has. */
export function legendaryCountIn(text: string): Pick<Counter, "most" | "inLair"> | undefined {
  const [, older, newer = older ?? ""] =
    /\b([1-9]) legendary actions?\b(?! option)|Legendary Action Uses:? ([1-9])/i.exec(inDigits(text)) ?? [];
  const most = Number(newer);
  return most ? { most, inLair: inLair(text) } : undefined;
}

export const costInTitle = (title: string): number =>
  Number(/\b(?:Costs? )?([1-9]) Actions?\b/i.exec(inDigits(title))?.[1] ?? 1);

/** An action that only says to choose among the next ones, which then share its limit. */
export const offersOptions = (text: string): boolean =>
  /\b(?:one|either) of (?:the following|these|its)\b[^.:]*[.:]?$/i.test(text) && !/\bspells\b/.test(text);
