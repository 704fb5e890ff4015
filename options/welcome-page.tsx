import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { sheetSites } from "../src/sites/list";
import { tabletopSites } from "../src/tabletops/lookup";
import { SiteLinks } from "../ui/site-links";

export function WelcomePage(): JSX.Element {
  // The browser leaves it unset if another extension has it.
  const [shortcut, setShortcut] = useState<string>();
  useEffect(
    () =>
      void browser.commands
        .getAll()
        .then((all) => setShortcut(all.find(({ name }) => name !== "deck")?.shortcut)),
    [],
  );
  return (
    <section class="welcome">
      <h2>Three steps to your first roll</h2>
      <ol>
        <li class="card">
          <h3>Pin the icon</h3>
          <p>
            Press the puzzle piece in your browser's toolbar, and pin Dicewire. Its popup chooses the game and
            shows your rolls.
            {shortcut && (
              <>
                {" "}
                <kbd>{shortcut}</kbd> opens it too.
              </>
            )}
          </p>
        </li>
        <li class="card">
          <h3>Open a game</h3>
          <p>
            Open yours in <SiteLinks sites={tabletopSites} />, or set up{" "}
            <a href="#tabletops">another tabletop</a>.
          </p>
        </li>
        <li class="card">
          <h3>Click a roll</h3>
          <p>
            Open your character in <SiteLinks sites={sheetSites} />, and click any roll. Hold <kbd>Alt</kbd>{" "}
            to show it to the GM only. You can also <a href="#characters">import a character file</a>, or turn
            any site with stat blocks on from the popup.
          </p>
          <p>After that, the Deck button in your game has the same rolls, so you need not switch tabs.</p>
        </li>
      </ol>
    </section>
  );
}
