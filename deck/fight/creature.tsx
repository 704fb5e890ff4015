// What a GM needs to see of a creature besides its rolls.
import type { JSX } from "preact";
import { shorten } from "../../src/base/text";
import { usesLeft, type Limit } from "../../src/creatures/uses";
import type { Monster } from "../../src/deck/monster";
import type { Row } from "../../src/deck/row";
import { limitOf } from "../../src/fights/members";
import { Check } from "../../ui/check";
import type { DeckLink } from "../link";
import { Doubts } from "./doubts";
import { factsOf } from "./understood";

export function UsesTag({ link, row }: { link: DeckLink; row: Row }): JSX.Element | null {
  const { costs: [cost] = [] } = row.choices()[0] ?? {};
  if (!cost) return null;
  const { limit, count } = cost;
  const { member } = link.fight.shown ?? {};
  const left = usesLeft(member?.uses, limitOf(member, limit));
  const plenty =
    limit.renews === "turn" ? `costs ${count}` : limit.renews ? `recharge ${limit.renews}` : `${left} left`;
  return <span class={left < count ? "tag waiting" : "tag"}>{left < count ? "used" : plenty}</span>;
}

function Counter({ link, limit }: { link: DeckLink; limit: Limit }): JSX.Element {
  const { key = "", member } = link.fight.shown ?? {};
  const left = usesLeft(member?.uses, limit);
  const step = (by: number, caption: string, sign: string): JSX.Element => (
    <button
      aria-label={`${caption}: ${limit.name}`}
      aria-disabled={left + by < 0 || left + by > limit.most}
      onClick={() =>
        link.fight.change(limit.name, { type: "setLeft", member: key, limit, left: Math.max(0, left + by) })
      }
    >
      {sign}
    </button>
  );
  return (
    <li class="counter">
      <span class="grow">{limit.name}</span> {step(-1, "Use one", "−")}{" "}
      <b>
        {left}/{limit.most}
      </b>{" "}
      {step(1, "Give one back", "+")}
    </li>
  );
}

export function Facts({ link, monster }: { link: DeckLink; monster: Monster | undefined }): JSX.Element {
  const { shown } = link.fight;
  const { key = "", member } = shown ?? {};
  if (!monster) return <p class="tabs banner">{noBlockYet}</p>;
  const recharges = (member?.recharges ?? []).filter((name) =>
    member?.uses?.some((one) => one.name === name),
  );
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
            {limits.map((limit) => (
              <Counter key={limit.name} link={link} limit={limitOf(member, limit)} />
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
