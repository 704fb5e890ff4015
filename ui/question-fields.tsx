import type { JSX } from "preact";
import type { Answers, Question } from "../src/reading/macro/questions";

/** `given` is an earlier answer, which was refused. */
export function QuestionField({
  question: { choices, preset },
  given = preset,
}: {
  question: Question;
  given?: string;
}): JSX.Element {
  return choices ? (
    <select name="answer">
      {choices.map(({ label, value }) => (
        <option value={value} ref={(option) => void (option && (option.defaultSelected = value === given))}>
          {label}
        </option>
      ))}
    </select>
  ) : (
    <input name="answer" defaultValue={given} />
  );
}

/** The preset is selected, or a typed 3 would join its 0 as 30. */
export function focusFirstField(form: HTMLFormElement | null): void {
  form?.querySelector("input")?.select();
  form?.querySelector<HTMLElement>("input, select")?.focus();
}

export function submittedAnswers(submit: Event, questions: Question[]): Answers {
  submit.preventDefault();
  const values = new FormData(submit.target as HTMLFormElement).getAll("answer") as string[];
  // A form sends each line end as CR LF.
  return questions.map(({ prompt }, index) => [prompt, values[index]?.replaceAll("\r\n", "\n") ?? ""]);
}
