import type { JSX } from "preact";
import type { CharacterView, Prompt } from "../src/protocol/views";
import { Check } from "./check";

export function TokenSwitch({
  character: { token },
  set,
}: {
  character: CharacterView;
  set: (on: boolean) => void;
}): JSX.Element | undefined {
  return (
    token && (
      <div class="token">
        <Check checked={token.on} onChange={set}>
          Keep my token in step
        </Check>
        <p class={token.isTrouble ? "trouble" : ""} aria-live="polite">
          {token.status}
        </p>
      </div>
    )
  );
}

interface AskedProps {
  prompt: Omit<Prompt, "id">;
  /** Without a choice it is dismissed. */
  answer: (choice?: number) => void;
  rollSave?: (difficulty: number) => void;
}

export function Asked({ prompt: { about, text, choices, save }, answer, rollSave }: AskedProps): JSX.Element {
  return (
    <div class="notice asked">
      <div>
        {text}
        <div class="buttons">
          {save && rollSave && <button onClick={() => rollSave(save)}>Roll the save</button>}
          {choices.map((caption, index) => (
            <button onClick={() => answer(index)}>{caption}</button>
          ))}
        </div>
      </div>
      <button class="plain" aria-label={`Dismiss ${about}`} onClick={() => answer()}>
        ×
      </button>
    </div>
  );
}
