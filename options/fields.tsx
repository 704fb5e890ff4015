import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function TextField({
  label,
  value,
  onChange,
  hint,
  suggestions,
}: FieldProps<string> & { hint?: string; suggestions?: string[] }): JSX.Element {
  const list = useId();
  return (
    <>
      <label class="field">
        {label}
        <input
          value={value}
          placeholder={hint}
          list={suggestions && list}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </>
  );
}

export function TextArea({
  label,
  value,
  onChange,
  hint,
}: FieldProps<string> & { hint?: string }): JSX.Element {
  return (
    <label class="field">
      {label}
      <textarea value={value} placeholder={hint} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function FileField({
  label,
  accept,
  onChoose,
}: {
  label: string;
  accept: string;
  onChoose: (file: File) => void;
}): JSX.Element {
  const chosen = (input: HTMLInputElement): void => {
    const [file] = input.files ?? [];
    if (file) onChoose(file);
    // Or choosing the same file again, once it is mended, would do nothing.
    input.value = "";
  };
  return (
    <label class="field">
      {label}
      <input type="file" accept={accept} onChange={(event) => chosen(event.currentTarget)} />
    </label>
  );
}

export function NumberField({ label, value, onChange }: FieldProps<number | undefined>): JSX.Element {
  const typed = ({ valueAsNumber }: HTMLInputElement): void =>
    onChange(Number.isNaN(valueAsNumber) ? undefined : valueAsNumber);
  return (
    <label class="field">
      {label}
      <input type="number" defaultValue={value} onInput={(event) => typed(event.currentTarget)} />
    </label>
  );
}

export function DateField({ label, value, onChange }: FieldProps<string>): JSX.Element {
  return (
    <label class="field">
      {label}
      <input type="date" defaultValue={value} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function SelectField<Value extends string>({
  label,
  value,
  onChange,
  options,
}: FieldProps<Value> & { options: Record<Value, string> }): JSX.Element {
  return (
    <label class="field">
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {Object.entries<string>(options).map(([option, caption]) => (
          <option key={option} value={option}>
            {caption}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Options whose captions are their values. */
export function asOptions<Value extends string>(values: readonly Value[]): Record<Value, string> {
  return Object.fromEntries(values.map((value) => [value, `${value}`])) as Record<Value, string>;
}
