// What a GM needs to see of a creature besides its rolls.
import type { JSX } from "preact";
import { shorten } from "../../src/base/text";
import { usesLeft, type Limit } from "../../src/creatures/uses";
import type { Monster } from "../../src/deck/monster";
import type { Row } from "../../src/deck/row";
import type { DeckLink } from "../link";

export function UsesTag({ link, row }: { link: DeckLink; row: Row }): JSX.Element | null {
  const { costs: [cost] = [] } = row.choices()[0] ?? {};
  if (!cost) return null;
  const { limit, count } = cost;
  const left = usesLeft(link.fight.shown?.member.uses, limit);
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

export const defenceWords = { immunity: "Immune to", resistance: "Resists", weakness: "Weak to" };

/** Its labels and values, less those that it has nothing for. */
export function factsOf({ speed, difficulties, defences, rows, spells }: Monster): [string, string][] {
  const facts = [
    ["DC", difficulties.join(", ")],
    ["Speed", speed ?? ""],
    ...Object.entries(defenceWords).map(([kind, label]) => [
      label,
      defences.flatMap((one) => (one.kind === kind ? one.words : [])).join("; "),
    ]),
    ["Traits", rows.flatMap(({ section, name }) => (section === "Features" ? name : [])).join(", ")],
    ["Spells", spells.map((line) => line.replace(/^[^:]{0,60}:\s*/, "")).join(", ")],
  ] as [string, string][];
  return facts.filter(([, value]) => value);
}

export function Facts({ link, monster }: { link: DeckLink; monster: Monster | undefined }): JSX.Element {
  const { key = "", member } = link.fight.shown ?? {};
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
    </div>
  );
}

export const noBlockYet = "It has no stat block yet. Open that on its site, or paste it.";

export function SpellsAndUses({
  link,
  monster: { spells, limits },
}: {
  link: DeckLink;
  monster: Monster;
}): JSX.Element {
  return (
    <>
      {limits.length > 0 && (
        <section>
          <h2>Uses left</h2>
          <ul class="facts">
            {limits.map((limit) => (
              <Counter key={limit.name} link={link} limit={limit} />
            ))}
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
