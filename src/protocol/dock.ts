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

/** The deck that a window stands in for, so that it rolls where that does. */
export interface StandIn {
  /** The permission of a site that shows the deck. */
  site?: string;
  /** The id of a game's campaign. */
  game?: string;
}

export const queryOf = ({ site, game }: StandIn): string =>
  site ? `?${new URLSearchParams({ site })}` : game ? `?${new URLSearchParams({ game })}` : "";

export const standInAt = (address: string): StandIn => Object.fromEntries(new URL(address).searchParams);
