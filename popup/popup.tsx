import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { isDeckPage } from "../src/library/site-decks";
import type { PopupView } from "../src/protocol/views";
import { patternFor } from "../src/sites/site";
import { Choice } from "../ui/choice";
import { Disclosure } from "../ui/disclosure";
import { ask } from "../ui/extension";
import { GameOffers } from "../ui/game-offers";
import { withGrants, type Grants } from "../ui/grants";
import { useLive } from "../ui/relay";
import { secrecyScope } from "../ui/status-words";
import { TurnOn } from "../ui/turn-on";
import { UndoBar } from "../ui/undo";
import { Accounts } from "./accounts";
import { Alerts } from "./alerts";
import { Campaigns } from "./campaigns";
import { CharacterSection } from "./character";
import { CommandLine } from "./command-line";
import { Found } from "./found";
import { History } from "./history";
import { PageCheckView } from "./page-check";
import { Queue } from "./queue";
import { SiteDeckOffer } from "./site-deck";
import { Ties } from "./ties";

/** Opening the popup grants the address of the tab under it. */
const tabUnder = browser.tabs.query({ active: true, currentWindow: true }).then(([tab]) => tab);

async function load(): Promise<PopupView & Grants & { address: string; site: string; tab: number }> {
  const tab = await tabUnder;
  return {
    ...(await withGrants(ask("popupView", { tab: tab?.id }))),
    address: tab?.url ?? "",
    site: patternFor(tab?.url ?? "") ?? "",
    tab: tab?.id ?? -1,
  };
}

export function Popup(): JSX.Element {
  const { view, problem, act } = useLive(load, true);
  const [isChecking, setChecking] = useState(false);
  // Asked apart as well, since a site that is blocked is worth telling of even when the relay cannot answer.
  const { view: grants } = useLive(() => withGrants(Promise.resolve({})));
  // Once at the start, and again for each failure that comes in while the user is looking.
  const newestFailure = view?.history.find(({ state }) => state === "failed")?.id;
  useEffect(() => void ask("popupOpened", {}).catch(() => {}), [newestFailure]);
  return (
    <>
      <header>
        <img src="icons/48.png" alt="" width="24" height="24" />
        <h1>Dicewire</h1>
        {view && (
          <Choice
            legend="Who sees rolls"
            options={{ everyone: "Everyone", gm: "GM only" }}
            value={view.settings.audience}
            onChange={(audience) => void act("changeSettings", { audience })}
          />
        )}

        <button class="quiet" onClick={() => void browser.runtime.openOptionsPage()}>
          Options
        </button>
      </header>
      <main>
        <Alerts
          view={view}
          blocked={(view ?? (problem ? grants : undefined))?.blockedSites ?? []}
          problem={problem}
          act={act}
        />
        {view?.consent === "awaited" && <Disclosure consent={view.consent} act={act} />}
        {view && isChecking && <PageCheckView tab={view.tab} close={() => setChecking(false)} />}
        {view && view.consent !== "awaited" && !isChecking && (
          <>
            {view.settings.audience === "gm" && <p class="muted scope">{secrecyScope}</p>}
            {view.site && (
              <TurnOn
                active={view.site}
                tab={view.tab}
                hosts={view.hosts}
                granted={view.granted}
                caption="Turn on for this site"
              />
            )}
            <GameOffers hosts={view.hosts} granted={view.granted} active={view.site} act={act} />
            {view.site && <Found view={view} />}
            <CommandLine view={view} tab={view.tab} />
            <Campaigns view={view} act={act} />
            <Accounts view={view} act={act} />
            <Ties view={view} act={act} />
            <Queue view={view} act={act} />
            <CharacterSection view={view} />
            <p class="actions">
              <button
                onClick={() => void act("openDeck", isDeckPage(view.address) ? { site: view.site } : {})}
              >
                Open the deck in a window
              </button>
              <button onClick={() => setChecking(true)}>Check this page</button>
            </p>
            <SiteDeckOffer view={view} address={view.address} />
            <History view={view} act={act} />
          </>
        )}
      </main>
      {view && <UndoBar removals={view.undo} act={act} />}
    </>
  );
}
