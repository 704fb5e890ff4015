import type { JSX } from "preact";
import { answersTo, type Question } from "../../../../src/reading/macro/questions";
import type { Outbox } from "../outbox";

/** The preset is selected, or a typed 3 would join its 0 as 30. */
const focusFirst = (form: HTMLFormElement | null): void =>
  queueMicrotask(() => {
    form?.querySelector("input")?.select();
    form?.querySelector<HTMLElement>("input, select")?.focus();
  });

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
  const { name, questions } = asking;
  const submit = (event: Event): void => {
    event.preventDefault();
    const values = new FormData(event.target as HTMLFormElement).getAll("answer") as string[];
    outbox.askFor(undefined);
    asking.answer(answersTo(questions, values));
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
    <form key={JSON.stringify(questions)} ref={focusFirst} aria-label={name} onSubmit={submit}>
      {questions.map((question) => (
        <label class="row">
          {question.prompt} {field(question)}
        </label>
      ))}
      <div class="buttons">
        <button>Send {name}</button>
        <button type="button" onClick={() => outbox.askFor(undefined)}>
          Cancel
        </button>
      </div>
    </form>
  );
}
