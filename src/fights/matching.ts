// Which token is which creature. The GM sees the result, and can change it, before anything is written.

import { sameName } from "../base/text";
import type { Creature } from "../creatures/creature";
import { numberIn } from "../tokens/names";
import type { Token } from "../tokens/reading";
import { memberKey } from "../tokens/tracker";
import type { Encounter } from "./fight";
import { linkOfMember, presentIn } from "./members";

/** By the creature's key. Null is the GM's word that it has no token. */
export type Matches = Record<string, string | null>;

/** The GM's own tokens that no creature of the fight has yet. */
export const freeTokens = ({ members }: Encounter, tokens: Token[]): Token[] =>
  tokens.filter(
    ({ id, isPlayers }) => !isPlayers && !members.some((member) => linkOfMember(member)?.token === id),
  );

/** Those that have not rolled initiative. */
export const newcomersIn = (fight: Encounter): Creature[] =>
  presentIn(fight).filter(({ initiative }) => initiative === undefined);

type Fit = (member: Creature, token: Token) => boolean;

/** The surest first, so that "Goblin Boss" is not taken for a goblin whose sheet it shares. */
const byName: Fit[] = [
  ({ name, copy = 1 }, token) => numberIn(token.name, name) === copy,
  ({ name }, token) => sameName(token.name, name),
  ({ name }, token) => numberIn(token.name, name) !== undefined,
  ({ name }, { actorName = "" }) => sameName(actorName, name),
];

function matched(members: Creature[], tokens: Token[], chosen: Matches, fits: Fit[]): Matches {
  const matches = { ...chosen };
  const inOrder = tokens.toSorted((first, second) =>
    first.name.localeCompare(second.name, "en", { numeric: true }),
  );
  for (const fit of fits)
    for (const member of members.filter((one) => !(memberKey(one) in matches))) {
      const taken = new Set(Object.values(matches));
      const token = inOrder.find((one) => !taken.has(one.id) && fit(member, one));
      if (token) matches[memberKey(member)] = token.id;
    }
  return matches;
}

/** What the GM has chosen stands, for as long as its creature waits and its token is there. */
export function matchedByName(fight: Encounter, tokens: Token[], chosen: Matches = {}): Matches {
  const members = newcomersIn(fight);
  const free = freeTokens(fight, tokens);
  const standing = Object.entries(chosen).filter(
    ([key, token]) =>
      members.some((one) => memberKey(one) === key) &&
      (token === null || free.some(({ id }) => id === token)),
  );
  return matched(members, free, Object.fromEntries(standing), byName);
}

/** Selected tokens go by name, and the rest to the creatures that no name would match. */
export function matchedFromSelection(fight: Encounter, tokens: Token[], selected: string[]): Matches {
  const members = newcomersIn(fight);
  const free = freeTokens(fight, tokens);
  const pool = free.filter(({ id }) => selected.includes(id));
  const named = matched(members, pool, {}, byName);
  const otherwise = matched(
    members,
    free.filter((token) => !pool.includes(token)),
    named,
    byName,
  );
  const isNameless: Fit = (member) => !(memberKey(member) in otherwise);
  return matched(members, pool, named, [isNameless, () => true]);
}
