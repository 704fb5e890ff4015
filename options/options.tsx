import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Disclosure } from "../ui/disclosure";
import { ask } from "../ui/extension";
import { withGrants } from "../ui/grants";
import { useLive } from "../ui/relay";
import { UndoBar } from "../ui/undo";
import { BestiaryPage } from "./bestiary-page";
import { CharactersPage } from "./characters/characters-page";
import { EffectsPage } from "./effects/effects-page";
import { MacrosPage } from "./macros-page";
import { SettingsPage } from "./settings-page";
import { SitesPage } from "./sites-page";
import { StatisticsPage } from "./statistics/statistics-page";
import { TabletopsPage } from "./tabletops/tabletops-page";
import { TokensPage } from "./tokens-page";
import { WelcomePage } from "./welcome-page";
import { WhisperPage } from "./whisper-page";

const main = [
  { id: "welcome", title: "Start", Page: WelcomePage },
  { id: "characters", title: "Characters", Page: CharactersPage },
  { id: "tabletops", title: "Tabletops", Page: TabletopsPage },
  { id: "sites", title: "Sites", Page: SitesPage },
  { id: "statistics", title: "Statistics", Page: StatisticsPage },
  { id: "settings", title: "Settings", Page: SettingsPage },
] as const;

/** What few people need. */
const advanced = [
  { id: "effects", title: "Effects", Page: EffectsPage },
  { id: "macros", title: "Macros", Page: MacrosPage },
  { id: "whisper", title: "Whisper", Page: WhisperPage },
  { id: "tokens", title: "Tokens", Page: TokensPage },
  { id: "bestiary", title: "Bestiary", Page: BestiaryPage },
] as const;

function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => window.addEventListener("hashchange", () => setHash(location.hash)), []);
  return hash.slice(1);
}

export function Options(): JSX.Element {
  const { view, problem, act, forgetRefusal } = useLive(() => withGrants(ask("optionsView", {})));
  const hash = useHash();
  useEffect(forgetRefusal, [hash]);
  const current = [...main, ...advanced].find(({ id }) => id === hash) ?? main[1];
  const isAdvanced = advanced.some((page) => page === current);
  const linkTo = ({ id, title }: typeof current): JSX.Element => (
    <a key={id} href={`#${id}`} aria-current={id === current.id ? "page" : undefined}>
      {title}
    </a>
  );
  return (
    <>
      <header>
        <img src="icons/48.png" alt="" width="32" height="32" />
        <h1>Dicewire</h1>
        <nav aria-label="Options">
          {main.map(linkTo)}
          <a href={`#${advanced[0].id}`} aria-current={isAdvanced || undefined}>
            Advanced
          </a>
        </nav>
        {isAdvanced && (
          <nav class="advanced" aria-label="Advanced">
            {advanced.map(linkTo)}
          </nav>
        )}
      </header>
      <main>
        <div role="alert">{problem && <p class="banner bad">{problem}</p>}</div>
        {view?.consent === "awaited" && current.id !== "welcome" && (
          <Disclosure consent={view.consent} act={act} />
        )}
        {view && <current.Page view={view} act={act} />}
      </main>
      {view && <UndoBar removals={view.undo} act={act} />}
    </>
  );
}
