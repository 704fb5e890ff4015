import { whoOf, type Identity } from "../../src/actions/identity";
import type { PreparedRoll } from "../../src/actions/prepared";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { isHidden, type Grounds } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import type { Answers } from "../../src/reading/macro/questions";
import type { Result } from "../../src/rules/result";
import { MacroIndex } from "../../src/typed/macro";
import type { Macro } from "../../src/typed/macro-schema";
import { planLine, type Plan } from "../../src/typed/plan";
import { fires, type Trigger } from "../../src/typed/trigger";
import { needsCharacter, obeying } from "../creatures/orders";
import { Consequences } from "./consequences";
import type { Draft } from "./enqueue";

/** Nobody is there to ask, so questions take their presets, and so do those that a preset asks in turn. */
function planWithPresets(line: string, macros: Macro[], answers: Answers = []): Plan {
  const plan = planLine(line, macros, answers);
  const blank = plan.questions.find(({ preset, choices }) => !preset && !choices);
  if (blank) refuse(`Its macro asks “${blank.prompt}” and has no default.`);
  if (plan.questions.length === 0) return plan;
  return planWithPresets(line, macros, [
    ...answers,
    ...plan.questions.map(({ prompt, preset }): Answers[0] => [prompt, preset]),
  ]);
}

/** What sets a trigger off. A monster's macro speaks for nobody. */
export interface Cause {
  who?: Identity;
  campaign: string | null;
  grounds?: Omit<Grounds, "asked">;
}

function draftsOf(
  consequences: Consequences,
  { macro }: Trigger,
  { who, campaign, grounds }: Cause,
): Draft[] {
  const { context } = consequences;
  const { macros } = context.store.documents;
  // Without the macro, its name would be said aloud.
  if (!new MacroIndex(macros).callIn(macro)) refuse(`There is no macro “${macro}”.`);
  const { sends, orders } = planWithPresets(macro, macros);
  if (orders.length > 0)
    consequences.edit(
      who ?? refuse(needsCharacter),
      (creature) => obeying(context, creature, orders).creature,
    );
  return sends.map(({ action, hidden }) => ({
    id: randomId(),
    action: { ...action, ...who },
    grounds: { ...grounds, asked: hidden },
    campaign,
    fromTrigger: true,
  }));
}

export function fire(consequences: Consequences, cause: Cause, applies: (trigger: Trigger) => boolean): void {
  for (const trigger of consequences.context.store.documents.triggers.filter((one) => one.on && applies(one)))
    consequences.attempt(`Trigger “${trigger.name}”`, () => draftsOf(consequences, trigger, cause));
}

export function fireAfterRoll(
  consequences: Consequences,
  roll: Command,
  action: PreparedRoll,
  result: Result,
): void {
  if (roll.fromTrigger) return;
  const { character, monster, speaker } = action;
  const who = monster || speaker === "" || !character ? undefined : whoOf(action);
  fire(
    consequences,
    { who, campaign: roll.campaign, grounds: { monster, followsHidden: isHidden(roll.audience) } },
    (trigger) => (!roll.fromPage || !!trigger.pageEvents) && fires(trigger, action, result),
  );
}
