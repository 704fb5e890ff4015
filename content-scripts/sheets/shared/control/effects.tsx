import type { JSX } from "preact";
import type { CharacterView } from "../../../../src/protocol/views";
import type { Outbox } from "../outbox";

interface EffectsProps {
  outbox: Outbox;
  character: CharacterView;
}

export function Effects({
  outbox,
  character: { name: character, effects, critical, criticalRule },
}: EffectsProps): JSX.Element {
  return (
    <fieldset class="chips">
      <legend>Effects on {character}</legend>
      {effects.map(({ name, on, amount, description }) => (
        <span class="chip" key={name}>
          <label title={description}>
            <input
              type="checkbox"
              checked={on}
              onChange={(event) =>
                outbox.set(name, "setEffect", { character, name, on: event.currentTarget.checked })
              }
            />
            {name}
          </label>
          {on && amount && (
            // The default value, so that a redraw leaves what is being typed alone.
            <input
              key={amount}
              aria-label={`Amount of ${name}`}
              defaultValue={amount}
              onChange={(event) =>
                outbox.set(name, "setEffect", { character, name, on, amount: event.currentTarget.value })
              }
            />
          )}
        </span>
      ))}
      {criticalRule !== "off" && (
        <label class="chip" title="The next damage roll is a critical hit">
          <input
            type="checkbox"
            checked={!!critical}
            onChange={(event) =>
              outbox.set("Critical hit", "setCritical", { character, on: event.currentTarget.checked })
            }
          />
          Critical hit
        </label>
      )}
    </fieldset>
  );
}

/** Stays up for as long as the next damage roll will be changed. */
export function CriticalNotice({
  outbox,
  character: { name: character, critical, criticalRule },
}: EffectsProps): JSX.Element | null {
  if (!critical || criticalRule === "off") return null;
  return (
    <div class="notice delivered">
      <div>
        <b>Critical hit!</b>{" "}
        <p>
          The next {critical.name} damage roll{" "}
          {criticalRule === "double" ? "doubles its dice" : "adds its dice's maximum"}.
        </p>
      </div>
      <button
        aria-label="Cancel the critical hit"
        onClick={() => outbox.set("Critical hit", "setCritical", { character, on: false })}
      >
        Cancel
      </button>
    </div>
  );
}
