import type { JSX } from "preact";
import { Sites } from "../ui/sites";
import { TurnOn } from "../ui/turn-on";
import type { PageProps } from "./page-props";

export function SitesPage({ view: { settings, hosts, granted }, act }: PageProps): JSX.Element {
  return (
    <section>
      <h2>Sites</h2>
      <p class="lead">
        Turn Dicewire on for a character sheet on another site, or for your group's Foundry server. It
        recognises Foundry by itself once the game is open.
      </p>
      <TurnOn active="" hosts={hosts} granted={granted} caption="Turn on" />
      <Sites settings={settings} hosts={hosts} granted={granted} act={act} />
    </section>
  );
}
