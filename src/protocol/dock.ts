// What the deck's frame and its button in the game's page tell each other, over a channel that the page never sees.

export type ToDeck = "opened";

/** `calls` and `quiet` say whether it is the user's turn, or something waits for them. */
export type ToDock = "close" | "calls" | "quiet";
