import type { JSX } from "preact";
import type { UndoView } from "../src/protocol/views";
import type { Act } from "./relay";

export function UndoButton({ removal: { id, text }, act }: { removal: UndoView; act: Act }): JSX.Element {
  return (
    <button class="quiet" aria-description={text} onClick={() => void act("undo", { id })}>
      Undo
    </button>
  );
}

/** The latest removal, at the foot of the page, where it moves nothing. Undoing it brings up the one before. */
export function UndoBar({ removals, act }: { removals: UndoView[]; act: Act }): JSX.Element {
  const latest = removals.at(-1);
  return (
    <div class="undo" role="status">
      {latest && (
        <p class="line">
          <span class="grow">{latest.text}</span> <UndoButton removal={latest} act={act} />
        </p>
      )}
    </div>
  );
}
