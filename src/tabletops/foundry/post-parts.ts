import type { Message } from "../shared/message";
import type { Html } from "./html";

// What the relay gives the script in Foundry's page.

export interface PlannedRoll {
  formula: string;
  /** What it is in a dnd5e world. */
  native?:
    | { as: "d20"; criticalFrom: number; advantage: -1 | 0 | 1 }
    | { as: "damage"; type?: string; critical: boolean };
}

export type Block =
  | Html
  /** One of the message's rolls: drawn whole, or as its total in a sentence. */
  | { drawn: number; caption: Html }
  | { inline: number }
  /** The sum of several of them. */
  | { sumOf: number[]; caption: Html }
  /** Foundry's own syntax for a roll that waits for a click, and what to show if it draws none. */
  | { button: string; otherwise: Html; mark?: string };

export interface PlannedMessage {
  /** Chosen by us, so that it can be looked up. */
  id: string;
  flavor: Html;
  rolls: PlannedRoll[];
  /** All its rolls as one, for a pf2e world. */
  pathfinderDamage?: string;
  /** The rolls with their captions, where the system does not draw them as one. */
  drawn: Block[];
  /** Buttons, fields and text. */
  extras: Block[];
  /** The id of a second message, for a system that would not show the extras in this one. */
  extrasId: string;
  /** What each of its rolls is, for the GM's Dicewire. The card shows all of this too. */
  roll?: { kind: string; parts: { name?: string; type?: string }[]; hasTotal: boolean };
  /** In dnd5e's words. */
  kind?: "attack" | "damage" | "healing" | "save" | "ability" | "skill" | "death";
  /** Which of its rolls goes to the encounter. */
  initiative?: number;
  /** The encounter gets that total by another way. */
  forToken?: boolean;
  /** The table is told of every private roll, so a whisper's rolls stay inside its text. */
  rollsUnlisted?: boolean;
}

export interface Plan {
  to: Message["to"];
  /** The name to look for among the user's actors. */
  actor: string;
  alias: string;
  messages: PlannedMessage[];
}

export interface Receipt {
  ids: string[];
}
