import type { JSX } from "preact";
import { Check } from "../ui/check";
import type { SectionProps } from "./popup";

export function Effects({ view: { lastRolled }, act }: SectionProps): JSX.Element | null {
  if (!lastRolled) return null;
  const { name: character, effects, critical, criticalRule } = lastRolled;
  return (
    <fieldset class="chips">
      <legend>Effects on {character}</legend>
      {effects.map(({ name, on, amount, description }) => (
        <span class="chip" key={name}>
          <Check
            checked={on}
            title={description}
            onChange={(checked) => void act("setEffect", { character, name, on: checked })}
          >
            {name}
          </Check>
          {on && amount && (
            <input
              key={character + amount}
              aria-label={`Amount of ${name}`}
              defaultValue={amount}
              onChange={(event) =>
                void act("setEffect", { character, name, on, amount: event.currentTarget.value })
              }
            />
          )}
        </span>
      ))}
      {criticalRule !== "off" && (
        <span class="chip">
          <Check
            checked={!!critical}
            title="The next damage roll is a critical hit"
            onChange={(on) => void act("setCritical", { character, on })}
          >
            Critical hit
          </Check>
        </span>
      )}
    </fieldset>
  );
}
