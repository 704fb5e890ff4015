import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { gameNames, type Game } from "../../src/actions/parts";
import { randomId } from "../../src/base/text";
import { emptySheet, newPaperId } from "../../src/characters/paper";
import { NumberField, SelectField, TextField } from "../fields";
import type { KeepingState } from "./keeping";

export function EmptyForm({ keeping }: { keeping: KeepingState }): JSX.Element {
  const [id] = useState(() => newPaperId(randomId()));
  const [name, setName] = useState("");
  const [game, setGame] = useState<Game>("other");
  const [hitPoints, setHitPoints] = useState<number>();
  const submit = (event: Event): void => {
    event.preventDefault();
    keeping.attempt("The character", () => Promise.resolve([emptySheet(id, name, game, hitPoints)]));
  };
  return (
    <form class="steps" onSubmit={submit}>
      <p class="muted">
        It starts with no rolls. In its deck, choose “Add a roll” in the menu and type lines such as “Stealth
        +5”.
      </p>
      <div class="fields">
        <TextField label="New character's name" value={name} onChange={setName} />
        <SelectField label="Game" options={gameNames} value={game} onChange={setGame} />
        <NumberField label="Hit points (optional)" value={hitPoints} onChange={setHitPoints} />
      </div>
      <div class="actions">
        <button class="primary">Make character</button>
      </div>
    </form>
  );
}
