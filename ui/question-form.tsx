import type { JSX } from "preact";
import { focusFirstField, QuestionField, submittedAnswers } from "./question-fields";
import type { Outbox } from "./outbox";

const focusFirst = (form: HTMLFormElement | null): void => queueMicrotask(() => focusFirstField(form));

export function PinnedMacros({ outbox }: { outbox: Outbox }): JSX.Element | null {
  const { view } = outbox;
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

export function QuestionForm({ outbox }: { outbox: Outbox }): JSX.Element | null {
  const { asking } = outbox;
  if (!asking) return null;
  const { name, questions, given } = asking;
  const submit = (event: Event): void => {
    const answers = submittedAnswers(event, questions);
    outbox.askFor(undefined);
    asking.answer(answers, () => outbox.askFor({ ...asking, given: answers }));
  };
  return (
    <form key={JSON.stringify(questions)} ref={focusFirst} aria-label={name} onSubmit={submit}>
      {questions.map((question, index) => (
        <label class="row">
          {question.prompt} <QuestionField question={question} given={given?.[index]?.[1]} />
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
