import type { JSX } from "preact";
import { numbersOf, titleOf, type Choice, type Row } from "../../../src/deck/row";

/** What each button that is drawn asks for. A cast is two requests in one, so its button sends that itself. */
export const choicesDrawn = new WeakMap<Element, Choice>();

export const isCast = ({ slot, announcement }: Choice): boolean => !!(slot ?? announcement);

interface TileProps {
  row: Row;
  choice: Choice;
  /** What it says, if not its caption. */
  text?: string;
  cast: (choice: Choice, event: MouseEvent) => void;
}

/** The number stands beside the button, which is stretched over both, so that the button's name is what it says. */
export function Tile({ row, choice, text, cast }: TileProps): JSX.Element {
  const title = titleOf(row, choice);
  const { note } = choice.play;
  const numbers = numbersOf(choice);
  return (
    <span class="roll">
      <button
        aria-label={title}
        aria-description={numbers}
        title={note ?? title}
        ref={(element) => void (element && choicesDrawn.set(element, choice))}
        onClick={(event) => isCast(choice) && cast(choice, event)}
      >
        {text ?? (choice.caption === "Roll" ? title : choice.caption)}
      </button>{" "}
      <b>
        {numbers}
        {text === row.name && note && "*"}
      </b>
    </span>
  );
}
