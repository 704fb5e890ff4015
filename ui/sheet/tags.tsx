import type { JSX } from "preact";
import type { Row } from "../../src/deck/row";

export function RowTags({ row: { isStale, ownId, isCorrected } }: { row: Row }): JSX.Element {
  return (
    <>
      {isStale && <span class="tag held">out of date?</span>}
      {(ownId ?? isCorrected) && <span class="tag">yours</span>}
    </>
  );
}

interface VariantProps {
  row: Row;
  value: string | undefined;
  onChange: (variant: string) => void;
}

export function VariantSelect({
  row: { name, variants, section },
  value,
  onChange,
}: VariantProps): JSX.Element | undefined {
  return (
    variants && (
      <select
        aria-label={`${section === "Attacks" ? "Skill for" : "Level of"} ${name}`}
        value={value ?? variants[0]}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {variants.map((variant) => (
          <option key={variant}>{variant}</option>
        ))}
      </select>
    )
  );
}
