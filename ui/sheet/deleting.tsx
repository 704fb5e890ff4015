import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { OwnRoll } from "../../src/creatures/own";
import type { Row } from "../../src/deck/row";
import type { EditingProps } from "./editing";

/** Deletes a roll of the user's own, and gives the line that takes that back. */
export function useDeleting({ sheet, save }: Omit<EditingProps, "close">): {
  remove: (row: Row) => void;
  undoLine: JSX.Element;
} {
  const [deleted, setDeleted] = useState<{ name: string; roll: OwnRoll }>();
  const rolls = sheet.own?.rolls ?? [];
  const remove = ({ name, ownId }: Row): void => {
    const roll = rolls.find(({ id }) => id === ownId);
    if (roll)
      void save({ rolls: rolls.filter((other) => other !== roll) }).then(() => setDeleted({ name, roll }));
  };
  const restore = (roll: OwnRoll): void =>
    void save({ rolls: [...rolls, roll] }).then(() => setDeleted(undefined));
  const undoLine = (
    <div class="undo" role="status">
      {deleted && (
        <p class="line">
          <span class="grow">Deleted {deleted.name}.</span>
          <button class="quiet" onClick={() => restore(deleted.roll)}>
            Undo
          </button>
        </p>
      )}
    </div>
  );
  return { remove, undoLine };
}
