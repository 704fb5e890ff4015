// What a GM needs to see of a creature besides its rolls.
import type { JSX } from "preact";
import { shorten } from "../../src/base/text";
import type { Monster } from "../../src/deck/monster";
import type { DeckLink } from "../link";
import { Doubts } from "./doubts";
import { factsOf } from "../../ui/stat-block/understood";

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
        {factsOf(monster)
          .filter(([label]) => label !== "Spells")
          .map(([label, value]) => (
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
