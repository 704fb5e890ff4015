import { runSheet } from "../shared/runner";
import { anySite, watchForStatBlocks } from "./adapter";
import { listenForPageEvents } from "./page-events";
import { giveWayToTabletop } from "./tabletop";

const runner = runSheet(anySite);
if (runner) {
  listenForPageEvents(runner);
  watchForStatBlocks(runner);
  giveWayToTabletop(runner.life);
}
