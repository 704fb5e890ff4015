import type { OpenQuestion } from "../actions/open-question";
import { limits, timing } from "../base/limits";
import type { Creature } from "./creature";
import { unmarkedHealth } from "./health";
import type { Prompt } from "./prompt";

export function withoutPrompt(creature: Creature, id: string): Creature {
  return { ...creature, prompts: creature.prompts.filter((prompt) => prompt.id !== id) };
}

export function withPrompt(creature: Creature, prompt: Prompt): Creature {
  const others = openPrompts(withoutPrompt(creature, prompt.id), prompt.at);
  return { ...creature, prompts: [...others, prompt].slice(-limits.promptsPerCreature) };
}

export function withNote(creature: Creature, id: string, text: string, at: number): Creature {
  return withPrompt(creature, { kind: "note", id, text, at });
}

export function withQuestions(creature: Creature, questions: OpenQuestion[], at: number): Creature {
  return questions.reduce(
    (asked, question) =>
      withPrompt(asked, { kind: "question", id: question.id, text: question.text, question, at }),
    creature,
  );
}

/** Those that still mean something, oldest first. */
export function openPrompts(
  { prompts, effects, concentration, pendingInitiative, health, healthOnSheet }: Creature,
  now: number,
): Prompt[] {
  return prompts.filter((prompt) => {
    if (prompt.kind === "whichToken") return !!pendingInitiative;
    if (prompt.kind === "healthDiffers") return unmarkedHealth(health, healthOnSheet).length > 0;
    if (now - prompt.at >= timing.promptLastsMs) return false;
    const needsEffect = prompt.kind === "concentration" || prompt.kind === "endEffect";
    return (
      !needsEffect ||
      concentration?.spell === prompt.effect ||
      effects.some(({ name, on }) => on && name === prompt.effect)
    );
  });
}
