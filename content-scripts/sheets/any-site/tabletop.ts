import { tabletopMarks } from "../../../src/tabletops/marks";
import { ask } from "../../../ui/extension";

/** If the page looks like a game, tells the relay, so that the popup can offer to use it as one. */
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
