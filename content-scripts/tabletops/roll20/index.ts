import { isChatPath } from "../../../src/sites/site";
import { takeOver } from "../../shared/lifetime";
import { Tabletop } from "../shared/game-tab";

const life = isChatPath(location.pathname) && takeOver();
if (life) new Tabletop(life).start();
