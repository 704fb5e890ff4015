import { Coffee, Minus, Moon, Plus } from "lucide";
import type { JSX } from "preact";
import { countName, type Count } from "../src/creatures/counts";
import { Check } from "../ui/check";
import { HitPointsField } from "./hit-points";
import { Icon, IconButton } from "./icon";
import type { DeckLink } from "./link";

function CountRow({ link, count: { counter, left, most } }: { link: DeckLink; count: Count }): JSX.Element {
  const name = countName(counter);
  const step = (by: number, isPossible: boolean): JSX.Element => (
    <IconButton
      icon={by > 0 ? Plus : Minus}
      label={`${by > 0 ? "Give one back" : "Use one"}: ${name}`}
      aria-disabled={!isPossible}
      onClick={() => isPossible && link.setLeft(counter, left + by)}
    />
  );
  return (
    <li class="counter">
      <span class="grow">{name}</span> {step(-1, left > 0)}
      <b>{most === undefined ? left : `${left}/${most}`}</b> {step(1, left < (most ?? 99))}
    </li>
  );
}

export function CountList({ link }: { link: DeckLink }): JSX.Element {
  const { key = "", label = "", member } = link.fight.shown ?? {};
  return (
    <ul class="counts">
      {link.counts.map((count) => (
        <CountRow key={count.counter.name} link={link} count={count} />
      ))}
      {link.counts.some(({ counter }) => counter.inLair) && (
        <li>
          <Check
            checked={!!member?.isInLair}
            onChange={(isInLair) => link.fight.change(label, { type: "lair", member: key, isInLair })}
          >
            It is in its lair
          </Check>
        </li>
      )}
    </ul>
  );
}

/** All that runs out, and the rests that bring it back. */
export function Counts({ link }: { link: DeckLink }): JSX.Element {
  const { health } = link.view?.character ?? {};
  return (
    <div class="menu">
      <div class="buttons">
        <button onClick={() => link.rest(link.roller, "short")}>
          <Icon of={Coffee} /> Short rest
        </button>
        <button onClick={() => link.rest(link.roller, "long")}>
          <Icon of={Moon} /> Long rest
        </button>
      </div>
      {health && (
        <label class="line stat">
          <span class="grow">Temporary hit points</span>
          <HitPointsField
            label="Temporary hit points"
            points={health.temp ?? 0}
            change={(typed) => link.changeHealth(link.roller, typed, "temp")}
          />
        </label>
      )}
      <CountList link={link} />
      <p class="muted">
        To count something else, type <kbd>arrows 20</kbd> or <kbd>count luck 3</kbd> into the box.
      </p>
    </div>
  );
}
