import { printDice } from "../dice/print";
import { decodeEntities } from "../reading/macro/entities";
import { allTokens, scan } from "../reading/macro/scan";
import type { Send } from "./commands";
import type { Line } from "./line";

export interface PreviewRow {
  to: string;
  text: string;
}

const openings: Partial<Record<Line["channel"], string>> = {
  roll: "Roll",
  secretRoll: "Roll",
  blindRoll: "Roll",
  emote: "Emote:",
  emoteAs: "Emote:",
  description: "Describe:",
  visualEffect: "Effect:",
  talkToSelf: "Talk to myself",
};

type GoesTo = (reader: NonNullable<Line["reader"]>) => string | undefined;

function readersOf({ channel, reader, text }: Line, hidden: boolean, goesTo: GoesTo): string {
  if (reader) return (reader.name !== "GM" && goesTo(reader)) || reader.name;
  if (channel === "mod") return "Mod scripts";
  if (channel === "talkToSelf") return "Only you";
  if (hidden || channel === "secretRoll" || channel === "blindRoll") return "GM only";
  const [first] = allTokens(scan(text));
  return channel === "speech" && (first?.kind === "reference" || text.startsWith("#"))
    ? "Everyone, unless it whispers"
    : "Everyone";
}

/** Who will get what. */
export function previewOf({ action, hidden }: Send, goesTo: GoesTo): PreviewRow {
  if (action.kind !== "line") {
    const words = ["Roll", ...action.rolls.map(({ dice }) => printDice(dice)), action.note];
    return { to: hidden ? "GM only" : "Everyone", text: words.join(" ").trim() };
  }
  const { channel, title, text, buttons = [], speaker } = action;
  const words = [
    speaker && `As ${speaker}:`,
    title && `[${title}]`,
    openings[channel],
    channel === "mod" ? `!${text}` : decodeEntities(text.replaceAll("%NEWLINE%", " ⏎ ")),
    ...buttons.map(({ caption }) => `(${caption})`),
  ];
  return { to: readersOf(action, hidden, goesTo), text: words.filter(Boolean).join(" ") };
}
