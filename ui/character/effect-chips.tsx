import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import { nameKey, ordinal } from "../../src/base/text";
import type { EffectRow } from "../../src/protocol/views";
import { Check } from "../check";
import type { CharacterProps } from "./link";

export function SlotSelect({
  name,
  slots,
  value,
  onChange,
}: {
  name: string;
  slots: string[];
  value: string | undefined;
  onChange: (amount: string) => void;
}): JSX.Element {
  return (
    <select
      aria-label={`Slot of ${name}`}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {slots.map((amount, index) => (
        <option key={amount} value={amount}>
          {ordinal(index + 1)}
        </option>
      ))}
    </select>
  );
}

interface ChipProps {
  effect: EffectRow;
  tick: (on: boolean) => void;
  /** Rejects with the reason. */
  setAmount: (amount: string) => Promise<unknown>;
}

function Chip({ effect, tick, setAmount }: ChipProps): JSX.Element {
  const { name, on, amount, slots = [], standing, left, description } = effect;
  const [problem, setProblem] = useState<{ text: string; amount: string | undefined }>();
  const fault = on && problem?.amount === amount ? problem?.text : undefined;
  const change = (typed: string): void =>
    void setAmount(typed).then(
      () => setProblem(undefined),
      (error) => setProblem({ text: reasonOf(error), amount }),
    );
  return (
    <>
      <span class="chip">
        <Check checked={on} title={description} onChange={tick}>
          {name}
        </Check>
        {left && <span class="keys muted">{left} left</span>}
        {on && slots.length > 1 && <SlotSelect name={name} slots={slots} value={amount} onChange={change} />}
        {amount &&
          (on && !standing ? (
            // The default value, so that a redraw leaves what is being typed alone.
            <input
              key={amount}
              aria-label={`Amount of ${name}`}
              aria-invalid={!!fault}
              aria-description={fault}
              defaultValue={amount}
              onChange={(event) => change(event.currentTarget.value.trim())}
            />
          ) : (
            <span class="keys muted">{amount}</span>
          ))}
      </span>
      {fault && (
        <p class="fault" role="alert">
          {fault} {name} stays at {amount}.
        </p>
      )}
    </>
  );
}

const focus = (input: HTMLInputElement | null): void => queueMicrotask(() => input?.focus());

function Search({
  choices,
  add,
}: {
  choices: EffectRow[];
  add: (effect: EffectRow, from: Element) => void;
}): JSX.Element {
  const [search, setSearch] = useState("");
  const matching = (text: string): EffectRow[] =>
    choices.filter(({ name }) => nameKey(name).includes(nameKey(text)));
  const found = matching(search);
  return (
    <>
      <input
        type="search"
        aria-label="Search effects"
        placeholder="Search"
        ref={focus}
        onInput={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={(event) => {
          const [first] = matching(event.currentTarget.value);
          if (event.key !== "Enter" || !first) return;
          // The key would go on to press the button that gets the focus.
          event.preventDefault();
          add(first, event.currentTarget);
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
  );
}

const isAmong = (rows: EffectRow[], { name }: EffectRow): boolean => rows.some((row) => row.name === name);

export function EffectChips({ character, link }: CharacterProps): JSX.Element {
  const { who, shownAs, effects, hit, criticalRule } = character;
  /** Every effect, while "Add effect" is open. */
  const [choices, setChoices] = useState<EffectRow[]>();
  // One that has been shown keeps its place when it goes off, so that nothing moves under the pointer.
  const seen = useRef<EffectRow[]>([]);
  const shown = (seen.current = [
    ...seen.current.map(
      (row) => effects.find(({ name }) => name === row.name) ?? { ...row, on: false, left: undefined },
    ),
    ...effects.filter((row) => !isAmong(seen.current, row)),
  ]);

  const add = ({ name }: EffectRow, from: Element): void => {
    from.closest(".chips")?.querySelector<HTMLElement>("[aria-expanded]")?.focus();
    link.set(name, "setEffect", { ...who, name, on: true });
    setChoices(undefined);
  };
  const toggleSearch = (): void =>
    choices ? setChoices(undefined) : void link.ask("effectChoices", who).then(setChoices, () => {});

  return (
    <fieldset class="chips">
      <legend>Effects on {shownAs}</legend>
      {shown.map((effect) => (
        <Chip
          key={effect.name}
          effect={effect}
          tick={(on) => link.set(effect.name, "setEffect", { ...who, name: effect.name, on })}
          setAmount={(amount) => link.ask("setEffect", { ...who, name: effect.name, on: true, amount })}
        />
      ))}
      {criticalRule && criticalRule !== "off" && (
        <span class="chip">
          <Check
            checked={!!hit?.awaitsCritical}
            title="The next damage roll is a critical hit"
            onChange={(on) => link.set("Critical hit", "setCritical", { ...who, on })}
          >
            Critical hit
          </Check>
        </span>
      )}
      <button class="chip" aria-expanded={!!choices} onClick={toggleSearch}>
        Add effect
      </button>
      {choices && (
        <Search choices={choices.filter((row) => !effects.some(({ name }) => name === row.name))} add={add} />
      )}
    </fieldset>
  );
}
