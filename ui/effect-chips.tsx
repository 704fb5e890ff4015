import type { JSX } from "preact";
import type { RequestOf } from "../src/protocol/messages";
import type { CharacterView } from "../src/protocol/views";
import { Check } from "./check";

interface EffectChipsProps {
  character: CharacterView;
  setEffect: (request: RequestOf<"setEffect">) => void;
  setCritical: (request: RequestOf<"setCritical">) => void;
}

export function EffectChips({ character, setEffect, setCritical }: EffectChipsProps): JSX.Element {
  const { who, shownAs, effects, critical, criticalRule } = character;
  return (
    <fieldset class="chips">
      <legend>Effects on {shownAs}</legend>
      {effects.map(({ name, on, amount, description }) => (
        <span class="chip" key={name}>
          <Check
            checked={on}
            title={description}
            onChange={(checked) => setEffect({ ...who, name, on: checked })}
          >
            {name}
          </Check>
          {on && amount && (
            // The default value, so that a redraw leaves what is being typed alone.
            <input
              key={shownAs + amount}
              aria-label={`Amount of ${name}`}
              defaultValue={amount}
              onChange={(event) => setEffect({ ...who, name, on, amount: event.currentTarget.value })}
            />
          )}
        </span>
      ))}
      {criticalRule !== "off" && (
        <span class="chip">
          <Check
            checked={!!critical}
            title="The next damage roll is a critical hit"
            onChange={(on) => setCritical({ ...who, on })}
          >
            Critical hit
          </Check>
        </span>
      )}
    </fieldset>
  );
}
