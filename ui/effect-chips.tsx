import type { JSX } from "preact";
import { nameKey, ordinal } from "../src/base/text";
import type { RequestOf } from "../src/protocol/messages";
import type { CharacterView, EffectRow } from "../src/protocol/views";
import { Check } from "./check";

/** What the list shows besides the character's own effects. A page's script has no hooks, so its owner keeps this. */
export interface Chooser {
  /** Those that were unticked here. They stay, so that nothing moves under the pointer. */
  kept?: EffectRow[];
  /** Every effect, while "Add effect" is open. */
  choices?: EffectRow[];
  search?: string;
}

interface EffectChipsProps {
  character: CharacterView;
  chooser: Chooser | undefined;
  setChooser: (chooser: Chooser) => void;
  loadChoices: () => Promise<EffectRow[]>;
  setEffect: (request: RequestOf<"setEffect">) => void;
  setCritical: (request: RequestOf<"setCritical">) => void;
}

function Chip({
  effect,
  set,
}: {
  effect: EffectRow;
  set: (on: boolean, amount?: string) => void;
}): JSX.Element {
  const { name, on, amount, slots = [], standing, left, description } = effect;
  return (
    <span class="chip">
      <Check checked={on} title={description} onChange={set}>
        {name}
      </Check>
      {left && <span class="keys muted">{left} left</span>}
      {on && slots.length > 1 && (
        <select
          aria-label={`Slot of ${name}`}
          value={amount}
          onChange={(event) => set(on, event.currentTarget.value)}
        >
          {slots.map((value, index) => (
            <option value={value}>{ordinal(index + 1)}</option>
          ))}
        </select>
      )}
      {amount &&
        (on && !standing ? (
          // The default value, so that a redraw leaves what is being typed alone.
          <input
            key={amount}
            aria-label={`Amount of ${name}`}
            defaultValue={amount}
            onChange={(event) => set(on, event.currentTarget.value.trim())}
          />
        ) : (
          <span class="keys muted">{amount}</span>
        ))}
    </span>
  );
}

const focus = (input: HTMLInputElement | null): void => queueMicrotask(() => input?.focus());

export function EffectChips({
  character,
  chooser = {},
  setChooser,
  loadChoices,
  setEffect,
  setCritical,
}: EffectChipsProps): JSX.Element {
  const { who, shownAs, effects, critical, criticalRule } = character;
  const { kept = [], choices, search = "" } = chooser;
  const isAmong = (rows: EffectRow[], { name }: EffectRow): boolean => rows.some((row) => row.name === name);
  const shown = [...effects, ...kept.filter((row) => !isAmong(effects, row))];
  const found = choices?.filter((row) => !isAmong(shown, row) && nameKey(row.name).includes(nameKey(search)));
  const add = ({ name }: EffectRow, from: Element): void => {
    from.closest(".chips")?.querySelector<HTMLElement>("[aria-expanded]")?.focus();
    setEffect({ ...who, name, on: true });
    setChooser({ kept });
  };
  return (
    <fieldset class="chips" key={shownAs}>
      <legend>Effects on {shownAs}</legend>
      {shown.map((effect) => (
        <Chip
          key={effect.name}
          effect={effect}
          set={(on, amount) => {
            setEffect({ ...who, name: effect.name, on, amount });
            if (!on && !isAmong(kept, effect))
              setChooser({ ...chooser, kept: [...kept, { ...effect, on, left: undefined }] });
          }}
        />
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
      <button
        class="chip"
        aria-expanded={!!choices}
        onClick={() =>
          choices
            ? setChooser({ kept })
            : void loadChoices().then(
                (all) => setChooser({ kept, choices: all }),
                () => {},
              )
        }
      >
        Add effect
      </button>
      {found && (
        <>
          <input
            type="search"
            aria-label="Search effects"
            placeholder="Search"
            ref={focus}
            onInput={(event) => setChooser({ ...chooser, search: event.currentTarget.value })}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || !found[0]) return;
              // The key would go on to press the button that gets the focus.
              event.preventDefault();
              add(found[0], event.currentTarget);
            }}
          />
          <div class="found">
            {found.map((effect) => (
              <label class="chip" key={effect.name} title={effect.description}>
                <input
                  type="checkbox"
                  checked={false}
                  onChange={({ currentTarget }) => add(effect, currentTarget)}
                />
                {effect.name}
              </label>
            ))}
            {found.length === 0 && (
              <p class="keys muted">No other effect has that name. Make your own in the options.</p>
            )}
          </div>
        </>
      )}
    </fieldset>
  );
}
