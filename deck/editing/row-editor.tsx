import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isEqual } from "../../src/base/equal";
import type { Correction, Own, WeaponMarks } from "../../src/creatures/own";
import { correctablesOf, correctedDice, corrects } from "../../src/deck/corrections";
import { printedAs, type Row } from "../../src/deck/row";
import { Check } from "../../ui/check";
import { focusFirst, useSaving, type EditingProps } from "./editing";
import { OwnForm } from "./own-form";

function MarkFields({
  marks,
  traits,
  onChange,
}: {
  marks: WeaponMarks;
  traits: Row["traits"];
  onChange: (marks: WeaponMarks) => void;
}): JSX.Element {
  const shown = { ...traits, ...marks };
  const die = (trait: "deadly" | "fatal", label: string): JSX.Element => (
    <label>
      {label}
      <select
        value={`${shown[trait] || ""}`}
        onChange={({ currentTarget }) => onChange({ ...marks, [trait]: Number(currentTarget.value) })}
      >
        <option value="">No</option>
        {[4, 6, 8, 10, 12].map((sides) => (
          <option value={sides}>d{sides}</option>
        ))}
      </select>
    </label>
  );
  return (
    <div class="pairs">
      <Check checked={!!shown.agile} onChange={(agile) => onChange({ ...marks, agile })}>
        Agile
      </Check>
      <Check checked={!!shown.ranged} onChange={(ranged) => onChange({ ...marks, ranged })}>
        Ranged
      </Check>
      {die("deadly", "Deadly")}
      {die("fatal", "Fatal")}
    </div>
  );
}

interface RowEditorProps extends EditingProps {
  /** As the sheet has it, without corrections. */
  row: Row;
  variant?: string;
}

function CorrectionForm({ row, variant, ...props }: RowEditorProps): JSX.Element {
  const { sheet, close } = props;
  const { problem, attempt } = useSaving(props);
  const { corrections = [], marks: allMarks = [] } = sheet.own ?? {};
  const dice = row.ownId
    ? []
    : correctablesOf(
        row,
        row.variants?.find((one) => one === variant),
      );
  const isHere = (correction: Correction): boolean => dice.some((one) => corrects(correction, row, one));
  const [typed, setTyped] = useState<Record<string, string | undefined>>(() =>
    Object.fromEntries(
      dice.map((one) => [one.name, corrections.findLast((stored) => corrects(stored, row, one))?.formula]),
    ),
  );
  const [marks, setMarks] = useState(
    allMarks.find(({ weapon }) => weapon === row.weapon) ?? { weapon: row.name },
  );
  const changed = (): Own => {
    const own = dice.flatMap((one): Correction | [] => {
      const was = printedAs(one.rolls, true);
      const formula = typed[one.name]?.trim();
      if (!formula || formula === was) return [];
      correctedDice(one, formula, sheet.game);
      return { row: row.key, of: one.of, place: one.place, level: one.level, was, formula };
    });
    const isMarked = !isEqual(marks, { weapon: row.name });
    return {
      corrections: [...corrections.filter((one) => !isHere(one)), ...own],
      marks: [...allMarks.filter(({ weapon }) => weapon !== row.weapon), ...(isMarked ? [marks] : [])],
    };
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    attempt(changed);
  };
  return (
    <form class="editor" ref={focusFirst} aria-label={`Correct ${row.name}`} onSubmit={submit}>
      {dice.map(({ name, rolls }) => (
        <label key={name}>
          {name}
          <input
            placeholder={printedAs(rolls, true) || "2d6 fire"}
            value={typed[name] ?? printedAs(rolls, true)}
            onInput={({ currentTarget }) => setTyped({ ...typed, [name]: currentTarget.value })}
          />
        </label>
      ))}
      {row.weapon && <MarkFields marks={marks} traits={row.traits} onChange={setMarks} />}
      {dice.length > 0 && <p class="muted">Empty a field to go back to the sheet's own numbers.</p>}
      <p role="alert" class="fault">
        {problem}
      </p>
      <div class="actions">
        <button class="primary">Save</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}

export const isEditable = (row: Row): boolean => !!row.ownId || correctablesOf(row).length > 0;

/** The user's own roll is changed in its text. A sheet's gets a correction, which is kept apart. */
export function RowEditor({
  remove,
  ...props
}: RowEditorProps & { remove: (row: Row) => void }): JSX.Element {
  const { row, sheet } = props;
  const original = sheet.own?.rolls?.find(({ id }) => id === row.ownId);
  if (!original) return <CorrectionForm {...props} />;
  return (
    <>
      <OwnForm {...props} original={original} />
      {row.weapon && <CorrectionForm {...props} />}
      <button class="quiet" onClick={() => remove(row)}>
        Delete {row.name}
      </button>
    </>
  );
}
