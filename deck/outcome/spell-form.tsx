import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "../../src/base/refusal";
import { answerOfForm } from "../../src/deck/told-spells";
import { gameRules } from "../../src/rules/games/list";
import { focusFirst } from "../editing/editing";
import type { DeckLink } from "../link";

/** Asks about a spell of which only the name is known. Enter alone says that it rolls nothing. */
export function SpellForm({ link }: { link: DeckLink }): JSX.Element | null {
  const [problem, setProblem] = useState("");
  const { row } = link.unknownSpell?.pick ?? {};
  const game = link.loaded?.sheet.game;
  if (!row || !game) return null;
  const { names, usualOutcome } = gameRules[game].saves;
  const submit = async (event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const {
      roll = "",
      amount = "",
      step = "",
      halves,
    } = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    await link.tellSpell(
      answerOfForm(
        row.name,
        { roll, amount, step, outcome: halves && amount ? usualOutcome : undefined },
        game,
      ),
    );
  };
  return (
    <form
      class="editor"
      ref={focusFirst}
      aria-label={`What ${row.name} rolls`}
      onSubmit={(event) => void submit(event).catch((error) => setProblem(reasonOf(error)))}
    >
      <p>
        Dicewire has no numbers for <b>{row.name}</b>. Say once what it rolls, or leave this empty.
      </p>
      <div class="pairs">
        <label>
          Damage or healing <input name="amount" placeholder="3d8 fire" autocomplete="off" />
        </label>
        <label>
          {row.level === 0 && game === "dnd5e" ? "More at 5, 11 and 17" : "More each level"}{" "}
          <input name="step" placeholder="1d8" autocomplete="off" />
        </label>
        <select name="roll" aria-label="Attack or save">
          <option value="">No attack or save</option>
          <option value="attack">Spell attack</option>
          {names.map((name) => (
            <option value={name}>{name} save</option>
          ))}
        </select>
        <label class="check">
          <input name="halves" type="checkbox" /> {usualOutcome === "basic" ? "Basic save" : "Half on a save"}
        </label>
      </div>
      <p role="alert" class="fault">
        {problem}
      </p>
      <div class="actions">
        <button class="primary">Keep and cast</button>
        <button type="button" onClick={() => void link.tellSpell(undefined)}>
          Cancel
        </button>
      </div>
    </form>
  );
}
