import type { RollAction } from "../src/action";
import type { Command, HistoryEntry } from "../src/command";
import { reasonOf, refuse } from "../src/refusal";
import type { Result } from "../src/rules/result";
import { randomId } from "../src/text";
import { failedUnqueued } from "../src/transitions";
import { keptFromTable, keptToGm, planLine } from "../src/typed/plan";
import { fires, type Trigger } from "../src/typed/trigger";
import type { Context } from "./context";
import { commandsFrom, type Draft } from "./enqueue";

function draftsOf({ store: { documents } }: Context, { macro }: Trigger, roll: Command): Draft[] {
  // Nobody is there to ask, so questions take their presets.
  const { questions } = planLine(macro, documents.macros, []);
  const blank = questions.find(({ preset, choices }) => !preset && !choices);
  if (blank) refuse(`Its macro asks “${blank.prompt}” and has no default.`);
  const { sends } = planLine(
    macro,
    documents.macros,
    questions.map(({ prompt, preset }) => [prompt, preset]),
  );
  const { character } = roll.action;
  const monster = roll.action.kind !== "line" && roll.action.monster;
  return sends
    .map((send) =>
      roll.hidden ? keptToGm(send) : documents.settings.audience === "gm" ? keptFromTable(send) : send,
    )
    .map(({ action, hidden }) => ({
      id: randomId(),
      action: { ...action, character: monster ? "" : character },
      hidden,
      campaign: roll.campaign,
      fromTrigger: true,
    }));
}

/** What a delivered roll sets off. It is stored in the same write as the delivery, so it happens exactly once. */
export function triggeredBy(
  context: Context,
  roll: Command,
  action: RollAction,
  result: Result,
): { commands: Command[]; failures: HistoryEntry[] } {
  const drafts: Draft[] = [];
  const failures: HistoryEntry[] = [];
  let commands: Command[] = [];
  for (const trigger of roll.fromTrigger
    ? []
    : context.store.documents.triggers.filter((one) => fires(one, action, result))) {
    try {
      const more = draftsOf(context, trigger, roll);
      commands = commandsFrom(context, [...drafts, ...more]);
      drafts.push(...more);
    } catch (error) {
      failures.push(failedUnqueued(randomId(), `Trigger “${trigger.name}”`, reasonOf(error), context.now));
    }
  }
  return { commands, failures };
}
