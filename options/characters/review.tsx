// What was read or worked out, with the questions that must be answered before it is kept.

import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import type { Built } from "../../src/characters/build";
import type { Decisions, Doubt } from "../../src/characters/inquiry";
import type { Sheet } from "../../src/creatures/sheet";
import { SheetSummary } from "./sheet-summary";

interface QuestionProps {
  doubt: Doubt;
  chosen: number | undefined;
  choose: (place: number) => void;
}

function Question({ doubt: { text, captions }, chosen, choose }: QuestionProps): JSX.Element {
  const group = useId();
  if (captions.length > 3)
    return (
      <label class="doubt line">
        <span class="grow">{text}</span>
        <select value={chosen ?? ""} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
          <option value="" disabled>
            Choose
          </option>
          {captions.map((caption, place) => (
            <option value={place}>{caption}</option>
          ))}
        </select>
      </label>
    );
  return (
    <fieldset class="doubt">
      <legend>{text}</legend>
      {captions.map((caption, place) => (
        <label class="check" key={caption}>
          <input type="radio" name={group} checked={chosen === place} onChange={() => choose(place)} />
          {caption}
        </label>
      ))}
    </fieldset>
  );
}

interface ReviewProps {
  /** Refuses while something that it needs is missing. */
  read: (decisions: Decisions) => Built;
  keep: (sheet: Sheet) => void;
  cancel?: () => void;
  /** The user knows what they have left to be worked out. */
  isTyped?: boolean;
}

export function Review({ read, keep, cancel, isTyped }: ReviewProps): JSX.Element {
  const [decisions, setDecisions] = useState<Decisions>({});
  let built: Built | undefined;
  let obstacle: string | undefined;
  try {
    built = read(decisions);
  } catch (error) {
    obstacle = reasonOf(error);
  }
  const { sheet, doubts = [], remarks = [], workedOut = [], missing = [] } = built ?? {};
  const { length: open } = doubts.filter(({ id }) => decisions[id] === undefined);
  if (open > 0) obstacle = open === 1 ? "One question is still open." : `${open} questions are still open.`;
  const notes = [
    ...remarks,
    !isTyped &&
      workedOut.length > 0 &&
      `Blank on the sheet, and worked out from the rest: ${workedOut.join(", ")}.`,
    missing.length > 0 && `Not given, and left out: ${missing.join(", ")}.`,
  ].filter(Boolean);
  return (
    <div class="review steps">
      {doubts.map((doubt) => (
        <Question
          key={doubt.id}
          doubt={doubt}
          chosen={decisions[doubt.id]}
          choose={(place) => setDecisions({ ...decisions, [doubt.id]: place })}
        />
      ))}
      {sheet && <SheetSummary sheet={sheet} />}
      {notes.length > 0 && (
        <ul class="notes muted" aria-label="Notes">
          {notes.map((note) => (
            <li>{note}</li>
          ))}
        </ul>
      )}
      <div class="actions">
        <button class="primary" disabled={!!obstacle} onClick={() => sheet && keep(sheet)}>
          Keep {sheet?.name ?? "the character"}
        </button>
        {cancel && <button onClick={cancel}>Cancel</button>}
        <span class="muted" role="status">
          {obstacle}
        </span>
      </div>
    </div>
  );
}
