import { limits } from "../base/limits";
import { ifReadable, reasonOf, refuse } from "../base/refusal";
import { shorten } from "../base/text";
import { fairDie } from "../dice/fair-die";
import type { Answers } from "../reading/macro/questions";
import { commandIn } from "./commands";
import { linesOfCall, MacroIndex } from "./macro";
import type { Macro } from "./macro-schema";
import { planLine, type Plan } from "./plan";
import type { Trigger } from "./trigger";

// Whether a macro or a trigger can ever work, asked when it is saved.

/** Nobody is there to ask, so questions take their presets, and so do those that a preset asks in turn. */
export function planOfTrigger(line: string, macros: Macro[], answers: Answers = []): Plan {
  // Without the macro, its name would be said aloud.
  if (!new MacroIndex(macros).callIn(line)) refuse(`There is no macro “${line}”.`);
  const plan = planLine(line, macros, answers, { die: fairDie });
  const blank = plan.questions.find(({ preset, choices }) => !preset && !choices);
  if (blank) refuse(`Its macro asks “${blank.prompt}” and has no default.`);
  if (plan.questions.length === 0) return plan;
  const presets = plan.questions.map(({ prompt, preset }): Answers[0] => [prompt, preset]);
  return planOfTrigger(line, macros, [...answers, ...presets]);
}

/** Tries a line with each choice of its lists in turn. What a choice asks in turn is tried under that choice. */
function tryChoices(line: string, macros: Macro[], answers: Answers, budget: { plans: number }): void {
  if (budget.plans-- <= 0) return;
  const lists = planLine(line, macros, answers, { die: fairDie }).questions.filter(({ choices }) => choices);
  const firsts = lists.map(({ prompt, preset }): Answers[0] => [prompt, preset]);
  lists.forEach(({ prompt, choices = [] }, index) => {
    for (const { value } of choices.slice(index === 0 ? 0 : 1))
      tryChoices(line, macros, [...answers, ...firsts.with(index, [prompt, value])], budget);
  });
}

/** Each line is tried alone, since an open question excuses whatever follows it. Arguments are left open too. */
export function assertMacroWorks(macro: Macro, macros: Macro[]): void {
  const names = macro.arguments.replace(/=("[^"]*"|\S*)/g, "");
  const lines = linesOfCall({ ...macro, arguments: names }, "");
  // The line that calls it counts too.
  if (lines.length >= limits.macroLines) refuse(`A macro may have at most ${limits.macroLines - 1} lines.`);
  const budget: { plans: number } = { plans: limits.choicesTried };
  for (const line of lines) {
    if (line.startsWith("//")) continue;
    const [command] = /^\/\w+(?= |$)/.exec(line) ?? [];
    try {
      budget.plans = Math.max(budget.plans, 1);
      tryChoices(command && !commandIn(command) ? command : line, macros, [], budget);
    } catch (error) {
      refuse(`The line “${shorten(line, 40)}” cannot work. ${reasonOf(error)}`);
    }
  }
}

/** A new name can turn another macro's line of speech into a call. Refuses that where the macro would stop working. */
export function assertMacrosSurvive(before: Macro[], after: Macro[], changed: Macro[]): void {
  const index = new MacroIndex(after);
  for (const macro of after.filter((one) => index.calledBy(one).some((called) => changed.includes(called)))) {
    if (!before.includes(macro) || !ifReadable(() => (assertMacroWorks(macro, before), true))) continue;
    try {
      assertMacroWorks(macro, after);
    } catch (error) {
      refuse(`The macro “${macro.name}” would stop working. ${reasonOf(error)}`);
    }
  }
}

export function assertTriggerWorks(trigger: Trigger, macros: Macro[]): void {
  const { when, kind, die, atLeast = -Infinity, atMost = Infinity } = trigger;
  if (!when && atLeast > atMost) refuse(`No total is at least ${atLeast} and at most ${atMost}.`);
  if (!when && (kind === "healing" ? die : kind === "damage" && die === "fumble"))
    refuse(`A ${kind} roll has no d20, so it is never a ${die}.`);
  planOfTrigger(trigger.macro, macros);
}

/** Refuses a change of macros that would stop a trigger which works now. */
export function assertTriggersSurvive(before: Library, after: Library): void {
  after.triggers.forEach(({ name, macro, on }, index) => {
    if (!on || !ifReadable(() => planOfTrigger(before.triggers[index]?.macro ?? "", before.macros))) return;
    try {
      planOfTrigger(macro, after.macros);
    } catch (error) {
      refuse(`The trigger “${name}” would stop working. ${reasonOf(error)}`);
    }
  });
}

interface Library {
  macros: Macro[];
  triggers: Trigger[];
}
