import { keyOf } from "../../src/actions/identity";
import type { Option } from "../../src/actions/open-question";
import { timing } from "../../src/base/limits";
import { Unanswered, withAnswer } from "../../src/creatures/answers";
import type { Creature } from "../../src/creatures/creature";
import { mergedHealth } from "../../src/creatures/health";
import { creatureFor, creatureKey, identityOf, withCreature } from "../../src/creatures/lookup";
import type { Prompt } from "../../src/creatures/prompt";
import { openPrompts, withoutPrompt, withQuestions } from "../../src/creatures/prompt-queue";
import { linkIn, newLink, withLink } from "../../src/creatures/token-link";
import type { PromptView } from "../../src/protocol/views";
import { sheetOf } from "../../src/rules/creature-effects";
import { switched } from "../../src/rules/switching";
import type { Context } from "../context";
import { route } from "../pages/games";
import { shownAs } from "./names";
import type { PromptAnswer, OpenPrompt } from "./open-prompt";
import { aboutTable } from "./table-prompts";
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

function questionOf(context: Context, before: Creature, prompt: Prompt): OpenPrompt {
  const { store, now } = context;
  const creature = withoutPrompt(before, prompt.id);
  const plain = {
    id: `${prompt.id} ${prompt.at}`,
    about: "this note",
    text: prompt.text,
    choices: [],
    dismissed: { creature },
  };
  const ending = (name: string): OpenPrompt["choices"][number] => [
    `End ${name}`,
    () => switched(creature, { name, on: false }, store.documents, now),
  ];
  switch (prompt.kind) {
    case "note":
      return plain;
    case "called":
    case "damage":
    case "gift":
    case "healing":
      return { ...plain, ...aboutTable(context, creature, prompt) };
    case "question": {
      const { question } = prompt;
      const choose = (option: Option): PromptAnswer => ({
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
      const turnOn = (): PromptAnswer =>
        switched(creature, { name: prompt.effect, on: true, cast: true }, store.documents, now);
      return {
        ...plain,
        about: prompt.effect,
        isOffer: true,
        choices: [[`Turn on ${prompt.effect}`, turnOn]],
      };
    }
    case "endEffect":
      return { ...plain, choices: [ending(prompt.effect)] };
    case "concentration":
      return {
        ...plain,
        rolls: "Constitution save",
        choices: [["Roll the save", () => ({ save: prompt })], ending(prompt.effect)],
      };
    case "healthDiffers": {
      const { health } = mergedHealth(undefined, undefined, creature.healthOnSheet ?? { current: 0 });
      return {
        ...plain,
        about: "this question",
        choices: [
          ["Take the sheet's", () => ({ creature, health })],
          ["Keep Dicewire's", () => ({ creature })],
        ],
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
      const campaign = pending?.campaign ?? route(context, identityOf(creature)) ?? "";
      const link = linkIn(creature, campaign) ?? newLink(campaign);
      const choose = (token: string, actor: string | undefined): PromptAnswer => ({
        creature: withLink(
          { ...creature, pendingInitiative: pending && { ...pending, token, at: now } },
          { ...link, token, actor },
        ),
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
function aboutWaitingInitiative(context: Context, creature: Creature): OpenPrompt[] {
  const { pendingInitiative: pending } = creature;
  const obstacle =
    pending && context.now - pending.at < timing.holdAfterMs && whyNoTokens(context, pending.campaign);
  if (!obstacle) return [];
  const text = `Initiative ${pending.value} is not in the tracker yet. ${obstacle}`;
  const dismissed = { creature: { ...creature, pendingInitiative: undefined } };
  return [{ id: `waiting ${pending.at}`, about: "this note", text, choices: [], dismissed }];
}

/** All that waits for the user, oldest first. A save waits until the one before it has its result. */
export function questionsFor(context: Context, creature: Creature): OpenPrompt[] {
  const prompts = openPrompts(creature, context.now);
  const isBusy = prompts.some(
    ({ id, kind }) => kind === "endEffect" || answersUnderWay(context, creature).includes(id),
  );
  const nextSave = !isBusy && prompts.find(({ kind }) => kind === "concentration");
  const link =
    (creature.isSynced ?? creature.place) && linkIn(creature, route(context, identityOf(creature)));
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
    questionsFor(context, creature).map(({ id, about, text, rolls, isOffer, choices }) => ({
      isOffer,
      id,
      about,
      text,
      rolls,
      who: identityOf(creature),
      shownAs: shownAs(creature, context.store.documents),
      choices: choices.map(([caption]) => caption),
    })),
  );
}
