import { abilities } from "../../actions/abilities";
import type { Game, Roll } from "../../actions/parts";
import { diceInProse } from "../prose/formulas";
import { vocabularies } from "./vocabulary";

/** Dice or a number in a text, with the type that follows it. */
export interface Amount extends Roll {
  start: number;
  end: number;
  /** Where its type and the word "damage" end. */
  wordsEnd: number;
  /** As a button would show it: "2d6+3 fire". */
  caption: string;
}

const compiled = new Map<string, RegExp>();

function cached(name: string, compile: () => RegExp): RegExp {
  return compiled.get(name) ?? (compiled.set(name, compile()).get(name) as RegExp);
}

function damageWordsPattern(game: Game, isPhrase: boolean): string {
  const { type: known, looseType } = vocabularies[game];
  const type = isPhrase && looseType ? `${known}|${looseType}` : known;
  const isList = isPhrase && vocabularies[game].listsEffects;
  const endsBare = isList
    ? String.raw`\b`
    : String.raw` ?(?=$|[.,;)+—]| (?:plus|and|or|as well|if|when|while)\b)`;
  // In Pathfinder, "2 Con damage" or "1d6 bleed damage" is no loss of hit points.
  const untyped = isList ? "damage" : String.raw`(?!ongoing|${abilities.join("|")})(?:\w+ )?damage`;
  return String.raw`^\)? {0,3}(?:(?:extra|additional|points? of|(?:non)?magical) )*(?:(?<type>${type})(?: {1,3}damage|${endsBare})|${untyped})`;
}

/** The words at the start of `after` that say that an amount is damage, and of which type. */
export function damageWordsIn(
  after: string,
  game: Game,
  isPhrase = false,
): { length: number; type?: string } | undefined {
  const found = cached(
    `words ${game} ${isPhrase}`,
    () => new RegExp(damageWordsPattern(game, isPhrase), "i"),
  ).exec(after);
  const written = found?.groups?.type?.normalize("NFKC").replace(/ damage/i, "");
  const isInitial = game === "other" && /^[A-Z]o?\b/.test(written ?? "");
  return found ? { length: found[0].length, type: isInitial ? written : written?.toLowerCase() } : undefined;
}

/** The amounts of a text that is all damage, such as what stands in a Pathfinder attack's brackets. */
export function amountsIn(text: string, game: Game): Amount[] {
  const flat = String.raw`(?<=^ ?|(?:\b(?:plus|and|or)|[,+]) ?\+?)(?<![\w.])\d{1,3}(?![\w%]|\.\d|[-–]\d| ?\(\d+d|[- ](?:feet|foot|ft|rounds?|minutes?|bonus|penalty)\b)`;
  const amounts = cached(`amounts ${game}`, () => new RegExp(`${vocabularies[game].formula}|${flat}`, "gi"));
  return [...text.matchAll(amounts)].flatMap(({ 0: formula, index: start }) => {
    const dice = diceInProse(formula);
    const end = start + formula.length;
    const { length = 0, type } = damageWordsIn(text.slice(end, end + 160), game, true) ?? {};
    const caption = `${formula.replaceAll(" ", "")} ${type ?? ""}`.trim();
    return dice ? { start, end, wordsEnd: end + length, dice, type, caption } : [];
  });
}
