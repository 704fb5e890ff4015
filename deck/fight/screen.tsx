import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { matchedByName, newcomersIn, type Matches } from "../../src/fights/matching";
import type { FightView } from "../../src/protocol/deck-views";
import { firstControl } from "../box/finder";
import { Header } from "../header";
import type { DeckLink } from "../link";
import { Log } from "../log";
import { Outcome } from "../outcome/outcome";
import { Newcomers } from "./newcomers";
import { FightOptions } from "./options";
import { hasTrouble, NextTurn, Troubles } from "./parts";
import { PasteForm } from "./paste";
import { Players } from "./players";
import { Roster } from "./roster";
import { SavesForm } from "./saves-form";
import { SavesResult } from "./saves-result";

type FightPane = "paste" | "saves" | "result" | "log" | "menu";

interface ScreenProps {
  link: DeckLink;
  view: FightView;
  /** The deck's own menu. */
  menu: JSX.Element;
  box: JSX.Element;
  /** What the box has found, while it holds a text. */
  found: JSX.Element | false;
}

function Ending({ link, view }: Pick<ScreenProps, "link" | "view">): JSX.Element {
  const left = view.members.filter(hasTrouble);
  return (
    <div class="menu pane" role="status">
      <p>Taking its rows and markers off the table…</p>
      {view.obstacle && <p class="banner">{view.obstacle}</p>}
      {left.map((one) => (
        <div key={one.key}>
          <b>{one.label}</b>
          <Troubles link={link} of={one} />
        </div>
      ))}
      <div class="buttons">
        <button onClick={() => link.fight.change("The fight", { type: "abandon" })}>
          Leave the rest there
        </button>
      </div>
    </div>
  );
}

/** A whole fight: who is in it, who has which token, and what can be done to many at once. */
export function FightScreen({ link, view, menu, box, found }: ScreenProps): JSX.Element {
  const { fight, table, members, obstacle } = view;
  const [pane, setPane] = useState<FightPane>();
  const [chosen, setChosen] = useState<Matches>({});
  const matches = matchedByName(fight, table?.tokens ?? [], chosen);
  const hasNewcomers = newcomersIn(fight).length > 0;
  const close = (): void => {
    setPane(undefined);
    queueMicrotask(() => firstControl()?.focus());
  };
  const panes: Record<FightPane, () => JSX.Element | undefined> = {
    paste: () => <PasteForm link={link} fight={fight} close={close} />,
    saves: () => (
      <SavesForm
        link={link}
        ticked={link.fight.ticked}
        rolled={() => void link.settled().then(() => setPane("result"))}
        close={close}
      />
    ),
    result: () =>
      fight.saves && (
        <SavesResult key={fight.saves.id} link={link} view={view} saves={fight.saves} close={close} />
      ),
    log: () => link.view?.log && <Log rows={link.view.log} />,
    menu: () => (
      <div class="menu">
        <FightOptions link={link} view={view} />
        <hr />
        {menu}
      </div>
    ),
  };
  const inPane = pane && panes[pane]();
  const tab = (wanted: FightPane, caption: string): JSX.Element => (
    <button aria-expanded={pane === wanted} onClick={() => setPane(pane === wanted ? undefined : wanted)}>
      {caption}
    </button>
  );
  return (
    <>
      <Header link={link} open={() => {}} />
      <main class="fight">
        {!fight.run?.isEnding && box}
        <div class="lists">
          <div class={inPane ? "list pane" : "list"} inert={!!found}>
            {fight.run?.isEnding ? (
              <Ending link={link} view={view} />
            ) : (
              (inPane ?? (
                <>
                  {obstacle && <p class="tabs banner">{obstacle}</p>}
                  {members.length === 0 && (
                    <p class="tabs">
                      Type “add 2 goblin”, press “Add to fight” on a stat block on any site, or paste one
                      here.
                    </p>
                  )}
                  <Newcomers link={link} view={view} matches={matches} choose={setChosen} chosen={chosen} />
                  <Roster link={link} view={view} showResult={() => setPane("result")} />
                  {!table && <Players link={link} fight={fight} />}
                </>
              ))
            )}
          </div>
          {found}
        </div>
        <Outcome link={link} />
      </main>
      <footer>
        <div class="line">
          <span class="grow buttons">
            {!inPane && hasNewcomers && (
              <button
                class="primary begins"
                disabled={!!obstacle || fight.run?.isEnding}
                onClick={() => link.fight.roll("Initiative", "rollInitiative", { tokens: matches })}
              >
                Roll initiative
              </button>
            )}
            {!inPane && !hasNewcomers && <NextTurn link={link} />}
          </span>
          {fight.run && tab("saves", "Saves")}
          {tab("paste", "Paste")}
          {link.view?.log && tab("log", "Log")}
          {tab("menu", "Menu")}
        </div>
      </footer>
    </>
  );
}
