// All that runs on a site where the user has asked for the deck. It reads nothing of the page, and tells it nothing.

import browser from "webextension-polyfill";
import { randomId } from "../../src/base/text";
import { dockPort, Forbidden } from "../../src/protocol/messaging";
import { ask, connectThrough, cutOff, onNudge } from "../../ui/extension";
import { DeckDock } from "../shared/deck-dock";
import { takeOver } from "../shared/lifetime";

function start(life: AbortController): void {
  const { signal } = life;
  const page = randomId();
  const dock = new DeckDock(undefined, signal);
  const announce = (): void =>
    void ask("dockDeck", { page, deckKey: dock.key }).then(
      (deck) => dock.follow(deck),
      // Any other trouble is the relay's, and the deck says what it is.
      (error) => (error instanceof Forbidden || cutOff() ? life.abort() : dock.follow({})),
    );
  onNudge("dock", signal, announce);
  window.addEventListener("pageshow", ({ persisted }) => persisted && announce(), { signal });
  announce();
}

connectThrough(() => browser.runtime.connect({ name: dockPort }));
const life = takeOver("dicewireDocked");
if (life) start(life);
