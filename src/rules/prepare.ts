import type { Admitted, AnyRoll, CardAction } from "../actions/action";
import { numberedName, whoOf } from "../actions/identity";
import { preparedSchema, type Prepared, type PreparedRoll } from "../actions/prepared";
import { isEqual } from "../base/equal";
import { validated } from "../base/validation";
import { Unanswered } from "../creatures/answers";
import type { Creature, Tick } from "../creatures/creature";
import { findSheet, identityOf } from "../creatures/lookup";
import { editions } from "../creatures/profile";
import { withQuestions } from "../creatures/prompt-queue";
import { namesOf } from "./attack-damage";
import { editionQuestion, isEditionOpen, sheetOf } from "./creature-effects";
import { draft, type Draft, type Occasion } from "./draft";
import { gameRules } from "./games/list";
import { withMarkSettled } from "./marks";
import { questionsIn, settled } from "./settle";
import { slotsOfRiders, spend } from "./spending";

export interface Preparation extends Pick<Draft, "hit" | "parts"> {
  action: Prepared;
  /** With its used effects off. The same object if nothing has changed. */
  creature: Creature;
  /** The ticks that it used up, as they were. */
  spent: Tick[];
  /** The slots that its riders take, such as a smite's. */
  slots: number[];
  warning?: string;
}

/** It belongs to the creature that pays for it. A wild shape keeps its own name in the chat. */
function owned<Asked extends AnyRoll | CardAction>(
  asked: Asked,
  creature: Creature,
): Asked & Pick<Prepared, "speaker"> {
  const who = asked.wildShape ? identityOf(creature) : whoOf(asked);
  const name = asked.anonymous ? "" : numberedName(asked);
  return { ...asked, ...who, speaker: name === who.character ? undefined : name };
}

/** What the rules add must be within the limits too. */
function withRules(asked: Admitted, occasion: Occasion): Preparation {
  const { context, creature: caster } = occasion;
  if (asked.kind === "card")
    return {
      action: validated(preparedSchema, owned(asked, caster)),
      creature: caster,
      spent: [],
      slots: [],
      parts: [],
      warning: asked.note,
    };
  const { roll, shown, usedUp, hit, parts, remarks } = draft(asked, occasion);
  const { creature, before } = spend(caster, usedUp, context, asked.name);
  const buttons = roll.buttons?.length ? roll.buttons : undefined;
  const prepared: PreparedRoll = {
    ...owned(roll, creature),
    game: asked.game,
    buttons,
    effects: namesOf(shown),
  };
  return {
    action: validated(preparedSchema, gameRules[asked.game].finished(prepared)),
    creature,
    spent: before,
    slots: slotsOfRiders(usedUp, asked, caster, context),
    hit,
    parts,
    warning: [...new Set([asked.note, ...remarks].filter(Boolean))].join(" ") || undefined,
  };
}

/** Whether nobody has told the edition of a sheet that may have either, and the roll depends on it. */
function dependsOnEdition(asked: Admitted, occasion: Occasion): boolean {
  const { creature, context } = occasion;
  if (asked.kind === "card" || !isEditionOpen(creature, context)) return false;
  const [first, second] = editions.map((edition) => {
    const { action } = withRules(asked, { ...occasion, creature: { ...creature, edition } });
    return action.kind === "card"
      ? []
      : [action.rolls, action.damage, action.buttons?.map(({ rolls }) => rolls)];
  });
  return !isEqual(first, second);
}

/** Everything that the rules add to what the sheet showed. Throws `Unanswered` while a number waits for the user. */
export function prepare(shown: Admitted, occasion: Occasion): Preparation {
  const { creature, context, now } = occasion;
  const { profile, own } = sheetOf(creature, context);
  // A companion's text speaks to its owner.
  const reader = creature.owner ? findSheet(context.sheets, creature.owner)?.profile : profile;
  const whole = settled(shown, reader, own?.answers);
  const questions = questionsIn(whole);
  if (questions.length > 0) throw new Unanswered(identityOf(creature), questions);
  const { action, question } =
    whole.kind === "check" ? withMarkSettled(whole, own?.answers) : { action: whole, question: undefined };
  if (dependsOnEdition(action, occasion)) throw new Unanswered(identityOf(creature), [editionQuestion]);
  const made = withRules(action, occasion);
  const isAsked = question && made.action.kind === "check" && made.action.bothWays;
  return isAsked ? { ...made, creature: withQuestions(made.creature, [question], now) } : made;
}
