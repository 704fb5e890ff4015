import type { Identity } from "../actions/identity";
import { nameKey } from "../base/text";
import type { Token } from "./reading";

// Matching creatures with tokens by name, with the numberings that people use.

const numbering = /^(.+?)(?: ?[#_-]? ?(\d{1,3})| ?\((\d{1,3}|[a-z])\)| ([a-z]))$/;

/** "Goblin 2", "Goblin (2)" and "Goblin B" are all the second goblin. */
export function numberIn(name: string, kind: string): number | undefined {
  const [, base, ...marks] = numbering.exec(nameKey(name)) ?? [];
  const mark = marks.find(Boolean);
  if (base !== nameKey(kind) || !mark) return undefined;
  return Number(mark) || mark.charCodeAt(0) - 96;
}

/** The tokens that bear a creature's name or represent a character that does, in the order of their numbers. */
export function tokensNamed({ character, monster }: Identity, tokens: Token[]): Token[] {
  const isIt = (name = ""): boolean => nameKey(name) === nameKey(character);
  const named = tokens.filter(
    ({ name, actorName }) => isIt(name) || isIt(actorName) || (monster && numberIn(name, character)),
  );
  // A player's wolf is not one of the GM's.
  const own = named.filter(({ isPlayers }) => !!isPlayers !== !!monster);
  const rank = ({ name }: Token): number => numberIn(name, character) ?? 0;
  return (own.length > 0 || monster ? own : named).toSorted((first, second) => rank(first) - rank(second));
}

/** A few may be offered for a creature that has another name at the table. A GM has too many. */
export const mostStrangers = 6;

/** For the user to choose from, when no token has the name. Those that share a word with it come alone. */
export function likelyTokens({ character, monster }: Identity, free: Token[]): Token[] {
  const wordsOf = (name = ""): string[] => nameKey(name).match(/\p{L}{3,}/gu) ?? [];
  const possible = free.filter(({ isPlayers }) => !(monster && isPlayers));
  const alike = possible.filter(({ name, actorName }) =>
    [...wordsOf(name), ...wordsOf(actorName)].some((word) => wordsOf(character).includes(word)),
  );
  return alike.length > 0 ? alike : possible.length <= mostStrangers ? possible : [];
}
