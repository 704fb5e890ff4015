import type { Action, AnyRoll, Unowned } from "../actions/action";
import type { OpenQuestion } from "../actions/open-question";
import type { Roll } from "../actions/parts";
import { nameKey } from "../base/text";
import type { Cost } from "../creatures/counter";
import type { ActionTime } from "../creatures/entry";
import { termsOf } from "../dice/build";
import { printDice } from "../dice/print";
import type { WeaponTraits } from "../rules/games/second-edition-weapons";

// What the deck and a file's page show of a Sheet. It is worked out at each use, and never stored.

export const sections = ["Attacks", "Spells", "Saves", "Skills", "Abilities", "Features"] as const;

export type Play = Unowned<Action>;

/** One thing to press. */
export interface Choice {
  caption: string;
  /** What it asks for. */
  play: Play;
  /** The card that tells of the cast, before `play`. */
  announcement?: Play;
  isCast?: boolean;
  /** The level of the slot that it uses. */
  slot?: number;
  /** What it uses up besides. */
  costs?: Cost[];
  /** Whether its spell needs concentration, where the table says. */
  concentrates?: boolean;
  /** How many attacks like `play` it makes at once, as a spell with rays does. */
  times?: number;
  /** For several attacks that may differ. `play` is the first. */
  attackAction?: { label: string; plays: Play[] };
}

export interface Row {
  /** The same for as long as the sheet lists it. */
  key: string;
  section: (typeof sections)[number];
  name: string;
  /** In place of its section's: "Legendary actions". */
  heading?: string;
  /** What a stat block says of it. */
  text?: string;
  /** What it takes of a turn. */
  time?: ActionTime;
  /** It is a spell of which only the name is known. */
  isUnknown?: boolean;
  /** A spell's own. */
  level?: number;
  /** The levels at which it can be cast, or the skills that it can be rolled with. The first is the usual one. */
  variants?: string[];
  /** The first is what the row's name does. */
  choices(variant?: string): Choice[];
  /** The sheet has changed since this was last seen. */
  isStale?: boolean;
  /** The id of the user's own roll. */
  ownId?: string;
  /** The user has corrected it. */
  isCorrected?: boolean;
  /** The file's weapon, whose traits the user may mark. */
  weapon?: string;
  /** Its base weapon's, over which the user's marks win. */
  traits?: WeaponTraits;
  /** What must be answered before any of its choices is rolled. */
  questions?: OpenQuestion[];
  /** What the user should know before they roll it. */
  remark?: string;
}

/** A row before it has been told from its namesakes. */
export type Listed = Omit<Row, "key">;

export const rowKey = (section: Row["section"], name: string): string => `${section} ${nameKey(name)}`;

export function withKeys(rows: Listed[]): Row[] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const key = row.ownId ?? rowKey(row.section, row.name);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return { ...row, key: count > 1 ? `${key} #${count}` : key };
  });
}

/** Spells are read for each level only when that is asked for. */
export function remembering(choices: Row["choices"]): Row["choices"] {
  const known = new Map<string | undefined, Choice[]>();
  return (variant) => known.get(variant) ?? known.set(variant, choices(variant)).get(variant) ?? [];
}

export const rollsOf = (play: Play): Roll[] => (play.kind === "card" ? [] : play.rolls);

/** "+5" for a d20 with a bonus, and otherwise the formula. */
export function printedAs(rolls: Roll[], withTypes = false): string {
  return rolls
    .map(({ dice, type }) => {
      const formula = printDice(dice);
      const isD20 = termsOf(dice).length <= 2 && /^1d20([+-]\d+)?$/.test(formula);
      return isD20 ? formula.slice(4) || "+0" : [formula, withTypes && type].filter(Boolean).join(" ");
    })
    .join(withTypes ? " plus " : " + ");
}

/** The numbers beside a choice: "+5", or "8d6 · DC 14". One that is not settled ends in "?". */
export function numbersOf({ play, announcement, times, attackAction }: Choice): string {
  if (attackAction) return attackAction.plays.map((one) => numbersOf({ caption: "", play: one })).join(" ");
  // A critical hit's dice are multiplied only when it is rolled.
  if (play.kind === "damage" && play.toMultiply) return "";
  const save = [play, announcement].flatMap((one) => one?.fields ?? []).find((field) => field.save)?.save;
  const isOpen = rollsOf(play).some(({ missing, questions }) => missing ?? questions);
  const all = rollsOf(play).map((roll) => printedAs([roll], true));
  const darts = all.length > 1 && new Set(all).size === 1 ? all.length : undefined;
  const printed = printedAs(rollsOf(play).slice(0, darts && 1)).replaceAll("-", "−") + (isOpen ? "?" : "");
  const dice = (times ?? darts) ? `${printed} ×${times ?? darts}` : printed;
  return [dice, save && `DC ${save.difficulty}`].filter(Boolean).join(" · ");
}

/** What a button is called that has only its roll to go by. */
export function choiceOf(play: Play): Choice {
  const { kind, hands, source } = play as Partial<AnyRoll>;
  if (play.kind === "card") return { play, caption: play.text ? "Text" : "Card" };
  if (kind === "damage")
    return { play, caption: source === "rider" ? "Extra" : hands === 2 ? "Two hands" : "Damage" };
  return { play, caption: kind === "attack" ? "Attack" : kind === "healing" ? "Healing" : "Roll" };
}

/** What a choice is called by itself: "Stealth", "Dagger damage", "Cast Fireball". */
export function titleOf({ name }: Pick<Row, "name">, { caption, play, attackAction }: Choice): string {
  if (attackAction) return attackAction.label;
  if (caption === "Again") return `${name} again`;
  if (caption === "Use") return `Use ${name}`;
  if (caption === "Cast") return `Cast ${name}`;
  if (caption === "Critical") return `${name} critical`;
  if (caption === "Roll") return play.kind === "initiative" ? play.label : name;
  const isInLabel = play.label.toLowerCase().includes(` ${caption.toLowerCase()}`);
  return isInLabel ? play.label : `${name}: ${caption}`;
}
