import type { RollAction } from "../src/actions/action";
import { reasonOf, refuse } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Command, HistoryEntry } from "../src/delivery/command";
import { failedUnqueued } from "../src/delivery/transitions";
import type { Answers } from "../src/reading/macro/questions";
import type { Result } from "../src/rules/result";
import { MacroIndex } from "../src/typed/macro";
import type { Macro } from "../src/typed/macro-schema";
import { planLine, type Plan } from "../src/typed/plan";
import { fires, type Trigger } from "../src/typed/trigger";
import type { Context } from "./context";
import { commandsFrom, type Draft } from "./enqueue";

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

function draftsOf(
  { store: { documents } }: Context,
  { macro }: Trigger,
  roll: Command,
  { character, site, sheetId, monster, anonymous }: RollAction,
): Draft[] {
  // Without the macro, its name would be said aloud.
  if (!new MacroIndex(documents.macros).callIn(macro)) refuse(`There is no macro “${macro}”.`);
  return planWithPresets(macro, documents.macros).sends.map(({ action, hidden }) => ({
    id: randomId(),
    action: { ...action, ...(monster || anonymous ? {} : { character, site, sheetId }) },
    grounds: { asked: hidden, monster, followsHidden: roll.hidden },
    campaign: roll.campaign,
    fromTrigger: true,
  }));
}

/** What a delivered roll sets off. It is stored in the same write as the delivery, so it happens exactly once. */
export async function triggeredBy(
  context: Context,
  roll: Command,
  action: RollAction,
  result: Result,
): Promise<{ commands: Command[]; failures: HistoryEntry[] }> {
  const drafts: Draft[] = [];
  const failures: HistoryEntry[] = [];
  let commands: Command[] = [];
  const allowed = ({ pageEvents }: Trigger): boolean => !roll.fromTrigger && (!roll.fromPage || !!pageEvents);
  for (const trigger of context.store.documents.triggers.filter(
    (one) => allowed(one) && fires(one, action, result),
  )) {
    try {
      const more = draftsOf(context, trigger, roll, action);
      commands = await commandsFrom(context, [...drafts, ...more]);
      drafts.push(...more);
    } catch (error) {
      failures.push(failedUnqueued(randomId(), `Trigger “${trigger.name}”`, reasonOf(error), context.now));
    }
  }
  return { commands, failures };
}
