import type { Admitted } from "../../src/actions/action";
import { keyOf } from "../../src/actions/identity";
import type { Option } from "../../src/actions/open-question";
import { timing } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { withAnswer, Unanswered } from "../../src/creatures/answers";
import { actionOfCheck } from "../../src/creatures/checks";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, creatureKey, identityOf, withCreature } from "../../src/creatures/lookup";
import type { Prompt } from "../../src/creatures/prompt";
import { openPrompts, withoutPrompt, withQuestions } from "../../src/creatures/prompt-queue";
import type { PromptView } from "../../src/protocol/views";
import { sheetOf } from "../../src/rules/creature-effects";
import { switched } from "../../src/rules/switching";
import { newLink } from "../../src/tokens/in-step";
import type { Context } from "../context";
import { route } from "../pages/games";
import { boardOf, linkOf } from "./boards";
import { shownAs } from "./names";
import type { Outcome, Question } from "./question";
import { tokenQuestions } from "./token-questions";
import { whyNoTokens } from "./token-view";

/** The ids of the prompts whose rolls are in the queue. */
export const answersUnderWay = ({ store }: Context, creature: Creature): (string | undefined)[] =>
  store.queue.commands.map(({ action }) =>
    "answers" in action && keyOf(action) === creatureKey(creature) ? action.answers : undefined,
  );

/** Puts to the user the questions for which `error` refuses a roll, if that is why it does. */
export async function raiseQuestions({ store, now }: Context, error: unknown): Promise<void> {
  if (!(error instanceof Unanswered)) return;
  const { creatures } = store.documents;
  const asked = withQuestions(creatureFor(creatures, error.who), error.questions, now);
  await store.commit({ documents: { creatures: withCreature(creatures, asked) } });
}

function constitutionSave({ store }: Context, creature: Creature): Admitted {
  const { checks, game } = sheetOf(creature, store.documents);
  const save =
    checks.find(({ kind, name }) => kind === "save" && name === "Constitution") ??
    refuse("Dicewire has not seen its Constitution save. Open the sheet's tab that shows it.");
  return { ...actionOfCheck(save), ...identityOf(creature), game };
}

function questionOf(context: Context, before: Creature, prompt: Prompt): Question {
  const { store, now } = context;
  const creature = withoutPrompt(before, prompt.id);
  const plain = {
    id: `${prompt.id} ${prompt.at}`,
    about: "this note",
    text: prompt.text,
    choices: [],
    dismissed: { creature },
  };
  const ending = (name: string): Question["choices"][number] => [
    `End ${name}`,
    () => switched(creature, { name, on: false }, store.documents),
  ];
  switch (prompt.kind) {
    case "note":
      return plain;
    case "question": {
      const { question } = prompt;
      const choose = (option: Option): Outcome => ({
        creature,
        sheet: withAnswer(sheetOf(creature, store.documents), question, option),
      });
      return {
        ...plain,
        about: "this question",
        choices: question.options.map((option) => [option.caption, () => choose(option)]),
      };
    }
    case "turnOn": {
      const turnOn = (): Outcome =>
        switched(creature, { name: prompt.effect, on: true, cast: true }, store.documents);
      return { ...plain, about: prompt.effect, choices: [[`Turn on ${prompt.effect}`, turnOn]] };
    }
    case "endEffect":
      return { ...plain, choices: [ending(prompt.effect)] };
    case "concentration": {
      const roll = (): Outcome => ({ save: { action: constitutionSave(context, creature), prompt } });
      return {
        ...plain,
        rolls: "Constitution save",
        choices: [["Roll the save", roll], ending(prompt.effect)],
      };
    }
    case "missingDice":
      return {
        ...plain,
        rolls: prompt.roll.label,
        choices: [["Roll the missing dice", () => ({ creature, missingDice: prompt })]],
      };
    case "whichToken": {
      const { pendingInitiative: pending } = creature;
      const link =
        linkOf(boardOf(context, pending?.campaign ?? null), creature) ?? newLink(creatureKey(creature));
      const choose = (token: string, actor: string | undefined): Outcome => ({
        creature: { ...creature, pendingInitiative: pending && { ...pending, token, at: now } },
        link: { ...link, token, actor },
      });
      return {
        ...plain,
        about: "this question",
        choices: prompt.tokens.map(({ id, actor, label }) => [label, () => choose(id, actor)]),
        dismissed: { creature: { ...creature, pendingInitiative: undefined } },
      };
    }
  }
}

/** Nothing else would tell of an initiative whose game cannot be read. */
function aboutWaitingInitiative(context: Context, creature: Creature): Question[] {
  const { pendingInitiative: pending } = creature;
  const obstacle =
    pending && context.now - pending.at < timing.holdAfterMs && whyNoTokens(context, pending.campaign);
  if (!obstacle) return [];
  const text = `Initiative ${pending.value} is not in the tracker yet. ${obstacle}`;
  const dismissed = { creature: { ...creature, pendingInitiative: undefined } };
  return [{ id: `waiting ${pending.at}`, about: "this note", text, choices: [], dismissed }];
}

/** All that waits for the user, oldest first. A save waits until the one before it has its result. */
export function questionsFor(context: Context, creature: Creature): Question[] {
  const prompts = openPrompts(creature, context.now);
  const isBusy = prompts.some(
    ({ id, kind }) => kind === "endEffect" || answersUnderWay(context, creature).includes(id),
  );
  const nextSave = !isBusy && prompts.find(({ kind }) => kind === "concentration");
  const link = creature.inStep && linkOf(boardOf(context, route(context, identityOf(creature))), creature);
  return [
    ...prompts.flatMap((prompt) =>
      prompt.kind !== "concentration" || prompt === nextSave ? questionOf(context, creature, prompt) : [],
    ),
    ...aboutWaitingInitiative(context, creature),
    ...(link ? tokenQuestions(creature, link) : []),
  ];
}

export function promptViews(context: Context, creatures: Creature[]): PromptView[] {
  return creatures.flatMap((creature) =>
    questionsFor(context, creature).map(({ id, about, text, rolls, choices }) => ({
      ...{ id, about, text, rolls, who: identityOf(creature) },
      shownAs: shownAs(creature, context.store.documents.creatures),
      choices: choices.map(([caption]) => caption),
    })),
  );
}
