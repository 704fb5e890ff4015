import type { JSX } from "preact";
import { keyOf } from "../src/actions/identity";
import { menuSections } from "../src/actions/menu-sections";
import { actionsOf } from "../src/deck/requests";
import { logGetsNothing } from "../src/library/site-decks";
import { Choice } from "../ui/choice";
import { ConfirmButton } from "../ui/confirm-button";
import { ask } from "../ui/extension";
import { SettledSelect } from "../ui/settled-choice";
import { secrecyScope } from "../ui/status-words";
import { Answers } from "./editing/answers";
import type { DeckLink } from "./link";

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

export type Pane = "effects" | "counts" | "log" | "menu" | "add";

export function TiedElsewhere({ link }: { link: DeckLink }): JSX.Element | false {
  const { tiedElsewhere = [] } = link.view ?? {};
  const ties = tiedElsewhere.map(({ shownAs, campaignName }) => `${shownAs} plays in ${campaignName}.`);
  return (
    ties.length > 0 && <p>{ties.join(" ")} To roll here instead, change “plays in” in Dicewire's popup.</p>
  );
}

export function Menu({ link, open }: { link: DeckLink; open: (pane?: Pane) => void }): JSX.Element {
  const {
    others = [],
    character,
    campaigns,
    standsIn,
    isJustMe,
    audience = "everyone",
    undo,
  } = link.view ?? {};
  const isFramed = window !== window.top;
  return (
    <div class="menu">
      <div class="buttons">
        {character && <button onClick={() => open("add")}>Add a roll</button>}
        <button onClick={() => link.set("The options", "addCharacter", {})}>Add a character</button>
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
        {standsIn !== "window" && isFramed && (
          <button onClick={() => link.set("The deck", "openDeck", {})}>Open in a window</button>
        )}
      </div>
      {!isJustMe && (
        <Choice
          legend="Who sees rolls"
          options={{ everyone: "Everyone", gm: "GM only" }}
          value={audience}
          onChange={(chosen) => link.set("Who sees rolls", "changeSettings", { audience: chosen })}
        />
      )}
      {!isJustMe && audience === "gm" && <p class="muted">{secrecyScope}</p>}
      {campaigns && !link.isTrial && (
        <label class="line">
          Rolls go to
          <SettledSelect
            class="grow"
            value={campaigns.chosen ?? ""}
            choose={(chosen) => link.set("The campaign", "chooseCampaign", { campaign: chosen || null })}
          >
            {standsIn === "window" && <option value="">Automatic</option>}
            {campaigns.all.map(({ id, name }) => (
              <option value={id}>{name}</option>
            ))}
          </SettledSelect>
        </label>
      )}
      {standsIn === "site" && <p class="muted">{logGetsNothing}</p>}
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
      <TiedElsewhere link={link} />
      <div class="buttons">
        {character && (
          <ConfirmButton
            caption={`Forget ${character.shownAs}`}
            onConfirm={() => link.set(character.shownAs, "forgetCharacter", character.who)}
          />
        )}
        {standsIn === "game" && isFramed && (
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
