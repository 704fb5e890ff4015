// What a GM needs to see of a creature besides its rolls.
import type { JSX } from "preact";
import { shorten } from "../../src/base/text";
import { mostOf, usedOf, usesLeft } from "../../src/creatures/counting";
import type { Counter } from "../../src/creatures/counter";
import type { Monster } from "../../src/deck/monster";
import type { Row } from "../../src/deck/row";
import { Check } from "../../ui/check";
import type { DeckLink } from "../link";
import { Doubts } from "./doubts";
import { factsOf } from "./understood";

export function UsesTag({ link, row }: { link: DeckLink; row: Row }): JSX.Element | null {
  const { costs: [cost] = [] } = row.choices()[0] ?? {};
  if (!cost) return null;
  const { counter, count } = cost;
  const left = usesLeft(link.view?.character ?? {}, counter);
  const plenty =
    counter.renews === "turn"
      ? `costs ${count}`
      : counter.renews
        ? `recharge ${counter.renews}`
        : `${left} left`;
  return <span class={left < count ? "tag waiting" : "tag"}>{left < count ? "used" : plenty}</span>;
}

function CounterRow({ link, counter }: { link: DeckLink; counter: Counter }): JSX.Element {
  const { character = {} } = link.view ?? {};
  const { name } = counter;
  const used = usedOf(character, counter);
  const step = (caption: string, label: string, by: number, isPossible: boolean): JSX.Element => (
    <button
      aria-label={`${label}: ${name}`}
      aria-disabled={!isPossible}
      onClick={() =>
        isPossible &&
        link.set(name, "setCounters", { ...link.roller, counters: [{ counter, used: used + by }] })
      }
    >
      {caption}
    </button>
  );
  return (
    <li class="counter">
      <span class="grow">{name}</span>
      {step("−", "Use one", 1, usesLeft(character, counter) > 0)}
      <b>
        {usesLeft(character, counter)}/{mostOf(character, counter)}
      </b>
      {step("+", "Give one back", -1, used > 0)}
    </li>
  );
}

export function Facts({ link, monster }: { link: DeckLink; monster: Monster | undefined }): JSX.Element {
  const { shown } = link.fight;
  const { key = "", member } = shown ?? {};
  if (!monster) return <p class="tabs banner">{noBlockYet}</p>;
  const recharges = (member?.counters ?? []).flatMap(({ name, mayRecharge }) => (mayRecharge ? name : []));
  return (
    <div class="facts">
      {recharges.map((name) => (
        <button
          key={name}
          class="primary"
          onClick={() => link.fight.roll(`${name} recharge`, "rollRecharge", { member: key, name })}
        >
          Roll to recharge {name}
        </button>
      ))}
      <p>
        {factsOf(monster).map(([label, value]) => (
          <span key={label} title={value}>
            <b>{label}</b> {shorten(value, 110)}{" "}
          </span>
        ))}
      </p>
      {shown && <Doubts link={link} of={shown} isAlwaysShown />}
    </div>
  );
}

export const noBlockYet = "It has no stat block yet. Open that on its site, or paste it.";

export function SpellsAndUses({
  link,
  monster: { casters, limits },
}: {
  link: DeckLink;
  monster: Monster;
}): JSX.Element {
  const { key = "", label = "", member } = link.fight.shown ?? {};
  const spells = casters.flatMap(({ groups }) => groups.map(({ words }) => words));
  return (
    <>
      {limits.length > 0 && (
        <section>
          <h2>Uses left</h2>
          <ul class="facts">
            {limits.map((counter) => (
              <CounterRow key={counter.name} link={link} counter={counter} />
            ))}
            {limits.some(({ inLair }) => inLair) && (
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
        </section>
      )}
      {spells.length > 0 && (
        <section>
          <h2>Spells</h2>
          <div class="facts">
            {spells.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        </section>
      )}
    </>
  );
}
