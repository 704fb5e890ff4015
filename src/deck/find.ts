import type { Mode } from "../actions/parts";
import { ifReadable, refuse } from "../base/refusal";
import { add, folded } from "../dice/build";
import { parseDice } from "../dice/parse";
import { printDice } from "../dice/print";
import type { Dice } from "../dice/types";
import type { Choice, Row } from "./row";

// What is typed in "Find a roll".

export interface Query {
  words: string[];
  /** `+2` or `-1d4`, for this roll alone. */
  bonus?: Dice;
  mode?: Mode;
  /** `-7` or `-7 fire` by itself, which wounds a fight's creature. */
  wound?: string;
  /** Why nothing may be rolled yet. */
  problem?: string;
}

export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}|['’]/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export function readQuery(typed: string): Query {
  // A hyphen inside a name, as in "two-handed", starts no bonus.
  const [, name = "", added = ""] = /^(.*?)((?:\+|(?<=\s)[-−]|[-−](?=\d)).*)?$/s.exec(typed.trim()) ?? [];
  const modeWord = /\s(adv|dis)(?:antage|advantage)?(?=\s|$)/i;
  const said = modeWord.exec(name + added)?.[1]?.toLowerCase();
  const words = wordsOf(name.replace(modeWord, ""));
  const formula = added.replace(modeWord, "").trim();
  const mode = said === undefined ? undefined : said === "adv" ? "advantage" : "disadvantage";
  // "+1 longsword" is a name, and "-8 fire" a wound.
  if (/^\s*[-−] ?\d{1,5} ?[a-z]{3}/i.test(typed)) return { words: wordsOf(typed), wound: typed.trim() };
  if (words.length === 0)
    return { words: wordsOf(typed), mode, wound: /^[-−+] ?\d{1,5}$/.exec(typed.trim())?.[0] };
  const bonus = formula ? ifReadable(() => parseDice(`0${formula.replace("−", "-")}`)) : undefined;
  return formula && !bonus
    ? { words, mode, problem: `Cannot add “${formula}”. Write +2, -1 or +1d4.` }
    : { words, mode, bonus };
}

/** Each typed word must start one of `words`. Returns those that start none. */
const unmatched = (typed: string[], words: string[]): string[] =>
  typed.filter((one) => !words.some((word) => word.startsWith(one)));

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

function foundIn(row: Row, typed: string[]): Found[] {
  const fit = fitOf(typed, row.name);
  if (fit === undefined) return [];
  const more = unmatched(typed.slice(1), wordsOf(row.name));
  const variant = row.variants?.find((one) => unmatched(more, wordsOf(one)).length < more.length);
  const rest = unmatched(more, wordsOf(variant ?? ""));
  const choice = row
    .choices(variant)
    .find(({ caption, play }) => unmatched(rest, wordsOf(`${caption} ${play.label}`)).length === 0);
  return choice ? [{ row, variant, choice, fit }] : [];
}

/** Among equal fits: favourites, the user's own rolls, then what is rolled most. */
const usage: Row["section"][] = ["Attacks", "Skills", "Saves", "Abilities", "Spells", "Features"];

export function find(rows: Row[], { words }: Query, favourites: string[] = []): Found[] {
  const rank = ({ row, fit }: Found): number =>
    fit * 1000 +
    Number(!favourites.includes(row.key)) * 100 +
    usage.indexOf(row.section) * 2 +
    Number(!row.ownId);
  return rows.flatMap((row) => foundIn(row, words)).sort((first, second) => rank(first) - rank(second));
}

/** The card says what was added, since nobody could tell from the sum. */
export function withBonus(choice: Choice, bonus: Dice | undefined): Choice {
  const { play } = choice;
  if (!bonus) return choice;
  if (play.kind === "card") refuse(`${play.name} rolls no dice, so nothing can be added.`);
  const rolls = play.rolls.map((roll, index) =>
    index ? roll : { ...roll, dice: folded(add(roll.dice, bonus)) },
  );
  // An attack's note is shown again with its damage, which gets no bonus.
  const added = printDice(bonus).replace(/^(?!-)/, "+") + (play.kind === "attack" ? " to hit" : "");
  const note = [play.note, `With ${added}.`].filter(Boolean).join(" ");
  return { ...choice, play: { ...play, rolls, note } };
}
