import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { keyOf } from "../src/actions/identity";
import { menuSections } from "../src/actions/menu-sections";
import { gameNames, type Game } from "../src/actions/parts";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import { actionsOf } from "../src/deck/requests";
import { ask } from "../ui/extension";
import { SettledSelect } from "../ui/settled-choice";
import { secrecyScope } from "../ui/status-words";
import { Choice } from "../ui/choice";
import { ConfirmButton } from "../ui/confirm-button";
import { Answers } from "./editing/answers";
import { focusFirst } from "./editing/editing";
import type { DeckLink } from "./link";

export function NewCharacter({
  link,
  made,
  close,
}: {
  link: DeckLink;
  made: () => void;
  close: () => void;
}): JSX.Element {
  const [problem, setProblem] = useState("");
  const [id] = useState(randomId);
  const submit = async (event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const {
      name = "",
      game,
      points,
    } = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    link.show(
      await link.ask("newCharacter", {
        id,
        name,
        game: game as Game,
        hitPoints: Number(points) || undefined,
      }),
    );
    await link.settled();
    made();
  };
  return (
    <form
      class="editor"
      ref={focusFirst}
      aria-label="New character"
      onSubmit={(event) => void submit(event).catch((error) => setProblem(reasonOf(error)))}
    >
      <label>
        Name <input name="name" required />
      </label>
      <div class="pairs">
        <label>
          Game
          <select name="game">
            {Object.entries(gameNames).map(([value, name]) => (
              <option value={value}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          Hit points <input name="points" type="number" min="1" max="99999" />
        </label>
      </div>
      <p role="alert" class="fault">
        {problem}
      </p>
      <div class="actions">
        <button class="primary">Make character</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}

/** A card for the user alone, with a button for each check, save and attack. */
function postMenu(link: DeckLink): void {
  const { sheet, rows = [] } = link.loaded ?? {};
  if (!sheet) return;
  const choices = rows.flatMap((row) =>
    row.section === "Spells" || row.section === "Features" ? [] : row.choices(),
  );
  const rolls = choices
    .flatMap((choice) => actionsOf(choice, sheet))
    .filter((action) => action.kind !== "card");
  const want = { card: "menu" as const, character: sheet.name, sections: [...menuSections] };
  const { hidden } = link;
  link.track("Action menu", hidden, (id) => ask("postMany", { id, rolls, want, hidden }));
}

export type Pane = "effects" | "counts" | "more" | "add" | "new";

export function More({ link, open }: { link: DeckLink; open: (pane?: Pane) => void }): JSX.Element {
  const { others = [], character, campaigns, audience = "everyone", undo } = link.view ?? {};
  return (
    <div class="menu">
      <div class="buttons">
        {character && <button onClick={() => open("add")}>Add a roll</button>}
        <button onClick={() => open("new")}>New character</button>
        <button
          onClick={() => {
            link.fight.begin();
            open();
          }}
        >
          New fight
        </button>
        {character && link.view?.hasButtons && (
          <button onClick={() => postMenu(link)}>Post action menu</button>
        )}
        {!campaigns && <button onClick={() => link.set("The deck", "openDeck", {})}>Open in a window</button>}
      </div>
      <Choice
        legend="Who sees rolls"
        options={{ everyone: "Everyone", gm: "GM only" }}
        value={audience}
        onChange={(chosen) => link.set("Who sees rolls", "changeSettings", { audience: chosen })}
      />
      {audience === "gm" && <p class="muted">{secrecyScope}</p>}
      {campaigns && (
        <label class="line">
          Campaign
          <SettledSelect
            class="grow"
            value={campaigns.chosen ?? ""}
            choose={(chosen) => link.set("Campaign", "changeSettings", { campaign: chosen || null })}
          >
            <option value="">Automatic</option>
            {campaigns.all.map(({ id, name }) => (
              <option value={id}>{name}</option>
            ))}
          </SettledSelect>
        </label>
      )}
      {others.length > 0 && (
        <fieldset>
          <legend>Other sheets that you have opened</legend>
          <div class="buttons">
            {others.map(({ who, shownAs }) => (
              <button
                key={keyOf(who)}
                onClick={() => {
                  link.set(shownAs, "addToGame", who);
                  link.show(who);
                  open();
                }}
              >
                Play {shownAs}
              </button>
            ))}
          </div>
        </fieldset>
      )}
      <div class="buttons">
        {character && (
          <ConfirmButton
            caption={`Forget ${character.shownAs}`}
            onConfirm={() => link.set(character.shownAs, "forgetCharacter", character.who)}
          />
        )}
        {!campaigns && (
          <ConfirmButton
            caption="Turn the deck off"
            subject="Options → Settings turns it on again"
            onConfirm={() => link.set("The deck", "changeSettings", { showsDeck: false })}
          />
        )}
      </div>
      {link.loaded && <Answers sheet={link.loaded.sheet} save={link.save} />}
      {undo && (
        <p class="line" role="status">
          <span class="grow">{undo.text}</span>
          <button class="quiet" onClick={() => link.set("Undo", "undo", { id: undo.id })}>
            Undo
          </button>
        </p>
      )}
    </div>
  );
}
