import type { JSX } from "preact";
import type { Mode } from "../../src/actions/parts";

const modes: [Mode | undefined, string][] = [
  ["disadvantage", "Disadvantage"],
  [undefined, "Normal"],
  ["advantage", "Advantage"],
];

export function ModeSwitch({
  value,
  onChange,
}: {
  value: Mode | undefined;
  onChange: (mode: Mode | undefined) => void;
}): JSX.Element {
  return (
    <div class="modes" role="radiogroup" aria-label="d20 rolls">
      {modes.map(([mode, name]) => (
        <label key={name} class={mode}>
          <input type="radio" name="mode" checked={value === mode} onChange={() => onChange(mode)} />
          {name}
        </label>
      ))}
    </div>
  );
}
