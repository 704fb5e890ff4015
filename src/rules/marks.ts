import type { AnyRoll } from "../actions/action";
import { combineModes } from "../actions/advantage";
import type { OpenQuestion } from "../actions/open-question";
import type { Mode } from "../actions/parts";
import { chosenIn } from "../creatures/answers";
import type { Answer } from "../creatures/own";

// D&D Beyond marks advantage or disadvantage on a skill, and does not say whether it holds always.

function markQuestion(name: string, marked: Mode): OpenQuestion {
  return {
    id: `mark ${marked} ${name}`,
    text: `Your sheet marks ${marked} on ${name}. When does it hold?`,
    options: [
      { value: "always", caption: "Always" },
      { value: "sometimes", caption: "Sometimes: roll both ways" },
      { value: "never", caption: "Never" },
    ],
  };
}

/** A roll that keeps its `marked` is made both ways. `question` is for the user, if they have not said which. */
export function withMarkSettled<One extends Pick<AnyRoll, "name" | "mode" | "marked">>(
  action: One,
  answers: Answer[] | undefined,
): { action: One; question?: OpenQuestion } {
  const { name, mode, marked } = action;
  if (!marked) return { action };
  const question = markQuestion(name, marked);
  const said = chosenIn(question, answers)?.value;
  if (said === "always")
    return { action: { ...action, marked: undefined, mode: combineModes([mode, marked]) } };
  if (said === "never") return { action: { ...action, marked: undefined } };
  return { action, question: said ? undefined : question };
}
