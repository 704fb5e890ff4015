import type { JSX } from "preact";
import { GameOffers } from "../ui/game-offers";
import { TurnOn } from "../ui/turn-on";
import type { PageProps } from "./page-props";
import { SiteDecks } from "./site-decks";
import { Sites } from "./sites";

export function SitesPage({ view, act }: PageProps): JSX.Element {
  const { settings, hosts, granted } = view;
  const waiting = hosts.filter(({ pattern }) => !granted.includes(pattern));
  return (
    <>
      <section>
        <h2>Sites</h2>
        <p class="lead">
          Turn Dicewire on for a character sheet on another site, or for your group's Foundry server. Open the
          game first, and it is recognised at once.
        </p>
        <TurnOn active="" hosts={hosts} granted={granted} caption="Turn on" />
        <GameOffers hosts={hosts} granted={granted} act={act} />
        {waiting.length > 0 && (
          <p class="muted">These were on before, and need the browser's permission again.</p>
        )}
        {waiting.map(({ pattern }) => (
          <TurnOn key={pattern} active={pattern} hosts={hosts} granted={granted} caption="Turn on again" />
        ))}
        <Sites settings={settings} hosts={hosts} granted={granted} act={act} />
      </section>
      <SiteDecks view={view} act={act} />
    </>
  );
}
