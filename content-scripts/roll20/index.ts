import { isChatPath } from "../../src/sites";
import { takeOver } from "../shared/lifetime";
import { Tabletop } from "./tabletop";

const life = isChatPath(location.pathname) && takeOver();
if (life) new Tabletop(life).start();
