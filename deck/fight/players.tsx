import type { JSX, TargetedSubmitEvent } from "preact";
import { limits } from "../../src/base/limits";
import { oneLine, sameName } from "../../src/base/text";
import type { Fight } from "../../src/fights/fight";
import { ConfirmButton } from "../../ui/confirm-button";
import type { DeckLink } from "../link";

/** For a tabletop without a tracker: the players' names and initiatives, as the GM types them in. */
export function Players({ link, fight: { players } }: { link: DeckLink; fight: Fight }): JSX.Element {
  const save = (all: Fight["players"]): void =>
    link.fight.change("Players", { type: "players", players: all });
  const add = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const { name = "", initiative } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    save([
      ...players.filter((other) => !sameName(other.name, name)),
      { name: oneLine(name), initiative: Number(initiative) },
    ]);
    form.reset();
    form.querySelector("input")?.focus();
  };
  const bounds = { type: "number", min: -99, max: 999, required: true } as const;
  return (
    <section class="players">
      <h2>Players</h2>
      <ul>
        {players.map((player) => (
          <li key={player.name} class="entry">
            <span class="grow">{player.name}</span>
            <input
              {...bounds}
              placeholder="Init."
              key={player.initiative}
              aria-label={`Initiative of ${player.name}`}
              defaultValue={player.initiative}
              onChange={({ currentTarget: field }) =>
                field.reportValidity() &&
                save(
                  players.map((one) => (one === player ? { ...one, initiative: field.valueAsNumber } : one)),
                )
              }
            />
            <ConfirmButton
              caption="Remove"
              subject={player.name}
              onConfirm={() => save(players.filter((one) => one !== player))}
            />
          </li>
        ))}
      </ul>
      <form class="line" aria-label="Add a player" onSubmit={add}>
        <input
          class="grow"
          name="name"
          aria-label="Player's name"
          placeholder="Name"
          maxLength={limits.titleLength}
          pattern=".*\S.*"
          required
        />
        <input {...bounds} name="initiative" aria-label="Player's initiative" placeholder="Init." />
        <button>Add</button>
      </form>
    </section>
  );
}
