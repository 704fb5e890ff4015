import type { ComponentChildren, JSX } from "preact";

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  title?: string;
  children: ComponentChildren;
}

export function Check({ checked, onChange, title, children }: CheckProps): JSX.Element {
  return (
    <label class="check" title={title}>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {children}
    </label>
  );
}
