import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Row } from "../../src/deck/row";
import { strayEdits, type Edit } from "../../src/deck/stray-edits";
import type { EditingProps } from "./editing";

interface Deleting {
  /** Deletes a roll of the user's own. */
  remove: (row: Row) => void;
  /** Lists the edits whose roll the sheet no longer has. */
  strays: JSX.Element | false;
  /** Takes the last deletion back. */
  undoLine: JSX.Element;
}

/** `rows` are the sheet's, without corrections. */
export function useDeleting({ sheet, save }: Omit<EditingProps, "close">, rows: Row[]): Deleting {
  const [deleted, setDeleted] = useState<Edit>();
  const { own = {} } = sheet;
  const listOf = ({ list }: Edit): unknown[] => own[list] ?? [];
  const drop = (edit: Edit): void =>
    void save({ [edit.list]: listOf(edit).filter((entry) => entry !== edit.entry) }).then(() =>
      setDeleted(edit),
    );
  const restore = (edit: Edit): void =>
    void save({ [edit.list]: [...listOf(edit), edit.entry] }).then(() => setDeleted(undefined));
  const unused = useMemo(() => strayEdits(own, rows), [sheet, rows]);
  return {
    remove({ name, ownId }) {
      const entry = own.rolls?.find(({ id }) => id === ownId);
      if (entry) drop({ list: "rolls", entry, text: name });
    },
    strays: unused.length > 0 && (
      <section class="strays">
        <h2>Your edits without a roll</h2>
        <p class="muted">The sheet does not have these now. Each counts again if its roll comes back.</p>
        <ul>
          {unused.map((edit) => (
            <li class="line" key={edit.text}>
              <span class="grow">{edit.text}</span>
              <button class="quiet" aria-description={edit.text} onClick={() => drop(edit)}>
                Delete
              </button>
            </li>
          ))}
        </ul>
      </section>
    ),
    undoLine: (
      <div class="undo" role="status">
        {deleted && (
          <p class="line">
            <span class="grow">Deleted {deleted.text}.</span>
            <button class="quiet" onClick={() => restore(deleted)}>
              Undo
            </button>
          </p>
        )}
      </div>
    ),
  };
}
