// What was read of a stat block, and what was not.
import type { JSX } from "preact";
import { gameNames } from "../../src/actions/parts";
import type { Check } from "../../src/creatures/sheet";
import { gapsIn, type Monster } from "../../src/deck/monster";
import { numbersOf } from "../../src/deck/row";
import { printDice } from "../../src/dice/print";
import { defenceLabels } from "../../src/fights/saves";

/** Its labels and values, less those that it has nothing for. */
export function factsOf({ speed, difficulties, defences, rows, casters }: Monster): [string, string][] {
  const facts = [
    ["DC", difficulties.join(", ")],
    ["Speed", speed ?? ""],
    ...defenceLabels
      .filter(([kind]) => kind !== "evasion")
      .map(([kind, label]) => [
        label,
        defences.flatMap((one) => (one.kind === kind ? one.words : [])).join("; "),
      ]),
    ["Traits", rows.flatMap(({ section, name }) => (section === "Features" ? name : [])).join(", ")],
    [
      "Spells",
      casters
        .flatMap(({ groups }) => groups.flatMap(({ spells }) => spells.map(({ name }) => name)))
        .join(", "),
    ],
  ] as [string, string][];
  return facts.filter(([, value]) => value);
}

export function doubtsAndGaps(monster: Monster): string[] {
  const gaps = gapsIn(monster);
  return [...(gaps.length > 0 ? [`Not found: ${gaps.join(", ")}.`] : []), ...monster.doubts];
}

export function DoubtList({ monster }: { monster: Monster }): JSX.Element {
  return (
    <>
      {doubtsAndGaps(monster).map((doubt) => (
        <p key={doubt} class="fault">
          {doubt}
        </p>
      ))}
      {monster.footers.length > 0 && (
        <p class="muted">
          Left out as a page's footer: {monster.footers.map((line) => `“${line}”`).join(", ")}.
        </p>
      )}
    </>
  );
}

export function Understood({ monster }: { monster: Monster }): JSX.Element {
  const { block, armourClass, health, checks, rows, multiattack = [] } = monster;
  const bonuses = (kind: Check["kind"]): string =>
    checks
      .flatMap((one) =>
        one.kind === kind
          ? `${kind === "save" ? one.name.slice(0, 3) : ""} ${one.bonus < 0 ? "−" : "+"}${Math.abs(one.bonus)}`
          : [],
      )
      .join(", ");
  const actions = rows.flatMap((row) =>
    row.section === "Attacks"
      ? [row.name, ...new Set(row.choices().map(numbersOf))].filter(Boolean).join(" ")
      : [],
  );
  const facts = [
    ["AC", `${armourClass ?? ""}`],
    ["HP", [health.average, health.dice && `(${printDice(health.dice)})`].filter(Boolean).join(" ")],
    ["Initiative", bonuses("initiative")],
    ["Saves", bonuses("save")],
    ["Actions", actions.join("; ")],
    ["Multiattack", multiattack.map(({ name, count }) => `${count} × ${name}`).join(", ")],
    ...factsOf(monster),
  ];
  return (
    <div class="preview">
      <p>
        <b>{block.name}</b> <span class="muted">{gameNames[block.game]}</span>
      </p>
      <dl>{facts.flatMap(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : []))}</dl>
      <DoubtList monster={monster} />
    </div>
  );
}
