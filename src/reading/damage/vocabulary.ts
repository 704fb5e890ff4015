import { abilities } from "../../actions/abilities";
import { damageTypes } from "../../actions/damage-types";
import type { Game } from "../../actions/parts";
import { formulaPattern } from "../prose/formulas";

/** How one game writes damage. Each string is a pattern. */
export interface Vocabulary {
  formula: string;
  /** What may stand after an amount as its type. */
  type: string;
  /** What else may, in a text that is known to be all damage. */
  looseType?: string;
  /** Types that are never part of a hit's total. */
  apart?: RegExp;
  /** Whether a critical hit leaves this part as it is. */
  isRolledOnce(place: number, type: string): boolean;
  /** Its hits list effects among their amounts, as in "1d8 plus grab and 1d6 acid". */
  listsEffects: boolean;
}

const anyOf = (types: string[]): string => `(?:${types.join("|")})`;
const choiceOf = (type: string): string => `${type}(?:(?:,? +(?:or|and) |,? +|/| damage or )${type})*`;
/** Text from a PDF may have a ligature. */
const typesOf = (game: Game): string => anyOf([...damageTypes[game], "ﬁre"]);

const withNumbers = String.raw`(?<![\w.])\d{1,3}d\d{1,3}(?: ?[+\-−–] ?\d{1,3}(?![\dd]))*`;
const joiningWords = "(?:plus|and|or|damage|if|when|against|to|on|per|vs|instead|rounds?|minutes?)";
/** Publishers make up types, so any one word will do where nothing else follows it. */
const madeUp = String.raw`(?!${joiningWords}\b|${abilities.join("|")})[a-z]{3,}(?=(?: damage)?(?: ?(?:$|[.,;()])| (?:plus|and|or)\b))`;
const initials = "(?:So|[ABCEFPS])";

export const vocabularies: Record<Game, Vocabulary> = {
  dnd5e: {
    formula: formulaPattern,
    type: choiceOf(typesOf("dnd5e")),
    isRolledOnce: () => false,
    listsEffects: false,
  },
  pathfinder1: {
    formula: withNumbers,
    type: choiceOf(`${typesOf("pathfinder1")}(?: energy)?`),
    isRolledOnce: (place) => place > 0,
    listsEffects: true,
  },
  pathfinder2: {
    formula: String.raw`(?<![\w.])\d{1,3}d\d{1,3}(?: ?[+\-−–] ?\d{1,3}(?:d\d{1,3})?(?!\w))*`,
    type: `(?:(?:persistent |splash )?${choiceOf(typesOf("pathfinder2"))}(?: splash)?|splash)`,
    looseType: `(?:persistent )?${madeUp}|persistent`,
    apart: /^persistent|bleed/,
    isRolledOnce: (_place, type) => type.includes("splash"),
    listsEffects: true,
  },
  other: {
    formula: withNumbers,
    type: choiceOf(typesOf("other")),
    // Starfinder writes "B & F".
    looseType: String.raw`${initials}(?:(?: ?& ?| or |, )${initials})*`,
    isRolledOnce: () => false,
    listsEffects: true,
  },
};

/** For the rules of spells, which name 5e's types alone. */
export const fifthEditionTypes = damageTypes.dnd5e.join("|");
