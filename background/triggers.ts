import type { Identity, RollAction } from "../src/actions/action";
import { refuse } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Grounds } from "../src/delivery/audience";
import type { Command } from "../src/delivery/command";
import type { Answers } from "../src/reading/macro/questions";
import type { Result } from "../src/rules/result";
import { MacroIndex } from "../src/typed/macro";
import type { Macro } from "../src/typed/macro-schema";
import { planLine, type Plan } from "../src/typed/plan";
import { fires, type Trigger } from "../src/typed/trigger";
import { type Draft } from "./enqueue";
import { Happenings } from "./happenings";
import { needsCharacter, obeying } from "./tokens/orders";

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

function draftsOf(happenings: Happenings, { macro }: Trigger, { who, campaign, grounds }: Cause): Draft[] {
  const { context } = happenings;
  const { macros } = context.store.documents;
  // Without the macro, its name would be said aloud.
  if (!new MacroIndex(macros).callIn(macro)) refuse(`There is no macro “${macro}”.`);
  const { sends, orders } = planWithPresets(macro, macros);
  if (orders.length > 0)
    happenings.edit(
      who ?? refuse(needsCharacter),
      (character) => obeying(context, character, orders).character,
    );
  return sends.map(({ action, hidden }) => ({
    id: randomId(),
    action: { ...action, ...who },
    grounds: { ...grounds, asked: hidden },
    campaign,
    fromTrigger: true,
  }));
}

export function fire(happenings: Happenings, cause: Cause, applies: (trigger: Trigger) => boolean): void {
  for (const trigger of happenings.context.store.documents.triggers.filter((one) => one.on && applies(one)))
    happenings.attempt(`Trigger “${trigger.name}”`, () => draftsOf(happenings, trigger, cause));
}

export function fireAfterRoll(
  happenings: Happenings,
  roll: Command,
  action: RollAction,
  result: Result,
): void {
  if (roll.fromTrigger) return;
  const { character, site, sheetId, monster, anonymous } = action;
  const who = monster || anonymous || !character ? undefined : { character, site, sheetId };
  fire(
    happenings,
    { who, campaign: roll.campaign, grounds: { monster, followsHidden: roll.hidden } },
    (trigger) => (!roll.fromPage || !!trigger.pageEvents) && fires(trigger, action, result),
  );
}
