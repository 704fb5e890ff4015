import { isChatPath } from "../../../src/tabletops/roll20/site";
import { takeOver } from "../../shared/lifetime";
import { DeckDock } from "../shared/deck-dock";
import { GameTab } from "../shared/game-tab";
import { Roll20Adapter } from "./adapter";
import { selectors } from "./selectors";

const life = isChatPath(location.pathname) && takeOver();
if (life) {
  const hasMap = !location.pathname.includes("popoutchat");
  const dock = hasMap ? new DeckDock(selectors.input, life.signal) : undefined;
  new GameTab(life, (courier) => new Roll20Adapter(courier), dock).start();
}
