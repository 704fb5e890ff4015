import { isChatPath } from "../../../src/tabletops/roll20/site";
import { takeOver } from "../../shared/lifetime";
import { DeckDock } from "../../shared/deck-dock";
import { GameTab } from "../shared/game-tab";
import { Roll20Adapter } from "./adapter";
import { selectors } from "./selectors";

function start(life: AbortController): void {
  const hasMap = !location.pathname.includes("popoutchat");
  const dock = hasMap ? new DeckDock(selectors.input, life.signal) : undefined;
  new GameTab(life, (courier) => new Roll20Adapter(courier), dock).start();
}

/** Inside Discord the game's address is not known, and Roll20 has other frames there. The game is the one with the chat box. */
function startOnceChatIsThere(life: AbortController): void {
  const observer = new MutationObserver(look);
  function look(): void {
    if (!document.querySelector(selectors.input)) return;
    observer.disconnect();
    start(life);
  }
  observer.observe(document, { childList: true, subtree: true });
  life.signal.addEventListener("abort", () => observer.disconnect());
  look();
}

const isFramed = window !== top;
const life = (isFramed || isChatPath(location.pathname)) && takeOver();
if (life) (isFramed ? startOnceChatIsThere : start)(life);
