// What the deck's frame and its button in the game's page tell each other, over a channel that the page never sees.

export type ToDeck = "opened";

/** `ready` answers the greeting. `calls` and `quiet` say whether it is the user's turn, or something waits for them. */
export type ToDock = "ready" | "close" | "calls" | "quiet";

/** The first message, which brings the channel. `key` is the one in the frame's address. */
export interface Greeting {
  key: string;
  isOpen: boolean;
}

export const deckKeyIn = (address: string): string | undefined =>
  new URL(address).searchParams.get("key") ?? undefined;

/** The query of a window that stands in for a site's deck, and so rolls where that does. */
export const queryForSite = (pattern?: string): string =>
  pattern ? `?${new URLSearchParams({ site: pattern })}` : "";

export const deckSiteIn = (address: string): string | undefined =>
  new URL(address).searchParams.get("site") ?? undefined;
