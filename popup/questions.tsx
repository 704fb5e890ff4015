import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Answers, type Question } from "../src/reading/macro/questions";
import { focusFirstField, QuestionField, submittedAnswers } from "../ui/question-fields";

interface QuestionsProps {
  questions: Question[];
  onAnswer: (answers: Answers) => void;
  onCancel: () => void;
}

/** Asked here, since a tabletop's own dialog would wait unseen in its tab. */
export function Questions({ questions, onAnswer, onCancel }: QuestionsProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => focusFirstField(form.current), [questions]);
  const submit = (event: Event): void => onAnswer(submittedAnswers(event, questions));
  return (
    <form class="questions" ref={form} aria-label="Questions" onSubmit={submit}>
      {questions.map((question) => (
        <label class="line" key={question.prompt}>
          <span class="grow">{question.prompt}</span>
          <QuestionField question={question} />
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
