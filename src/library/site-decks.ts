// Sites that Dicewire cannot post to, and on which the user has asked for the deck.

import { hostPatterns, isAt, patternFor } from "../sites/site";
import { tabletopOf } from "../tabletops/lookup";
import { builtInSites } from "./hosts";

/** The match patterns of the pages that get the deck. A built-in site has it only on its maps. */
export function deckPagesOf(pattern: string): string[] {
  const builtIn = builtInSites.find((site) => hostPatterns(site).includes(pattern));
  return builtIn ? (builtIn.mapPages ?? []) : [pattern];
}

export function isDeckPage(address: string): boolean {
  const pattern = patternFor(address) ?? "";
  const pages = pattern ? deckPagesOf(pattern) : [];
  return pages.includes(pattern) || isAt({ matches: pages }, address);
}

/** Whether rolls reach that campaign with no tab of its own and no paste. */
export function servesSiteDecks(campaign: string | null): campaign is string {
  const by = tabletopOf(campaign)?.transport.by;
  return by === "log" || by === "worker";
}

export const logGetsNothing = "This site's own log gets no rolls.";
