import type { Ability } from "../../actions/abilities";
import type { Edition } from "../../creatures/profile";
import type { Change, Effect, Modifier } from "../effect";

// Features are names and numbers. These are the words in which the tables give them.

/** What an amount may depend on. */
export interface Standing {
  /** In the feature's class, or the character's for any other feature. */
  level: number;
  levelIn(className: string): number;
  proficiency: number;
  /** All that may name a subclass, in lower case. */
  subclass: string;
  /** NaN until a tab with the scores has been open. */
  modifier(ability: Ability): number;
}

export interface Feature {
  name: string;
  /** What sheets call it besides. */
  also?: string[];
  /** Missing if it is the same in both. */
  edition?: Edition;
  /** The level from which the class, the subclass or the species has it. Without one, the sheet must list it. */
  from?: number;
  /** The subclass or the species. */
  of?: RegExp;
  /** `always` is on unasked. The others are choices, for as long as an effect lasts. */
  use: "always" | "eachTurn" | Effect["lasts"];
  rounds?: number;
  amount?: (standing: Standing) => string | number;
  /** The amount for a spell slot of each level. */
  bySlot?: (slot: number) => string;
  /** Missing for one that is a preset too. */
  does?: Modifier[] | ((standing: Standing) => Modifier[]);
  /** A site that works out a spell's dice has this in them. */
  inSpellDice?: boolean;
  /** It takes the place of this one. */
  replaces?: string;
}

type Kind = Modifier["rolls"][number];
type Limits = Pick<Modifier, "only" | "ability" | "label" | "deals">;

export const d20Rolls: Kind[] = ["attack", "save", "check", "initiative"];
export const checks: Kind[] = ["check", "initiative"];

export const on = (rolls: Kind[], change: Change, limits: Limits = {}): Modifier[] => [
  { rolls, change, ...limits },
];

/** Adds the feature's amount. */
export const adds = (rolls: Kind[], limits?: Limits): Modifier[] => on(rolls, { type: "add" }, limits);

export const damage = (only?: Modifier["only"], damageType?: string): Modifier[] =>
  on(["damage"], { type: "add", damageType }, { only });

export const advantage = (rolls: Kind[], limits?: Limits): Modifier[] =>
  on(rolls, { type: "advantage" }, limits);

export const weaponDiceOnCritical = (value: number, only: Modifier["only"]): Modifier[] =>
  on(["damage"], { type: "onCritical", value }, { only });

export const toSkills = (...skills: string[]): Modifier[] =>
  skills.flatMap((label) => adds(["check"], { label }));

/** A sheet's skills and initiative have such a bonus in them already, and its ability modifiers do not. */
export const toPlainChecks = (some: readonly Ability[]): Modifier[] =>
  some.flatMap((ability) => adds(["check"], { ability, only: "plain" }));

/** Each amount holds from its level on. */
export const byLevel =
  (amounts: Record<number, string>) =>
  ({ level }: Standing): string =>
    Object.entries(amounts).findLast(([from], index) => level >= Number(from) || index === 0)?.[1] ?? "";

export const fixed = (amount: string) => (): string => amount;

export const modifierOf =
  (ability: Ability, least = -Infinity) =>
  (standing: Standing): number =>
    Math.max(least, standing.modifier(ability));

export const proficiencyBonus = ({ proficiency }: Standing): number => proficiency;
