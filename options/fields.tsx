import type { JSX } from "preact";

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
}: FieldProps<string> & { hint?: string }): JSX.Element {
  return (
    <label class="field">
      {label}
      <input value={value} placeholder={hint} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function NumberField({ label, value, onChange }: FieldProps<number>): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        type="number"
        required
        value={Number.isNaN(value) ? "" : value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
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
