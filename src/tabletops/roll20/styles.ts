import type { Campaign, Settings } from "../../library/documents";

export const chatStyles = {
  card: "Default cards",
  fifthEdition: "5e templates",
  plain: "Plain text",
} as const;
export type ChatStyle = keyof typeof chatStyles;

/** A template that a game lacks posts an empty message, so the 5e ones are used only on evidence or on request. */
export function styleFor(
  campaign: Campaign | undefined,
  { style }: Settings,
  game: { page: string; hasFifthEdition: boolean } | undefined,
): ChatStyle {
  const wanted = campaign?.style ?? (style === "card" && game?.hasFifthEdition ? "fifthEdition" : style);
  return wanted === "fifthEdition" && game && campaign?.emptyOnPage === game.page ? "card" : wanted;
}
