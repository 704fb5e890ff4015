import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { damageTaken, defencesAgainst, describeDefence, type Saves } from "../../src/fights/saves";
import { describeDamage } from "../../src/chat/announcements";
import type { FightView } from "../../src/protocol/deck-views";
import { gameRules } from "../../src/rules/games/list";
import { degrees, type Degree } from "../../src/rules/games/saves";
import { Check } from "../../ui/check";
import type { DeckLink } from "../link";

interface ResultProps {
  link: DeckLink;
  view: FightView;
  saves: Saves;
  close: () => void;
}

const focusOnce = (button: HTMLElement | null): void => button?.focus({ preventScroll: true });

/** Who failed and what each would take. The GM can change any result, as for Legendary Resistance, before applying it. */
export function SavesResult({ link, view, saves, close }: ResultProps): JSX.Element {
  const [changed, setChanged] = useState<Record<string, Degree>>({});
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const { id, save, difficulty, damage, lost } = saves;
  const rows = saves.rows.flatMap((row) => {
    const of = view.members.find(({ key }) => key === row.member);
    const monster = of && link.fight.monsterOf(of.member);
    if (!of || !monster) return [];
    // One that holds only sometimes, as against weapons that are not magical, starts unticked.
    const proposed = defencesAgainst(saves, monster.defences).map((defence) => {
      const key = `${of.key} ${defence.kind} ${defence.words}`;
      return {
        defence,
        key,
        on: ticks[key] ?? row.ticked?.includes(defence.words) ?? !defence.isConditional,
      };
    });
    const degree = changed[of.key] ?? row.degree;
    const { game } = monster.block;
    const taken = damageTaken(
      saves,
      degree,
      proposed.flatMap(({ defence, on }) => (on ? defence : [])),
      game,
    );
    return { ...row, of, proposed, degree, game, taken };
  });
  const apply = (): void =>
    link.fight.change("Damage", {
      type: "apply",
      saves: id,
      rulings: Object.fromEntries(
        rows.map(({ of, degree, proposed, taken }) => [
          of.key,
          { degree, ticked: proposed.flatMap(({ defence, on }) => (on ? defence.words : [])), damage: taken },
        ]),
      ),
    });
  const lossOf = (key: string): number =>
    (lost ?? []).reduce((sum, one) => sum + (one.member === key ? one.current + one.temp : 0), 0);
  return (
    <div class={lost ? "saves" : "saves editor"}>
      <p>
        <b>
          {save} saves, DC {difficulty}
        </b>{" "}
        {describeDamage(damage)}
      </p>
      <ul aria-label="Results">
        {rows.map(({ of, total, degree, game, taken, proposed, remark }) => (
          <li key={of.key}>
            <div class="line">
              <span class="grow">{of.label}</span> <b class="initiative">{total}</b>
              <select
                class={/ailure/.test(degree) ? "failed" : "delivered"}
                aria-label={`Result of ${of.label}`}
                value={degree}
                disabled={!!lost}
                onChange={({ currentTarget }) =>
                  setChanged({ ...changed, [of.key]: currentTarget.value as Degree })
                }
              >
                {gameRules[game].saves.degrees.map((value) => (
                  <option key={value} value={value}>
                    {degrees[value]}
                  </option>
                ))}
              </select>
              {damage.length > 0 && (
                <span class="taken">
                  <b>−{lost ? lossOf(of.key) : taken}</b>{" "}
                  <span class="muted">
                    {!of.member.health
                      ? "HP unknown"
                      : lost
                        ? `${of.member.health.current} left`
                        : `of ${of.member.health.current}`}
                  </span>
                </span>
              )}
            </div>
            {remark && <p class="muted">{remark}</p>}
            {/* They stay once it is applied, so that the button does not move. */}
            {proposed.map(({ defence, key, on }) => (
              <Check
                key={key}
                checked={on}
                disabled={!!lost}
                onChange={(now) => setTicks({ ...ticks, [key]: now })}
              >
                {describeDefence(defence)}
              </Check>
            ))}
          </li>
        ))}
      </ul>
      <div class="actions">
        {damage.length > 0 && (
          <button
            class={lost ? "" : "primary"}
            ref={focusOnce}
            onClick={lost ? () => link.fight.change("Undo", { type: "unapply" }) : apply}
          >
            {lost ? "Undo the damage" : "Apply the damage"}
          </button>
        )}
        <button onClick={close}>Back to the list</button>
      </div>
    </div>
  );
}
