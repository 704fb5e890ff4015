import type { Roll } from "../../actions/parts";
import { limits } from "../../base/limits";
import { add, sumOf, termsOf } from "../../dice/build";
import type { Dice } from "../../dice/types";
import { fifthEditionTypes } from "../damage/vocabulary";
import { diceInProse, formulaPattern } from "../prose/formulas";

// Each function gives the rolls at the level asked for, or undefined when the text scales in a way it cannot read.

const amount = String.raw`(${formulaPattern}|\d+\b)`;
const anyDice = new RegExp(formulaPattern, "g");
export const mayScale =
  /\dd\w?\d|\bd\d|\bdie\b|\bdice\b|(damage|healing|hit points)[^.]{0,200}\b(increas|doubl|tripl|additional|extra|more\b|maxim)|(increas|doubl|tripl|additional|extra|more\b)[^.]{0,200}(damage|healing|hit points)/i;

export const countWords = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** `8d6` plus twice `1d6` is `10d6`. */
export function increased(dice: Dice, step: Dice, times: number): Dice | undefined {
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
  const named = subject.toLowerCase().match(new RegExp(fifthEditionTypes, "g")) ?? [];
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
    /(?:for (?:each|every)|per) (two )?(?:(?:spell )?(?:slot )?levels? (?:of the slot )?(?:above|beyond|higher than)|level of higher spell slot) (?:the |level )?(\d)/i.exec(
      higher,
    ) ?? [];
  return from ? Math.max(0, Math.floor((slot - Number(from)) / (two ? 2 : 1))) : undefined;
}

interface Increase {
  /** The words that say what grows. */
  subject: string;
  step: Dice;
}

const growth = String.raw`(?:increases? by (?:an additional )?|roll an additional |gains? (?=\d+ additional)|(?:deals?|takes?|regains?|restores?|heals?) an (?:extra|additional) )${amount}`;

/** Each "increases by … for each slot level". Undefined if the text has other dice, or a cap. */
function increasesIn(higher: string): Increase[] | undefined {
  const found = [...higher.matchAll(new RegExp(growth, "gi"))];
  if (
    found.length > 6 ||
    found.filter(([, step]) => step?.includes("d")).length !== (higher.match(anyDice) ?? []).length
  )
    return undefined;
  const increases: Increase[] = [];
  let from = 0;
  for (const { 0: whole, 1: written = "", index } of found) {
    const follows = higher.slice(index + whole.length);
    const [tail, what = ""] =
      /^( additional temporary hit points| (?:\w+ )?damage| hit points)?,? (?:for (?:each|every)|per|and the)/i.exec(
        follows,
      ) ?? [];
    const subject = `${higher.slice(from, index).split(/[.,]/).at(-1)}${what}`;
    from = index + whole.length;
    if (!/damage|healing|hit points|roll an|gain/i.test(subject + whole)) continue;
    const step = diceInProse(written);
    if (!step || !tail || /\b(maximum|up to|at most)\b/i.test(follows.split(".")[0] ?? "")) return undefined;
    increases.push({ subject, step });
  }
  return increases;
}

const isForFirst = ({ subject }: Increase): boolean => /appears|initial/i.test(subject.replace(/\(.*\)/, ""));
const isForLater = ({ subject }: Increase): boolean =>
  /\b(later|subsequent|secondary|ongoing)\b/i.test(subject.replace(/\(.*\)/, ""));

export function atSlot(rolls: Roll[], higher: string, slot: number): Roll[] | undefined {
  if (!mayScale.test(higher)) return rolls;
  const times = stepsAbove(higher, slot);
  const increases = increasesIn(higher) ?? [];
  // Of several, only one that says it is for the spell's first effect is ours.
  const [own, second] = increases.length > 1 ? increases.filter(isForFirst) : increases;
  if (times === undefined || !own || second || isForLater(own)) return undefined;
  return times === 0 ? rolls : scaled(rolls, own.subject, own.step, times);
}

/** For the amount at `place` among all of a spell's, which is not its plain effect. */
export function otherAtSlot(
  roll: Roll,
  place: number,
  all: Roll[],
  higher: string,
  slot: number,
): Dice | undefined {
  const times = stepsAbove(higher, slot);
  const [only, second] = increasesIn(higher) ?? [];
  if (times === undefined || !only || second) return undefined;
  const named = only.subject.toLowerCase().match(new RegExp(fifthEditionTypes, "g"));
  const isOfNamedType = ({ type = "" }: Roll): boolean => !named || named.some((name) => type.includes(name));
  const grows = (yes: boolean): Dice | undefined =>
    yes && times > 0 ? increased(roll.dice, only.step, times) : roll.dice;
  if (!isOfNamedType(roll)) return roll.dice;
  if (/\b(both|each|all)\b/i.test(only.subject) || all.filter(isOfNamedType).length === 1)
    return grows(!isForLater(only) || place > 0);
  return isForFirst(only) ? grows(place === 0) : isForLater(only) ? grows(place > 0) : undefined;
}

/** "The damage increases by 1d6 when you reach 5th, 11th, and 17th level." */
function byEqualSteps(rolls: Roll[], upgrade: string, level: number): Roll[] | undefined {
  const pattern = String.raw`([^.]{0,80}damage) increases by (${formulaPattern}) (?:when you reach|at) ((?:levels? |\d+(?:\w\w)?|,? and |, |again at | level)+)\.?\s*$`;
  const [, subject = "", written = "", levels = ""] =
    new RegExp(pattern, "i").exec(upgrade.slice(-300)) ?? [];
  const step = diceInProse(written);
  if (!step || upgrade.match(anyDice)?.length !== 1) return undefined;
  const times = (levels.match(/\d+/g) ?? []).filter((from) => Number(from) <= level).length;
  return times === 0 ? rolls : scaled(rolls, subject, step, times);
}

export function atCharacterLevel(
  rolls: Roll[],
  upgrade: string,
  level: number | undefined,
): Roll[] | undefined {
  if (!mayScale.test(upgrade)) return rolls;
  const tiers = [
    ...upgrade.matchAll(new RegExp(String.raw`\b(\d{1,2})(?:\w\w(?: level)?)? \((${formulaPattern})\)`, "g")),
  ];
  const [only, second] = rolls;
  if (level !== undefined && tiers.length === 0) return byEqualSteps(rolls, upgrade, level);
  if (level === undefined || !only || second) return undefined;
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
