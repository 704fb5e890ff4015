import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { Check } from "../ui/check";
import { ask } from "../ui/extension";
import { useLive } from "../ui/relay";
import type { PageProps } from "./page-props";

/** Each browser keeps its shortcuts on a page of its own. */
function openShortcuts(): void {
  const { openShortcutSettings } = browser.commands as { openShortcutSettings?: () => Promise<void> };
  void (openShortcutSettings?.() ?? browser.tabs.create({ url: "chrome://extensions/shortcuts" }));
}

export function DeckSettings({ view: { settings }, act }: PageProps): JSX.Element {
  const { view: commands } = useLive(() => browser.commands.getAll());
  const shortcut = commands?.find(({ name }) => name === "deck")?.shortcut;
  return (
    <section>
      <h2>Deck</h2>
      <p class="lead">
        The deck has your character's rolls in the game's own tab.{" "}
        {shortcut ? `${shortcut} opens it.` : "It has no shortcut."}
      </p>
      <div class="card">
        <Check
          checked={settings.showsDeck}
          onChange={(showsDeck) => void act("changeSettings", { showsDeck })}
        >
          Show the Deck button in games
        </Check>
        <div class="actions">
          <button onClick={openShortcuts}>Change the shortcut</button>
          <button onClick={() => void ask("openDeck", {})}>Open the deck in a window</button>
        </div>
      </div>
    </section>
  );
}
