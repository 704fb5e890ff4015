import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { answersTo, type Answers, type Question } from "../src/reading/macro/questions";

interface QuestionsProps {
  questions: Question[];
  onAnswer: (answers: Answers) => void;
  onCancel: () => void;
}

/** Asked here, since Roll20's own dialog would wait unseen in its tab. */
export function Questions({ questions, onAnswer, onCancel }: QuestionsProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    form.current?.querySelector<HTMLElement>("input, select")?.focus();
    form.current?.querySelector("input")?.select();
  }, [questions]);
  const submit = (event: Event): void => {
    event.preventDefault();
    const values = new FormData(event.target as HTMLFormElement).getAll("answer") as string[];
    onAnswer(answersTo(questions, values));
  };
  return (
    <form class="questions" ref={form} aria-label="Questions" onSubmit={submit}>
      {questions.map(({ prompt, preset, choices }) => (
        <label class="line" key={prompt}>
          <span class="grow">{prompt}</span>
          {choices ? (
            <select name="answer">
              {choices.map(({ label, value }) => (
                <option value={value}>{label}</option>
              ))}
            </select>
          ) : (
            <input name="answer" defaultValue={preset} />
          )}
        </label>
      ))}
      <div class="actions">
        <button class="primary">Send</button>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
