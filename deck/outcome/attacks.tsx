import { X, Zap } from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SlotSelect } from "../../ui/character/effect-chips";
import { IconButton } from "../icon";
import type { AttackTicks, Line, Rider } from "./attack-ticks";

function Attack({ attacks, line, place }: { attacks: AttackTicks; line: Line; place: number }): JSX.Element {
  const { thrown, isMiss, parts } = line;
  const isCritical = attacks.isCritical(line);
  return (
    <li class={isCritical ? "critical" : isMiss ? "missed" : undefined}>
      <label
        class="check"
        title={thrown?.natural ? `Natural ${thrown.natural}. Type “miss ${place}” if it missed.` : undefined}
      >
        <input
          type="checkbox"
          checked={attacks.isTicked(line)}
          disabled={!attacks.awaitsDamage || parts.length === 0}
          onChange={({ currentTarget }) => attacks.tick(line, currentTarget.checked)}
        />
        <span class="name">{line.line}</span> <b>{thrown?.total}</b>
        {(line.isCritical || isMiss) && (
          <span class="unseen">{isMiss ? ", natural 1" : ", critical hit"}</span>
        )}
      </label>
      {attacks.awaitsDamage && parts.some(({ part }) => "critical" in part) && (
        <IconButton
          icon={Zap}
          label={`${line.line} is a critical hit`}
          aria-pressed={isCritical}
          onClick={() => attacks.toggleCritical(line)}
        />
      )}
    </li>
  );
}

function RiderChoice({ attacks, rider }: { attacks: AttackTicks; rider: Rider }): JSX.Element {
  const { name, lines, slots = [], isAdded } = rider;
  // Once the damage is out, a press rolls at once, so these must be chosen first.
  const [chosen, setChosen] = useState<Partial<Pick<Rider, "line" | "amount">>>({});
  const { line, amount } = isAdded ? rider : { ...rider, ...chosen };
  const choose = (change: typeof chosen): void =>
    isAdded
      ? attacks.addRider(name, change.line ?? line, change.amount ?? amount, false)
      : setChosen({ ...chosen, ...change });
  const showsChoices = isAdded || !attacks.awaitsDamage;
  return (
    <span class="part">
      <button
        aria-label={`Add ${name}`}
        aria-pressed={attacks.awaitsDamage ? isAdded : undefined}
        title={amount}
        onClick={({ altKey }) =>
          isAdded ? attacks.removeRider(name) : attacks.addRider(name, line, amount, altKey)
        }
      >
        + {name}
      </button>
      {showsChoices && lines.length > 1 && (
        <select
          aria-label={`Hit for ${name}`}
          value={line.id}
          onChange={({ currentTarget }) => choose({ line: lines[currentTarget.selectedIndex] })}
        >
          {lines.map((one) => (
            <option key={one.id} value={one.id}>
              {one.line}
            </option>
          ))}
        </select>
      )}
      {showsChoices && slots.length > 1 && (
        <SlotSelect
          name={`${name} for this hit`}
          slots={slots}
          value={amount}
          onChange={(slot) => choose({ amount: slot })}
        />
      )}
    </span>
  );
}

/** A card's attacks, to be ticked. Once their damage is out, only the riders that are left stay. */
export function Attacks({
  attacks,
  isNamed,
}: {
  attacks: AttackTicks;
  isNamed: boolean;
}): JSX.Element | null {
  const { open, awaitsDamage, riders } = attacks;
  const isDealt = open?.lines.some((line) => line.isDealt);
  if (!open || (isDealt && riders.length === 0)) return null;
  const { length } = open.lines.filter((line) => attacks.isTicked(line));
  return (
    <div class="notice hit attacks" role="group" aria-label={`Hits of ${open.label}`}>
      <div>
        {isNamed && <p>Still open: {open.label}</p>}
        {!isDealt && (
          <ul>
            {open.lines.map((line, index) => (
              <Attack key={line.id} attacks={attacks} line={line} place={index + 1} />
            ))}
          </ul>
        )}
        <div class="buttons">
          {awaitsDamage && (
            <button
              class="primary"
              aria-description={open.label}
              disabled={length === 0}
              onClick={({ altKey }) => attacks.rollDamage(altKey)}
            >
              Damage of {length}
            </button>
          )}
          {riders.map((rider) => (
            <RiderChoice key={`${open.id} ${rider.name}`} attacks={attacks} rider={rider} />
          ))}
        </div>
      </div>
      <IconButton icon={X} label="Dismiss these attacks" onClick={() => attacks.dismiss()} />
    </div>
  );
}
