// The rows that a query finds.

import type { Game } from "../actions/parts";
import { refuse } from "../base/refusal";
import type { Sheet } from "../creatures/sheet";
import { add, folded } from "../dice/build";
import { printDice } from "../dice/print";
import type { Dice } from "../dice/types";
import { weaponNameIn } from "../rules/weapons";
import { repeated } from "./attack-actions";
import { fitOf, unmatched } from "./name-fit";
import type { Query } from "./query";
import type { Choice, Row } from "./row";

export interface Found {
  row: Row;
  variant?: string;
  choice: Choice;
  fit: number;
}

function foundIn(row: Row, { words: typed, times, bonus }: Query, game: Game): Found[] {
  const fit = fitOf(typed, row.name, row.section === "Attacks" ? weaponNameIn(row.name) : undefined);
  if (fit === undefined) return [];
  const more = unmatched(typed.slice(1), row.name);
  const variant = row.variants?.find((one) => unmatched(more, one).length < more.length);
  const rest = unmatched(more, variant ?? "");
  // "longsword 2" means two attacks, but after a spell a number is a level.
  const play = /^[2-9]$/.test(rest.at(-1) ?? "") ? row.choices()[0]?.play : undefined;
  const count =
    !row.variants && play?.kind === "attack" && play.source !== "spellAttack" ? Number(rest.pop()) : times;
  const choice = row
    .choices(variant)
    .find((one) => unmatched(rest, `${one.caption} ${one.play.label}`).length === 0);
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

export const addedInWords = (bonus: Dice): string => printDice(bonus).replace(/^(?!-)/, "+");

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
  const added = addedInWords(bonus) + (play.kind === "attack" ? " to hit" : "");
  const note = [play.note, `With ${added}.`].filter(Boolean).join(" ");
  return { ...choice, play: { ...play, rolls, note } };
}
