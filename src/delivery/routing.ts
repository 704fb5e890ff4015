import { ownerOf, type Identity } from "../actions/identity";
import type { Creature } from "../creatures/creature";
import { findCreature } from "../creatures/lookup";

/** What the relay knows of the games in the browser, by campaign id. */
export interface Presence {
  open: Set<string>;
  ready: Set<string>;
  /** Left their tab a moment ago. */
  reloading: Set<string>;
  /** Added by hand, and so always open. That says nothing of where the user is playing now. */
  added: Set<string>;
}

interface Choices {
  creatures: Creature[];
  settings: { campaign: string | null };
  campaigns: { id: string }[];
}

/** Where the user has said that a creature's rolls go: its tie, its owner's tie, or the chosen campaign. */
export function chosenFor(who: Identity, { creatures, settings }: Choices): string | null {
  const owner = ownerOf(who);
  return (
    findCreature(creatures, who)?.campaign ??
    (owner && findCreature(creatures, owner)?.campaign) ??
    settings.campaign
  );
}

/** The one game that can be meant. An added campaign is guessed only while no other is known. */
export function onlyGame({ campaigns }: Choices, { open, reloading, added }: Presence): string | null {
  // A game that is only reloading must not hand its rolls to the one left open.
  const [only] = open;
  if (!only || new Set([...open, ...reloading]).size > 1) return null;
  return added.has(only) && campaigns.some(({ id }) => id !== only) ? null : only;
}

export function routeFor(who: Identity, choices: Choices, presence: Presence): string | null {
  return chosenFor(who, choices) ?? onlyGame(choices, presence);
}
