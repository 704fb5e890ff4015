import { tabletopMarks } from "../../../src/tabletops/marks";
import { ask } from "../../shared/extension";

/** If the page is a game, tells the relay, which starts that tabletop's scripts here from now on. */
export function giveWayToTabletop(life: AbortController): void {
  const look = (): void => {
    const found = tabletopMarks.find(
      ({ path, selector }) => path.test(location.pathname) && document.querySelector(selector),
    );
    if (!found || window !== top) return;
    life.abort();
    ask("tabletopFound", { tabletop: found.id }).catch(() => {});
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", look);
  else look();
}
