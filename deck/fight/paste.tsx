import type { JSX, TargetedSubmitEvent } from "preact";
import { useMemo, useState } from "preact/hooks";
import { gameNames } from "../../src/actions/parts";
import { limits } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import { oneLine, randomId } from "../../src/base/text";
import type { Check } from "../../src/creatures/sheet";
import { gapsIn, readMonster, type Monster } from "../../src/deck/monster";
import { numbersOf } from "../../src/deck/row";
import { printDice } from "../../src/dice/print";
import type { Fight } from "../../src/fights/fight";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { focusFirst } from "../../ui/sheet/editing";
import type { DeckLink } from "../link";
import { factsOf } from "./creature";

function Understood({ monster }: { monster: Monster }): JSX.Element {
  const { block, armourClass, health, checks, rows } = monster;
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
    ...factsOf(monster),
  ];
  const gaps = gapsIn(monster);
  return (
    <div class="preview">
      <p>
        <b>{block.name}</b> <span class="muted">{gameNames[block.game]}</span>
      </p>
      <dl>{facts.flatMap(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : []))}</dl>
      {gaps.length > 0 && <p class="fault">Not found: {gaps.join(", ")}.</p>}
    </div>
  );
}

function read(text: string): { monsters: Monster[]; problem?: string } {
  try {
    return { monsters: text.trim() ? pastedBlocks(text).map(readMonster) : [] };
  } catch (error) {
    return { monsters: [], problem: reasonOf(error) };
  }
}

export function PasteForm({
  link,
  fight,
  close,
}: {
  link: DeckLink;
  fight: Fight;
  close: () => void;
}): JSX.Element {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [id] = useState(randomId);
  const { monsters, problem = refusal } = useMemo(() => read(text), [text]);
  const keep = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const { count, name = "" } = Object.fromEntries(new FormData(event.currentTarget)) as Record<
      string,
      string
    >;
    const creatures = monsters.map(({ block }) => ({
      name: oneLine(name) || block.name,
      count: Number(count),
      block,
    }));
    link
      .ask("addToFight", { id, fight: fight.id, creatures })
      .then(close, (error) => setRefusal(reasonOf(error)));
  };
  return (
    <form class="editor" ref={focusFirst} aria-label="Paste a stat block" onSubmit={keep}>
      <label>
        Stat block
        <textarea
          rows={4}
          placeholder="Paste it from a book, a PDF or a page, with its name first."
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      {monsters.length === 1 && (
        <label>
          Name{" "}
          <input
            name="name"
            key={monsters[0]?.block.name}
            defaultValue={monsters[0]?.block.name}
            maxLength={limits.titleLength}
          />
        </label>
      )}
      <div class="actions">
        <label class="line">
          How many{" "}
          <input name="count" type="number" min="1" max={limits.fightCreatures} defaultValue={1} required />
        </label>
        <button class="primary" disabled={monsters.length === 0}>
          Add to fight
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
      <p role="alert" class="fault">
        {problem}
      </p>
      {monsters.map((monster, index) => (
        <Understood key={index} monster={monster} />
      ))}
    </form>
  );
}
