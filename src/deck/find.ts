import type { Game, Mode } from "../actions/parts";
import { limits } from "../base/limits";
import { ifReadable, refuse } from "../base/refusal";
import type { Sheet } from "../creatures/sheet";
import { add, folded } from "../dice/build";
import { parseDice } from "../dice/parse";
import { printDice } from "../dice/print";
import type { Dice } from "../dice/types";
import { repeated } from "./attack-actions";
import type { Choice, Row } from "./row";

// What is typed in "Find a roll".

export interface Query {
  words: string[];
  /** `+2` or `-1d4`, for this roll alone. */
  bonus?: Dice;
  mode?: Mode;
  /** From `x2`: how many attacks. */
  times?: number;
  /** Why nothing may be rolled yet. */
  problem?: string;
}

export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}|['’]/gu, "")
    .toLowerCase()
    .match(/\p{L}+|\p{N}+/gu) ?? [];

export function readQuery(written: string): Query {
  const timesWord = /\s[x×*] ?(\d{1,3})(?=$|[\s+-])|[×*] ?(\d{1,3})\b|^\s*(\d{1,3}) ?[x×*]\s/i;
  const count = timesWord.exec(written)?.slice(1).join("");
  const query = queryWithoutCount(written.replace(timesWord, " "));
  const times = Number(count ?? 1);
  if (times < 1 || times > limits.attacksOnCard)
    return { ...query, problem: `A card holds from 1 to ${limits.attacksOnCard} attacks.` };
  return times > 1 ? { ...query, times } : query;
}

function queryWithoutCount(typed: string): Query {
  // A hyphen inside a name, as in "two-handed", starts no bonus.
  const [, name = "", added = ""] = /^(.*?)((?:\+|(?<=\s)[-−]|[-−](?=\d)).*)?$/s.exec(typed.trim()) ?? [];
  const modeWord = /\s(adv|dis)(?:antage|advantage)?(?=\s|$)/i;
  const said = modeWord.exec(name + added)?.[1]?.toLowerCase();
  const words = wordsOf(name.replace(modeWord, ""));
  const formula = added.replace(modeWord, "").trim();
  const mode = said === undefined ? undefined : said === "adv" ? "advantage" : "disadvantage";
  // "+1 longsword" is a name.
  if (words.length === 0) return { words: wordsOf(typed), mode };
  const bonus = formula ? ifReadable(() => parseDice(`0${formula.replace("−", "-")}`)) : undefined;
  return formula && !bonus
    ? { words, mode, problem: `Cannot add “${formula}”. Write +2, -1 or +1d4.` }
    : { words, mode, bonus };
}

/** Each typed word must start one of `words`, and a number be one. Returns the others. */
const unmatched = (typed: string[], words: string[]): string[] =>
  typed.filter((one) => !words.some((word) => (/^\d/.test(one) ? word === one : word.startsWith(one))));

/** Lower is better: the whole name, its start, or the start of a later word. Undefined if the first word is not in it. */
export function fitOf([first = "", ...rest]: string[], name: string): number | undefined {
  const words = wordsOf(name);
  if ([first, ...rest].join(" ") === words.join(" ")) return 0;
  if (words[0]?.startsWith(first)) return 1;
  if (words.some((word) => word.startsWith(first))) return 2;
  // "firebolt", and "mm" for Magic Missile.
  const isShort = first.length > 1 && words.map((word) => word.charAt(0)).join("") === first;
  return isShort || words.join("").startsWith(first) ? 3 : undefined;
}

/** For what has only a name, such as an effect or a macro. */
export const fitOfWhole = (typed: string[], name: string): number | undefined =>
  unmatched(typed.slice(1), wordsOf(name)).length === 0 ? fitOf(typed, name) : undefined;

export interface Found {
  row: Row;
  variant?: string;
  choice: Choice;
  fit: number;
}

function foundIn(row: Row, { words: typed, times, bonus }: Query, game: Game): Found[] {
  const fit = fitOf(typed, row.name);
  if (fit === undefined) return [];
  const more = unmatched(typed.slice(1), wordsOf(row.name));
  const variant = row.variants?.find((one) => unmatched(more, wordsOf(one)).length < more.length);
  const rest = unmatched(more, wordsOf(variant ?? ""));
  // "longsword 2" means two attacks, but after a spell a number is a level.
  const play = /^[2-9]$/.test(rest.at(-1) ?? "") ? row.choices()[0]?.play : undefined;
  const count =
    !row.variants && play?.kind === "attack" && play.source !== "spellAttack" ? Number(rest.pop()) : times;
  const choice = row
    .choices(variant)
    .find((one) => unmatched(rest, wordsOf(`${one.caption} ${one.play.label}`)).length === 0);
  const whole = choice && count ? repeated({ row, choice }, count, game) : choice;
  // What rolls no dice takes no bonus, so its place goes to what does.
  return whole ? [{ row, variant, choice: whole, fit: bonus && whole.play.kind === "card" ? 9 : fit }] : [];
}

/** Among equal fits: favourites, this character's most used, and then what anyone rolls most. */
const usage: Row["section"][] = ["Attacks", "Skills", "Saves", "Abilities", "Spells", "Features"];

export function find(
  rows: Row[],
  query: Query,
  { own, game }: Pick<Sheet, "own" | "game">,
  mostUsed: string[] = [],
): Found[] {
  const { favourites = [] } = own ?? {};
  const rank = ({ row, fit }: Found): number =>
    fit * 1000 +
    Number(!favourites.includes(row.key)) * 100 +
    Number(!mostUsed.includes(row.key)) * 50 +
    usage.indexOf(row.section) * 2 +
    Number(!row.ownId);
  return rows.flatMap((row) => foundIn(row, query, game)).sort((first, second) => rank(first) - rank(second));
}

/** The card says what was added, since nobody could tell from the sum. */
export function withBonus(choice: Choice, bonus: Dice | undefined): Choice {
  const { play } = choice;
  if (!bonus) return choice;
  const { attackAction } = choice;
  if (attackAction) {
    const plays = attackAction.plays.map((one) => withBonus({ caption: "", play: one }, bonus).play);
    return { ...choice, attackAction: { ...attackAction, plays } };
  }
  if (play.kind === "card") refuse(`${play.name} rolls no dice, so nothing can be added.`);
  const rolls = play.rolls.map((roll, index) =>
    index ? roll : { ...roll, dice: folded(add(roll.dice, bonus)) },
  );
  // An attack's note is shown again with its damage, which gets no bonus.
  const added = printDice(bonus).replace(/^(?!-)/, "+") + (play.kind === "attack" ? " to hit" : "");
  const note = [play.note, `With ${added}.`].filter(Boolean).join(" ");
  return { ...choice, play: { ...play, rolls, note } };
}
