import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { EditingProps } from "./editing";

/** What the user has answered about a sheet's rolls, each with the way to take it back. */
export function Answers({ sheet, save }: Omit<EditingProps, "close">): JSX.Element | null {
  const [problem, setProblem] = useState("");
  const answers = sheet.own?.answers ?? [];
  if (answers.length === 0) return null;
  const forget = (id: string): void =>
    void save({ answers: answers.filter((answer) => answer.id !== id) }).catch((error) =>
      setProblem(reasonOf(error)),
    );
  return (
    <details class="answers">
      <summary>Your answers</summary>
      {answers.map(({ id, question, caption }) => (
        <p key={id}>
          {question} <b>{caption}</b>{" "}
          <button class="quiet" aria-description={question} onClick={() => forget(id)}>
            Ask again
          </button>
        </p>
      ))}
      <p role="alert" class="fault">
        {problem}
      </p>
    </details>
  );
}
