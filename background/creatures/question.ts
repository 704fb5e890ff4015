import type { Admitted } from "../../src/actions/action";
import type { Creature } from "../../src/creatures/creature";
import type { Prompt } from "../../src/creatures/prompt";
import type { Sheet } from "../../src/creatures/sheet";
import type { PromptView } from "../../src/protocol/views";
import type { SavePrompt } from "../../src/rules/concentration";
import type { Link } from "../../src/tokens/board";

/** What an answer does. */
export interface Outcome {
  creature?: Creature;
  /** The creature's, with the answer on it. */
  sheet?: Sheet;
  link?: Link;
  /** A save to roll for this prompt. */
  save?: { action: Admitted; prompt: SavePrompt };
  missingDice?: Extract<Prompt, { kind: "missingDice" }>;
  news?: string;
}

/** A prompt with what each of its choices does, and what dismissing it does. */
export interface Question extends Omit<PromptView, "who" | "shownAs" | "choices"> {
  choices: [caption: string, answer: () => Outcome][];
  dismissed: Outcome;
}
