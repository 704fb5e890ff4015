import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { PopupView } from "../src/views";
import { Alerts } from "./alerts";
import { Campaigns } from "./campaigns";
import { Choice } from "./choice";
import { Diagnostics } from "./diagnostics";
import { History } from "./history";
import { Queue } from "./queue";
import { ask, useLive, type Act } from "./relay";
import { Sites } from "./sites";
import { Ties } from "./ties";

export interface SectionProps {
  view: PopupView;
  act: Act;
}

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
      <label class="check wide">
        <input
          type="checkbox"
          checked={settings.hideMonsters}
          onChange={(event) => void act("changeSettings", { hideMonsters: event.currentTarget.checked })}
        />
        Monsters roll in secret
      </label>
    </section>
  );
}

export function Popup(): JSX.Element {
  const { view, problem, act } = useLive(() => ask("popupView", {}));
  // Once at the start, and again for each failure that comes in while the user is looking.
  const newestFailure = view?.history.find(({ state }) => state === "failed")?.id;
  useEffect(() => void ask("popupOpened", {}).catch(() => {}), [newestFailure]);
  return (
    <>
      <header>
        <img src="icons/48.png" alt="" width="24" height="24" />
        <h1>Dicewire</h1>
      </header>
      <main>
        <Alerts view={view} problem={problem} act={act} />
        {view && (
          <>
            <Campaigns view={view} act={act} />
            <Ties view={view} act={act} />
            <Posting view={view} act={act} />
            <Queue view={view} act={act} />
            <History view={view} act={act} />
            <Sites view={view} act={act} />
          </>
        )}
      </main>
      <Diagnostics />
    </>
  );
}
