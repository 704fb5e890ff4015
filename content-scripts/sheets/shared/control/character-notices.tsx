import type { JSX } from "preact";
import type { CharacterView } from "../../../../src/protocol/views";
import { Asked } from "../../../../ui/token-parts";
import type { Outbox } from "../outbox";

interface CharacterNoticesProps {
  outbox: Outbox;
  character: CharacterView;
  rollSave: (difficulty: number) => void;
}

/** Each stays for as long as it bears on the next roll, or needs the user. */
export function CharacterNotices({ outbox, character, rollSave }: CharacterNoticesProps): JSX.Element {
  const { who, critical, criticalRule, prompts } = character;
  return (
    <>
      {critical && criticalRule !== "off" && (
        <div class="notice delivered">
          <div>
            <b>Critical hit!</b>{" "}
            <p>
              The next {critical.name} damage roll{" "}
              {criticalRule === "double" ? "doubles its dice" : "adds its dice's maximum"}.
            </p>
          </div>
          <button
            aria-label="Cancel the critical hit"
            onClick={() => outbox.set("Critical hit", "setCritical", { ...who, on: false })}
          >
            Cancel
          </button>
        </div>
      )}
      {prompts.map((prompt) => (
        <Asked
          key={prompt.id}
          prompt={prompt}
          rollSave={rollSave}
          answer={(choice) =>
            outbox.set(who.character, "answerPrompt", { ...who, prompt: prompt.id, choice })
          }
        />
      ))}
    </>
  );
}
