import type { Identity } from "../actions/action";
import type { Character } from "../rules/character";
import { findCharacter } from "../rules/characters";

/** What the relay knows of the games in the browser, by campaign id. */
export interface Presence {
  open: Set<string>;
  ready: Set<string>;
  /** Left their tab a moment ago. */
  reloading: Set<string>;
}

/** Where a character's next roll goes: its tie, else the chosen campaign, else the only open game. */
export function routeFor(
  who: Identity,
  documents: { characters: Character[]; settings: { campaign: string | null } },
  { open, reloading }: Presence,
): string | null {
  const tie = findCharacter(documents.characters, who)?.campaign;
  const chosen = tie ?? documents.settings.campaign;
  if (chosen) return chosen;
  // A game that is only reloading must not hand its rolls to the one left open.
  const [only] = open;
  return only && new Set([...open, ...reloading]).size === 1 ? only : null;
}
