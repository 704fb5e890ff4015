import { isChatPath } from "../../../src/tabletops/roll20/site";
import { takeOver } from "../../shared/lifetime";
import { GameTab } from "../shared/game-tab";
import { Roll20Adapter } from "./adapter";

const life = isChatPath(location.pathname) && takeOver();
if (life) new GameTab(life, (courier) => new Roll20Adapter(courier)).start();
