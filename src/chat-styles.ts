import type { Campaign, Settings } from "./storage/documents";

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
  hasFifthEdition: boolean,
): ChatStyle {
  if (campaign?.style) return campaign.style;
  return style === "card" && hasFifthEdition && !campaign?.cameOutEmpty ? "fifthEdition" : style;
}
