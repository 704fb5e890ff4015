// A creature's state, at a glance.

import { Skull } from "lucide";
import type { JSX } from "preact";
import { ordinal, plural } from "../src/base/text";
import type { DeathSaves } from "../src/creatures/creature";
import type { Health } from "../src/creatures/health";
import { fateOf } from "../src/rules/death-saves";
import { Icon } from "./icon";
import type { DeckLink } from "./link";
import type { Pane } from "./menu";

/** The numbers stand beside it. */
export function HealthBar({ health }: { health: Health | undefined }): JSX.Element | null {
  const { current = 0, max, temp = 0 } = health ?? {};
  if (!max) return null;
  const width = (points: number): string => `${(100 * points) / Math.max(max, current + temp)}%`;
  return (
    <div
      class={`bar ${current * 4 <= max ? "low" : current * 2 <= max ? "half" : "high"}`}
      aria-hidden="true"
    >
      <i style={{ width: width(current) }} />
      <i class="temp" style={{ width: width(temp) }} />
    </div>
  );
}

const fateNames = { dying: "Dying", stable: "Stable", dead: "Dead" };

function DeathTally({ link, deathSaves }: { link: DeckLink; deathSaves: DeathSaves }): JSX.Element {
  const boxes = (kind: keyof DeathSaves, label: string): JSX.Element[] =>
    [1, 2, 3].map((count) => (
      <label key={count} class={`pip ${kind}`} title={label}>
        <input
          type="checkbox"
          aria-label={`${label} ${count}`}
          checked={deathSaves[kind] >= count}
          onChange={({ currentTarget }) =>
            link.set("Death saves", "setDeathSaves", {
              ...link.roller,
              deathSaves: { ...deathSaves, [kind]: currentTarget.checked ? count : count - 1 },
            })
          }
        />
      </label>
    ));
  return (
    <span class="tally" role="group" aria-label="Death saves">
      {boxes("successes", "Success")}
      {boxes("failures", "Failure")}
    </span>
  );
}

/** Each opens the pane in which it can be changed. */
export function Vitals({ link, open }: { link: DeckLink; open: (pane: Pane) => void }): JSX.Element | null {
  const { character } = link.view ?? {};
  if (!character) return null;
  const { deathSaves, health } = character;
  const fate = deathSaves && fateOf(character);
  const active = character.effects
    .filter(({ on, standing }) => on && !standing)
    .map(({ name, left }) => (left ? `${name} (${left})` : name));
  const slots = link.counts.flatMap(({ counter: { level, name }, left, most }) => {
    const rank = level ?? Number(/^Slots of (\d+)/.exec(name)?.[1]);
    return rank ? { rank, left, most } : [];
  });
  return (
    <>
      {health?.current === 0 && (
        <b class="fate" role="status">
          <Icon of={Skull} /> {fate ? fateNames[fate] : "Down"}
        </b>
      )}
      {deathSaves && <DeathTally link={link} deathSaves={deathSaves} />}
      {active.length > 0 && (
        <button
          class="conditions"
          title={active.join(", ")}
          aria-description="Opens the effects"
          onClick={() => open("effects")}
        >
          {active.map((name) => (
            <>
              <span>{name.replace("Concentrating on", "◎")}</span>{" "}
            </>
          ))}
        </button>
      )}
      {slots.length > 0 && !deathSaves && (
        <button class="slots" title="Spell slots" onClick={() => open("counts")}>
          {slots.map(({ rank, left, most = left }) => (
            <span key={rank} class={left ? undefined : "spent"}>
              {rank}
              <span class="unseen">{`${ordinal(rank).slice(-2)} level, ${plural(left, "slot")} left. `}</span>
              <span class="dots">
                {Array.from({ length: Math.min(6, Math.max(most, left)) }, (_, place) => (
                  <i class={place < left ? "full" : undefined} />
                ))}
              </span>
            </span>
          ))}
        </button>
      )}
    </>
  );
}
