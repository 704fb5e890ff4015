import type { Roll } from "../action";
import { add, sumOf, termsOf } from "../dice/build";
import type { Dice } from "../dice/types";
import { limits } from "../limits";
import { damageTypes, diceInProse, formulaPattern } from "../prose";

// Each function gives the rolls at the level asked for, or undefined when the text scales in a way it cannot read.

const amount = String.raw`(${formulaPattern}|\d+\b)`;
const anyDice = new RegExp(formulaPattern, "g");
const mayScale =
  /\d\w*d\w*\d|\bdie\b|\bdice\b|(damage|healing|hit points)[^.]*\b(increas|doubl|tripl|additional|extra|more\b|maxim)|(increas|doubl|tripl|additional|extra|more\b)[^.]*(damage|healing|hit points)/i;

export const countWords = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** `8d6` plus twice `1d6` is `10d6`. */
function increased(dice: Dice, step: Dice, times: number): Dice | undefined {
  let terms = termsOf(dice);
  for (const { sign, dice: extra } of termsOf(step)) {
    if (sign < 0 || (extra.type !== "pool" && extra.type !== "constant")) return undefined;
    const index = terms.findIndex(
      ({ sign, dice: part }) =>
        sign > 0 &&
        part.type === extra.type &&
        (!("sides" in part) || ("sides" in extra && part.sides === extra.sides)),
    );
    const part = terms[index]?.dice;
    const grown: Dice =
      extra.type === "pool"
        ? { ...extra, count: extra.count * times + (part?.type === "pool" ? part.count : 0) }
        : { ...extra, value: extra.value * times + (part?.type === "constant" ? part.value : 0) };
    if (grown.type === "pool" && grown.count > limits.diceCount) return undefined;
    terms = index < 0 ? termsOf(add(sumOf(terms), grown)) : terms.with(index, { sign: 1, dice: grown });
  }
  return sumOf(terms);
}

/** Applies "the fire damage increases by 1d6" to the part that `subject` names. */
function scaled(rolls: Roll[], subject: string, step: Dice, times: number): Roll[] | undefined {
  const named = subject.toLowerCase().match(new RegExp(damageTypes, "g")) ?? [];
  const every = /\b(both|each|all)\b/i.test(subject);
  if (named.length > 1 && /\bor\b/.test(subject)) {
    const dice = increased(add(), step, times);
    return dice && [...rolls, { dice, type: named.join(" or ") }];
  }
  const targets =
    named.length > 0 ? rolls.filter(({ type }) => named.some((name) => type?.includes(name))) : rolls;
  if (targets.length === 0 || (targets.length > 1 && !every && named.length < targets.length))
    return undefined;
  const grown = rolls.map((roll) => ({
    ...roll,
    dice: targets.includes(roll) ? increased(roll.dice, step, times) : roll.dice,
  }));
  return grown.every((roll): roll is Roll => !!roll.dice) ? grown : undefined;
}

/** How many steps a slot is above the level that the text counts from. */
export function stepsAbove(higher: string, slot: number): number | undefined {
  const [, two, from] =
    /for (?:each|every) (two )?(?:spell )?slot levels? above (?:the )?(\d)/i.exec(higher) ?? [];
  return from ? Math.max(0, Math.floor((slot - Number(from)) / (two ? 2 : 1))) : undefined;
}

export function atSlot(rolls: Roll[], higher: string, slot: number): Roll[] | undefined {
  if (!mayScale.test(higher)) return rolls;
  const times = stepsAbove(higher, slot);
  const growth = String.raw`(?:increases? by (?:an additional )?|roll an additional |gains? (?=\d+ additional))${amount}`;
  const increases = [...higher.matchAll(new RegExp(`([^.,]*?)${growth}`, "gi"))];
  const withDice = increases.filter(([, , step]) => step?.includes("d"));
  if (times === undefined || withDice.length !== (higher.match(anyDice) ?? []).length) return undefined;
  const relevant = increases.filter(([whole]) => /damage|healing|hit points|roll an|gain/i.test(whole));
  // Of several, only one that says it is for the spell's first effect is ours.
  const [own, second] =
    relevant.length > 1 ? relevant.filter(([, subject]) => /appears|initial/i.test(subject ?? "")) : relevant;
  if (!own || second || /\b(later|subsequent|secondary|ongoing)\b/i.test(own[1]?.replace(/\(.*\)/, "") ?? ""))
    return undefined;
  const step = diceInProse(own[2] ?? "");
  const follows = higher.slice(own.index + own[0].length);
  if (!step || !/^( additional temporary hit points)?,? (for (each|every)|and the)/i.test(follows))
    return undefined;
  if (/\b(maximum|up to|at most)\b/i.test(follows.split(".")[0] ?? "")) return undefined;
  return times === 0 ? rolls : scaled(rolls, own[1] ?? "", step, times);
}

export function atCharacterLevel(
  rolls: Roll[],
  upgrade: string,
  level: number | undefined,
): Roll[] | undefined {
  if (!mayScale.test(upgrade)) return rolls;
  const tiers = [
    ...upgrade.matchAll(new RegExp(String.raw`(\d+)(?:\w\w level)? \((${formulaPattern})\)`, "g")),
  ];
  const [only, second] = rolls;
  if (level === undefined || !only || second || tiers.length === 0) return undefined;
  if (tiers.length + 1 !== (upgrade.match(anyDice) ?? []).length) return undefined;
  const [, , formula] = tiers.findLast(([, from]) => Number(from) <= level) ?? [];
  if (!formula) return rolls;
  const dice = diceInProse(formula);
  // The tier gives the dice alone; a modifier on top of them stays.
  const flat = termsOf(only.dice).filter((term) => term.dice.type === "constant");
  return dice && (dice.type === "pool" || flat.length === 0)
    ? [{ ...only, dice: add(dice, sumOf(flat)) }]
    : undefined;
}
