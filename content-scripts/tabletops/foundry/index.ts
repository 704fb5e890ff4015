import { takeOver } from "../../shared/lifetime";
import { GameTab } from "../shared/game-tab";
import { FoundryAdapter } from "./adapter";

const life = takeOver();
if (life) new GameTab(life, (courier) => new FoundryAdapter(courier, life.signal)).start();
