import { isChatPath } from "../../src/sites";
import { Tabletop } from "./tabletop";

if (isChatPath(location.pathname)) new Tabletop().start();
