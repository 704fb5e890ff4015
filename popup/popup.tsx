import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import browser from "webextension-polyfill";
import { secrecyScope } from "../src/protocol/views";
import { Check } from "../ui/check";
import { Choice } from "../ui/choice";
import { EffectChips } from "../ui/effect-chips";
import { ask, useLive } from "../ui/relay";
import { Sites } from "../ui/sites";
import { TurnOn, useActiveSite } from "../ui/turn-on";
import { Accounts } from "./accounts";
import { Alerts } from "./alerts";
import { Campaigns } from "./campaigns";
import { CommandLine } from "./command-line";
import { Diagnostics } from "./diagnostics";
import { History } from "./history";
import { Queue } from "./queue";
import type { SectionProps } from "./section";
import { Ties } from "./ties";

function Posting({ view: { settings }, act }: SectionProps): JSX.Element {
  return (
    <section class="pair">
      <Choice
        legend="Who sees rolls"
        options={{ everyone: "Everyone", gm: "GM only" }}
        value={settings.audience}
        onChange={(audience) => void act("changeSettings", { audience })}
      />
      <Choice
        legend="Chat style"
        options={{ card: "Cards", plain: "Plain text" }}
        value={settings.style}
        onChange={(style) => void act("changeSettings", { style })}
      />
      <Check
        checked={settings.hideMonsters}
        onChange={(hideMonsters) => void act("changeSettings", { hideMonsters })}
      >
        Monsters roll in secret
      </Check>
      {settings.audience === "gm" && <p class="muted wide">{secrecyScope}</p>}
    </section>
  );
}

export function Popup(): JSX.Element {
  const { view, problem, act } = useLive(() => ask("popupView", {}), true);
  const activeSite = useActiveSite();
  // Once at the start, and again for each failure that comes in while the user is looking.
  const newestFailure = view?.history.find(({ state }) => state === "failed")?.id;
  useEffect(() => void ask("popupOpened", {}).catch(() => {}), [newestFailure]);
  return (
    <>
      <header>
        <img src="icons/48.png" alt="" width="24" height="24" />
        <h1>Dicewire</h1>
        <button class="quiet" onClick={() => void browser.runtime.openOptionsPage()}>
          Options
        </button>
      </header>
      <main>
        <Alerts view={view} problem={problem} act={act} />
        {view && (
          <>
            {activeSite && <TurnOn active={activeSite} hosts={view.hosts} caption="Turn on for this site" />}
            <CommandLine view={view} />
            <Campaigns view={view} act={act} />
            <Accounts view={view} act={act} />
            <Ties view={view} act={act} />
            <Posting view={view} act={act} />
            <Queue view={view} act={act} />
            {view.lastRolled && (
              <EffectChips
                character={view.lastRolled}
                setEffect={(request) => void act("setEffect", request)}
                setCritical={(request) => void act("setCritical", request)}
              />
            )}
            <History view={view} act={act} />
            <section>
              <h2>Sites</h2>
              <Sites settings={view.settings} hosts={view.hosts} act={act} />
            </section>
            {activeSite === "" && <TurnOn active="" hosts={view.hosts} caption="Turn on for this site" />}
          </>
        )}
      </main>
      <Diagnostics />
    </>
  );
}
