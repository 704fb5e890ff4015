import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { reasonOf, refuse } from "../../src/base/refusal";
import { randomId, shorten } from "../../src/base/text";
import type { OwnRoll } from "../../src/creatures/own";
import type { Sheet } from "../../src/creatures/sheet";
import { numbersOnSheet } from "../../src/deck/corrections";
import { printedAs, rollsOf, numbersOf, titleOf } from "../../src/deck/row";
import { castingOf, ownRow, uncorrectedRows } from "../../src/deck/rows";
import { isSpellText } from "../../src/deck/typed-roll";
import { focusFirst, useSaving, type EditingProps } from "./editing";

type Numbers = Omit<OwnRoll, "id" | "text" | "was">;

const numberFields: [keyof Numbers, string][] = [
  ["attackBonus", "Spell attack"],
  ["saveDifficulty", "Save DC"],
  ["modifier", "Ability modifier"],
  ["characterLevel", "Character level"],
];

/** A spell is one roll, and any other text has one on each line. */
function rollsIn(text: string, numbers: Numbers, firstId: string): OwnRoll[] {
  if (isSpellText(text)) return [{ ...numbers, id: firstId, text: text.trim() }];
  const lines = text.split("\n").filter((line) => line.trim());
  return lines.map((line, index) => ({ id: index ? `${firstId} ${index}` : firstId, text: line.trim() }));
}

function understood(sheet: Sheet, roll: OwnRoll): { text: string; isBad?: boolean } {
  try {
    const row = ownRow(sheet, roll);
    const choices = row.choices().slice(0, row.section === "Spells" ? 1 : 2);
    const told = choices.map((choice) => {
      const { play } = choice;
      const onHit =
        row.section === "Spells" &&
        play.kind === "attack" &&
        play.damage &&
        `then ${printedAs(play.damage, true)}`;
      const types = rollsOf(play).flatMap(({ type }) => type ?? []);
      return [`${titleOf(row, choice)}:`, numbersOf(choice) || "its card", ...types, onHit, play.note]
        .filter(Boolean)
        .join(" ");
    });
    return { text: told.join(" · ") };
  } catch (error) {
    return { text: reasonOf(error), isBad: true };
  }
}

/** Adds rolls, or changes `original`. What was understood is shown before it is kept. */
export function OwnForm({
  original,
  start = "",
  ...props
}: EditingProps & { original?: OwnRoll; start?: string }): JSX.Element {
  const { sheet, close } = props;
  const { problem, attempt } = useSaving(props);
  const [id] = useState(() => original?.id ?? randomId());
  const [text, setText] = useState(original?.text ?? start);
  const [numbers, setNumbers] = useState<Numbers>(original ?? {});
  const rolls = rollsIn(text, numbers, id);
  const submit = (event: Event): void => {
    event.preventDefault();
    attempt(() => {
      if (rolls.length === 0) refuse("Type a roll, or paste a spell.");
      const rows = uncorrectedRows(sheet);
      const before = sheet.own?.rolls ?? [];
      // Further lines of an edited roll need ids that no earlier edit has used.
      const fresh = rolls.map((roll, index) => ({
        ...roll,
        id: index ? randomId() : roll.id,
        was: shorten(numbersOnSheet(ownRow(sheet, roll), rows), limits.fieldLength) || undefined,
      }));
      return {
        rolls: original ? before.flatMap((one) => (one.id === id ? fresh : one)) : [...before, ...fresh],
      };
    });
  };
  return (
    <form
      class="editor"
      ref={focusFirst}
      aria-label={original ? "Your roll" : "Add a roll"}
      onSubmit={submit}
    >
      <label>
        One roll on each line, or a spell's text
        <textarea
          rows={4}
          placeholder={"Stealth +5\nDagger +6 1d4+3 piercing\nPotion 2d4+2 healing"}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      {isSpellText(text) && (
        <div class="pairs">
          {numberFields.map(([key, label]) => (
            <label key={key}>
              {label}
              <input
                type="number"
                min="-99"
                max="99"
                placeholder={`${castingOf(sheet)[key] ?? ""}`}
                defaultValue={original?.[key]}
                onInput={({ currentTarget: { value } }) =>
                  setNumbers({ ...numbers, [key]: value ? Number(value) : undefined })
                }
              />
            </label>
          ))}
        </div>
      )}
      <ul class="preview" aria-label="What was understood" aria-live="polite">
        {rolls.slice(0, 50).map((roll) => {
          const { text: said, isBad } = understood(sheet, roll);
          return <li class={isBad ? "fault" : ""}>{said}</li>;
        })}
      </ul>
      <p role="alert" class="fault">
        {problem}
      </p>
      <div class="actions">
        <button class="primary">{original ? "Save" : `Add to ${sheet.name}`}</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
