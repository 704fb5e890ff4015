import { numberedName } from "../actions/identity";
import { limits } from "../base/limits";
import type { Creature } from "../creatures/creature";
import { identityOf } from "../creatures/lookup";
import { withNote, withoutPrompt, withPrompt } from "../creatures/prompt-queue";
import type { TokenLink } from "../creatures/token-link";
import { likelyTokens, tokensNamed } from "./names";
import { whyGivenUp } from "./pending";
import type { Reading, Token, TrackerEntry } from "./reading";

// An initiative roll changes one row of the tracker, that of the creature's own token, and nothing else.

export const initiativePrompt = "initiative";

export interface Entrant {
  creature: Creature;
  link: TokenLink | undefined;
}

/** Its token if that is sure: the one that was rolled for or chosen, or the only one of its name and number. */
export function sureToken({ creature, link }: Entrant, tokens: Token[]): Token | undefined {
  const wanted = creature.pendingInitiative?.token ?? link?.token;
  const known = tokens.find(({ id }) => id === wanted);
  if (known ?? creature.pendingInitiative?.token) return known;
  const ofActor = link?.actor ? tokens.filter(({ actor }) => actor === link.actor) : [];
  const named = ofActor.length > 0 ? ofActor : tokensNamed(identityOf(creature), tokens);
  return creature.monster ? named[(creature.copy ?? 1) - 1] : named.length === 1 ? named[0] : undefined;
}

function withQuestion(creature: Creature, choices: Token[], at: number): Creature {
  const labelOf = (token: Token): string => {
    const namesakes = choices.filter(({ name }) => name === token.name);
    return namesakes.length > 1 ? `${token.name} (${namesakes.indexOf(token) + 1})` : token.name;
  };
  const tokens = choices
    .slice(0, limits.candidates)
    .map((token) => ({ id: token.id, actor: token.actor, label: labelOf(token) }));
  const text = `Which is ${numberedName(identityOf(creature))}? Its initiative is not in the tracker yet.`;
  return withPrompt(creature, { kind: "whichToken", id: initiativePrompt, at, text, tokens });
}

export function notEntered(creature: Creature, reason: string, now: number): Creature {
  const text = `Initiative ${creature.pendingInitiative?.value} is not in the tracker. ${reason}`;
  return withNote({ ...creature, pendingInitiative: undefined }, initiativePrompt, text, now);
}

/** What to write for the creatures with an initiative on its way, and each of them afterwards. */
export function planInitiatives(
  rollers: Entrant[],
  { tokens, initiatives, noTracker }: Reading,
  wasTried: boolean,
  now: number,
): { creatures: Creature[]; entries: TrackerEntry[] } {
  const entries: TrackerEntry[] = [];
  const matched = rollers.map((roller) => sureToken(roller, tokens));
  const creatures = rollers.flatMap(({ creature, link }, index) => {
    const { pendingInitiative: asked } = creature;
    if (!asked) return [];
    if (noTracker) return notEntered(creature, noTracker, now);
    const isTaken = rollers.some(
      (other, place) =>
        place < index && other.creature.pendingInitiative && matched[place] === matched[index],
    );
    const token = isTaken ? undefined : matched[index];
    if (!token) {
      // The question of a creature that is synced settles this too.
      if (creature.isSynced && link?.choices) return creature;
      const who = identityOf(creature);
      const free = tokens.filter((one) => !matched.includes(one));
      const named = tokensNamed(who, tokens);
      const choices = named.length > 0 ? named.filter((one) => free.includes(one)) : likelyTokens(who, free);
      return choices.length > 0
        ? withQuestion(creature, choices, asked.at)
        : notEntered(creature, "You control no token for it on this page.", now);
    }
    // A table may add a tie-breaker after the decimal point.
    if (Math.floor(initiatives[token.id] ?? NaN) === Math.floor(asked.value))
      return withoutPrompt({ ...creature, pendingInitiative: undefined }, initiativePrompt);
    const pending = {
      ...asked,
      token: token.id,
      tries: asked.tries === undefined ? 0 : asked.tries + Number(wasTried),
    };
    const reason = whyGivenUp(pending, now);
    if (reason) return notEntered(creature, reason, now);
    entries.push({ token: token.id, total: pending.value });
    return withoutPrompt({ ...creature, pendingInitiative: pending }, initiativePrompt);
  });
  return { creatures, entries };
}
