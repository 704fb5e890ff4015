import type { Test } from "../../src/actions/d20-test";
import type { Creature } from "../../src/creatures/creature";
import type { Health } from "../../src/creatures/health";
import type { Prompt } from "../../src/creatures/prompt";
import type { Sheet } from "../../src/creatures/sheet";
import type { PromptView } from "../../src/protocol/views";
import type { SavePrompt } from "../../src/rules/concentration";

/** What an answer does. */
export interface PromptAnswer {
  creature?: Creature;
  /** The creature's, with the answer on it. */
  sheet?: Sheet;
  health?: Health;
  /** The prompt whose save is to be rolled. */
  save?: SavePrompt;
  /** The roll that the GM has called for. */
  test?: Test;
  /** A change of its hit points, as the user would type it. */
  change?: { typed: string; part?: "temp" };
  missingDice?: Extract<Prompt, { kind: "missingDice" }>;
  news?: string;
}

/** A prompt with what each of its choices does, and what dismissing it does. */
export interface OpenPrompt extends Omit<PromptView, "who" | "shownAs" | "choices"> {
  choices: [caption: string, answer: () => PromptAnswer][];
  dismissed: PromptAnswer;
}
