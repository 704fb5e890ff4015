import type { JSX } from "preact";
import type { Answers, Question } from "../../../src/typed/questions";
import type { Outbox } from "../outbox";

export function PinnedMacros({ outbox }: { outbox: Outbox }): JSX.Element | null {
  const { asking, view } = outbox;
  if (!asking) {
    if (!view?.macros.length) return null;
    return (
      <div class="buttons">
        {view.macros.map((name) => (
          <button key={name} onClick={(event) => outbox.runMacro(name, [], event.altKey)}>
            {name}
          </button>
        ))}
      </div>
    );
  }
  const { name, questions, answers, hidden } = asking;
  const submit = (event: Event): void => {
    event.preventDefault();
    const values = new FormData(event.target as HTMLFormElement).getAll("answer") as string[];
    outbox.runMacro(
      name,
      [...answers, ...questions.map(({ prompt }, index): Answers[0] => [prompt, values[index] ?? ""])],
      hidden,
    );
  };
  const field = ({ choices, preset }: Question): JSX.Element =>
    choices ? (
      <select name="answer">
        {choices.map(({ label, value }) => (
          <option value={value}>{label}</option>
        ))}
      </select>
    ) : (
      <input name="answer" defaultValue={preset} />
    );
  return (
    <form key={answers.length} aria-label={name} onSubmit={submit}>
      {questions.map((question) => (
        <label class="row">
          {question.prompt} {field(question)}
        </label>
      ))}
      <div class="buttons">
        <button>Send {name}</button>
        <button type="button" onClick={() => outbox.stopAsking()}>
          Cancel
        </button>
      </div>
    </form>
  );
}
