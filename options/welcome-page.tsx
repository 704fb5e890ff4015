import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { justMe } from "../src/delivery/campaign-key";
import { trialPage } from "../src/protocol/messaging";
import { sheetSites } from "../src/sites/list";
import { tabletopSites } from "../src/tabletops/lookup";
import { Disclosure } from "../ui/disclosure";
import { useLive } from "../ui/relay";
import { SiteLinks } from "../ui/site-links";
import type { PageProps } from "./page-props";

export function WelcomePage({ view: { consent }, act }: PageProps): JSX.Element {
  // The browser leaves it unset if another extension has it.
  const { view: commands } = useLive(() => browser.commands.getAll());
  const shortcut = commands?.find(({ name }) => name !== "deck")?.shortcut;
  // It does not move away under the pointer that agrees.
  const [leads] = useState(consent !== "given");
  const disclosure = <Disclosure consent={consent} act={act} />;
  const playAlone = async (): Promise<void> => {
    if (await act("changeSettings", { campaign: justMe.id })) await act("openDeck", {});
  };
  return (
    <div class="welcome">
      <section>
        <h2>Press Longsword, and you have rolled</h2>
        <iframe src={trialPage} title="A sample deck" />
        <p class="muted">
          This is the deck, with a sample hero. Choose the goblins' fight under her name to be the GM. Nothing
          rolled here reaches a game or your statistics. <kbd>Esc</kbd> leaves the deck.
        </p>
      </section>
      <div id="next-steps">
        {leads && disclosure}
        <section>
          <h2>Bring your character</h2>
          <p>
            Open your sheet in <SiteLinks sites={sheetSites} /> and click any roll, or{" "}
            <a href="#characters">add a character</a> from a PDF, a builder's file or paper.
          </p>
        </section>
        <section>
          <h2>Bring your game</h2>
          <p>
            Open it in <SiteLinks sites={tabletopSites} /> and press <b>Deck</b> beside the map, or set up{" "}
            <a href="#tabletops">Foundry, Discord or MapTool</a>. The deck can also stand on{" "}
            <a href="#sites">any other site</a>.
          </p>
          <p class="line">
            <span class="grow">At a real table, Dicewire throws the dice and keeps a log.</span>
            <button onClick={() => void playAlone()}>Play as {justMe.name}</button>
          </p>
          <p class="muted">
            Pin Dicewire under the toolbar's puzzle piece. Its icon
            {shortcut && (
              <>
                , or <kbd>{shortcut}</kbd>,
              </>
            )}{" "}
            shows where your rolls go.
          </p>
        </section>
        {!leads && disclosure}
      </div>
    </div>
  );
}
