import type { OpenQuestion, Option } from "../actions/open-question";
import { Refusal } from "../base/refusal";
import type { Identity } from "../actions/identity";
import type { Answer } from "./own";
import type { Sheet } from "./sheet";

/** Undefined until the user has chosen one of the options that the question has now. */
export function chosenIn({ id, options }: OpenQuestion, answers: Answer[] = []): Option | undefined {
  const value = answers.find((answer) => answer.id === id)?.value;
  return options.find((option) => option.value === value);
}

export function withAnswer(sheet: Sheet, { id, text }: OpenQuestion, { value, caption }: Option): Sheet {
  const others = sheet.own?.answers?.filter((answer) => answer.id !== id) ?? [];
  return { ...sheet, own: { ...sheet.own, answers: [...others, { id, value, question: text, caption }] } };
}

/** A roll that waits for the user's answers. The relay puts the questions to them. */
export class Unanswered extends Refusal {
  constructor(
    readonly who: Identity,
    readonly questions: OpenQuestion[],
  ) {
    super(
      who.character
        ? `Answer the ${questions.length > 1 ? "questions" : "question"} about it, and roll again.`
        : `The page does not show whose it is, so Dicewire cannot ask: ${questions[0]?.text}`,
    );
  }
}
