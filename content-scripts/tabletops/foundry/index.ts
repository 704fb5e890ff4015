import { takeOver } from "../../shared/lifetime";
import { DeckDock } from "../../shared/deck-dock";
import { GameTab } from "../shared/game-tab";
import { FoundryAdapter } from "./adapter";

const life = takeOver();
if (life) {
  const dock = new DeckDock("#sidebar, #chat-log", life.signal);
  new GameTab(life, (courier) => new FoundryAdapter(courier, life.signal), dock).start();
}
