import { abilities } from "../../actions/abilities";
import type { OpenQuestion } from "../../actions/open-question";
import type { Game } from "../../actions/parts";
import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { add, pool, signed } from "../../dice/build";
import { printDice } from "../../dice/print";
import type { Dice } from "../../dice/types";
import { damageWordsIn, type Amount } from "../damage/amounts";
import { fifthEditionTypes } from "../damage/vocabulary";
import {
  diceInProse,
  diePattern,
  fitsAverage,
  formulaPattern,
  proficiencyPattern,
  restOfSum,
  signPattern,
  startOfSum,
  termPattern,
} from "./formulas";

/** A roll that a sentence calls for. */
export interface ProseRoll extends Amount {
  kind: "attack" | "damage" | "healing" | "recharge" | "roll";
  note?: string;
  /** What the text adds that is not in the dice, in its own words. */
  leftOut?: string[];
  /** The dice that stand in the text, where the proficiency bonus has been added to them. */
  written?: Dice;
}

/** Dice that cannot be rolled as they stand, such as `Xd6`. */
export interface Unread {
  text: string;
  start: number;
  end: number;
}

export interface Prose {
  text: string;
  game: Game;
  rolls: ProseRoll[];
  unread: Unread[];
}

const bonus = String.raw`(?<![\w+\-−–])(?:${signPattern} ?)?\d{1,3}(?![\dd])(?:${termPattern}){0,5}`;
const addedInWords = String.raw`(?: ?(?:\+|plus) [^.,;()]{1,40}?)?`;
const flat = String.raw`\d{1,4}(?: \(\d+(?: ?${signPattern} ?\d+)?\))?`;
const countWords = ["two", "three", "four", "five", "six"];

const rollPattern = new RegExp(
  [
    String.raw`(?<counted>\b(?:\d{1,3}|${countWords.join("|")}) d\d{1,3}(?:s?\b)(?:${termPattern}){0,5})`,
    String.raw`(?<variable>(?:\(PB\)|\bPB|\b[XN]|(?<=\)))d\d{1,3}\b|(?<=\bnumber of )d\d{1,3}s?\b)`,
    `(?<formula>${formulaPattern})`,
    String.raw`(?<hit>${bonus})(?=${addedInWords} to hit)`,
    String.raw`(?<=Attack(?: Roll)? ?: {0,4})(?=${signPattern})(?<bonus>${bonus})`,
    String.raw`Recharge (?<recharge>[1-6])(?:[-–]6)?\b`,
    String.raw`(?<=Hit ?:? {0,4}|(?:target|creature|ft|feet|\))\. |(?:\bplus|\band|\bor|\+) )(?<flat>${flat})(?= (?:(?:${fifthEditionTypes})\b|damage))`,
    String.raw`(?<other>\b(?!d\d+s\b)${diePattern}(?![a-z]{2}))`,
  ].join("|"),
  "gi",
);

const damageBefore = new RegExp(
  String.raw`(?:(${fifthEditionTypes}) )?damage (?:\w+ ){0,3}equal to \(?$`,
  "i",
);
const proficiencyTerm = new RegExp(
  String.raw`^ ?(?:\+|plus) ?${proficiencyPattern}(?! ?[×*/]| (?:x|times)\b)`,
  "i",
);
/** How far the reader looks to either side of a formula. It keeps the time linear. */
const reach = 160;
const mostRolls = 100;

const listed = (lead: string, words: string[]): string | undefined =>
  words.length > 0 ? `${lead}: ${words.join("; ")}.` : undefined;

/** For words that change a hit only in some cases. */
export const inSomeCases = (words: string[]): string | undefined => listed("Only in some cases", words);
/** For amounts elsewhere in a text, which are no part of the roll and have no button. */
export const notRolled = (words: string[]): string | undefined =>
  listed("The text also has, with no button", words);

const quantity = new RegExp(
  String.raw`\d|\b(?:levels?|modifiers?|mod|bonus|score|PB|X|number|half|twice|double|equal|amount|damage|dic?e|ranks?|HD|str|dex|con|int|wis|cha|${abilities.join("|")})\b`,
  "i",
);

/** The dice are whole by themselves where they are a rate, ride on a weapon's own damage, or come "plus poison". */
function leftOutOf(leftOut: string[], around = ""): Pick<ProseRoll, "leftOut" | "missing" | "note"> {
  const rates = leftOut.filter((words) => /^(?:per|for each|for every) /i.test(words));
  const apart = leftOut.filter((words) => /^(?:your|its|the) (?:[a-z'’]+ ){1,3}damage$/i.test(words));
  const isJoinedByWord = (words: string): boolean =>
    around.includes(`plus ${words}`) || around.includes(`${words} plus`);
  const effects = leftOut.filter((words) => !quantity.test(words) && isJoinedByWord(words));
  const missing = leftOut.filter((words) => ![...rates, ...apart, ...effects].includes(words));
  const notes = [
    ...rates.map((rate) => `Roll it once ${rate}.`),
    ...effects.flatMap((effect) => (around.includes(`plus ${effect}`) ? `Plus ${effect}.` : [])),
    listed("Rolled apart", apart),
  ];
  return {
    leftOut,
    missing: missing.length > 0 ? missing : undefined,
    note: notes.filter(Boolean).join(" ") || undefined,
  };
}

/** Where a printed average and its dice disagree, one of them is a slip, and only the user can say which. */
function averageQuestions(before: string, dice: Dice, after: string): OpenQuestion[] | undefined {
  const average = Number(/(?<![\w,.+-])(\d{1,3}) ?\($/.exec(before)?.[1]);
  if (!average || !after.startsWith(")") || fitsAverage(dice, average)) return undefined;
  const formula = shorten(printDice(dice), limits.titleLength);
  const options = [
    { value: "dice", caption: `Roll ${formula}` },
    { value: "average", caption: `Use ${average}`, instead: average },
  ];
  return [
    {
      id: `average ${average} ${formula}`,
      text: `The text gives ${average} as the average of ${formula}, which does not fit.`,
      options,
    },
  ];
}

class ProseReader {
  constructor(
    private readonly text: string,
    private readonly proficiency: number | undefined,
    private readonly game: Game,
  ) {}

  read({ 0: found, index: start, groups = {} }: RegExpExecArray): ProseRoll | undefined {
    const { hit, bonus: toHit = hit, recharge, counted, variable, flat: number, other } = groups;
    const place = { start, end: start + found.length };
    if (toHit) return this.attack(toHit, place);
    if (recharge) {
      const note = `Recharges on ${recharge === "6" ? "a 6" : `${recharge} or more`}.`;
      return { ...place, wordsEnd: place.end, kind: "recharge", dice: pool(1, 6), caption: "Recharge", note };
    }
    if (variable)
      return this.proficiency && /PB/.test(variable)
        ? this.amount(variable.replace(/.*(?=d)/, `${this.proficiency}`), place)
        : undefined;
    if (counted)
      return this.amount(
        counted
          .replace(/^[a-z]+/i, (word) => `${countWords.indexOf(word.toLowerCase()) + 2}`)
          .replace(/ (d\d+)s?/i, "$1"),
        place,
      );
    return other ? undefined : this.amount(number?.split(" ")[0] ?? found, place);
  }

  private after(end: number): string {
    return this.text.slice(end, end + reach);
  }

  /** Adds the proficiency bonus if the text goes on with it and the page has it. */
  private withProficiency(dice: Dice, end: number): Pick<ProseRoll, "dice" | "end" | "written"> {
    const [term] = proficiencyTerm.exec(this.after(end)) ?? [];
    return term && this.proficiency !== undefined
      ? { dice: add(dice, signed(this.proficiency)), written: dice, end: end + term.length }
      : { dice, end };
  }

  private attack(written: string, { start, end }: Pick<ProseRoll, "start" | "end">): ProseRoll | undefined {
    const added = diceInProse(written);
    if (!added) return undefined;
    const roll = this.withProficiency(add(pool(1, 20), added), end);
    const before = /\w+(?= ?$)/.exec(this.text.slice(Math.max(0, start - 20), start))?.[0];
    const leftOut = [before === "PB" && before, restOfSum(this.after(roll.end))].flatMap(
      (part) => part || [],
    );
    const wordsEnd = roll.end + (/^[^.,;()]{0,45} to hit/.exec(this.after(roll.end))?.[0].length ?? 0);
    return {
      ...roll,
      start,
      wordsEnd,
      kind: "attack",
      caption: `${this.text.slice(start, roll.end)} to hit`,
      ...leftOutOf(leftOut),
    };
  }

  private amount(formula: string, { start, end }: Pick<ProseRoll, "start" | "end">): ProseRoll | undefined {
    const dice = diceInProse(formula);
    if (!dice) return undefined;
    const roll = this.withProficiency(dice, end);
    const before = this.text.slice(Math.max(0, start - reach), start);
    const after = this.after(roll.end);
    const inSum = restOfSum(after.replace(/^\)/, ""));
    const sumLength = inSum ? after.indexOf(inSum) + inSum.length : 0;
    const words = damageWordsIn(after.slice(sumLength), this.game);
    const led = damageBefore.exec(before.slice(-60));
    const wordsEnd = roll.end + sumLength + (words?.length ?? (after[sumLength] === ")" ? 1 : 0));
    const type = words?.type ?? led?.[1]?.toLowerCase();
    const heals =
      /\b(regains?|restor\w+|heals?)\b[^.]*$/i.test(before) &&
      /hit points|\bHPs?\b/i.test(before.slice(-40) + after.slice(0, 30));
    const lead =
      /\d/.test(formula.charAt(0)) || formula.startsWith("d") ? startOfSum(before.slice(-50)) : undefined;
    const leftOut = [lead, inSum, words && restOfSum(this.after(wordsEnd))].flatMap((part) => part || []);
    return {
      ...roll,
      start,
      wordsEnd,
      kind: words || led ? "damage" : heals ? "healing" : "roll",
      type,
      caption:
        `${formula.replace(/ (?!plus|minus)(?<!plus |minus )/g, "")}${roll.written ? `+${this.proficiency}` : ""} ${type ?? ""}`.trim(),
      ...leftOutOf(leftOut, `${before.slice(-60)}${after}`),
      ...(leftOut.length === 0 && !roll.written && { questions: averageQuestions(before, dice, after) }),
    };
  }
}

/** Every roll in a piece of rules text, in reading order, and the dice in it that are not among them. */
export function readProse(written: string, proficiency?: number, game: Game = "dnd5e"): Prose {
  // Without Markdown, and of the same length, so that places in the one are places in the other.
  const text = written.replace(/\s|_|(?<![\d)] ?)\*|\*(?! ?\d)/g, " ");
  const reader = new ProseReader(text, proficiency, game);
  const prose: Prose = { text, game, rolls: [], unread: [] };
  for (const match of text.matchAll(rollPattern)) {
    if (
      match.groups?.flat &&
      !prose.rolls.some(({ kind }) => kind === "attack") &&
      !/Hit ?:? *$/i.test(text.slice(Math.max(0, match.index - 10), match.index))
    )
      continue;
    const roll = prose.rolls.length < mostRolls ? reader.read(match) : undefined;
    if (roll) prose.rolls.push(roll);
    else prose.unread.push({ text: match[0], start: match.index, end: match.index + match[0].length });
  }
  return prose;
}
