import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask } from "../ui/extension";
import { withGrants } from "../ui/grants";
import { useLive } from "../ui/relay";
import { UndoBar } from "../ui/undo";
import { BestiaryPage } from "./bestiary-page";
import { CharactersPage } from "./characters-page";
import { EffectsPage } from "./effects/effects-page";
import { MacrosPage } from "./macros-page";
import { SettingsPage } from "./settings-page";
import { SitesPage } from "./sites-page";
import { StatisticsPage } from "./statistics/statistics-page";
import { TabletopsPage } from "./tabletops/tabletops-page";
import { TokensPage } from "./tokens-page";
import { WelcomePage } from "./welcome-page";
import { WhisperPage } from "./whisper-page";

const pages = [
  { id: "effects", title: "Effects", Page: EffectsPage },
  { id: "characters", title: "Characters", Page: CharactersPage },
  { id: "bestiary", title: "Bestiary", Page: BestiaryPage },
  { id: "macros", title: "Macros", Page: MacrosPage },
  { id: "whisper", title: "Whisper", Page: WhisperPage },
  { id: "statistics", title: "Statistics", Page: StatisticsPage },
  { id: "tabletops", title: "Tabletops", Page: TabletopsPage },
  { id: "tokens", title: "Tokens", Page: TokensPage },
  { id: "sites", title: "Sites", Page: SitesPage },
  { id: "settings", title: "Settings", Page: SettingsPage },
] as const;

/** It opens once, after the first install, and has no link. */
const welcome = { id: "welcome", Page: WelcomePage };

function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => window.addEventListener("hashchange", () => setHash(location.hash)), []);
  return hash.slice(1);
}

export function Options(): JSX.Element {
  const { view, problem, act, forgetRefusal } = useLive(() => withGrants(ask("optionsView", {})));
  const hash = useHash();
  useEffect(forgetRefusal, [hash]);
  const current = [...pages, welcome].find(({ id }) => id === hash) ?? pages[0];
  return (
    <>
      <header>
        <img src="icons/48.png" alt="" width="32" height="32" />
        <h1>Dicewire</h1>
        <nav>
          {pages.map(({ id, title }) => (
            <a key={id} href={`#${id}`} aria-current={id === current.id ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
        {view && <current.Page view={view} act={act} />}
      </main>
      {view && <UndoBar removals={view.undo} act={act} />}
    </>
  );
}
