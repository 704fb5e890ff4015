import type { WriteOptions } from "../tabletop";

export const chatStyles = {
  card: "Default cards",
  fifthEdition: "5e templates",
  plain: "Plain text",
} as const;
export type ChatStyle = keyof typeof chatStyles;

/** A template that a game lacks posts an empty message, so the 5e ones are used only on evidence or on request. */
export function styleFor({ style, plain, styleFailed, game }: WriteOptions): ChatStyle {
  const chosen = (Object.keys(chatStyles) as ChatStyle[]).find((one) => one === style);
  const wanted =
    chosen ?? (plain ? "plain" : game?.features.includes("fifthEdition") ? "fifthEdition" : "card");
  return wanted === "fifthEdition" && styleFailed ? "card" : wanted;
}
