import { cutOff } from "../../ui/extension";

const arrival = "dicewire:arrived";

/** Lives in the extension's own world, where the page cannot reach it. */
const world = globalThis as Partial<Record<"dicewireRunning" | "dicewireDocked", () => boolean>>;

/**
 * Makes this script the page's only one for its job, or returns undefined if it needs none or has one that works.
 * A script that an update has orphaned aborts when its successor arrives.
 */
export function takeOver(job: keyof typeof world = "dicewireRunning"): AbortController | undefined {
  // A frame with no page is read from its parent. If a page is on its way, it will keep this window and its world.
  if (location.protocol === "about:" || world[job]?.()) return undefined;
  const life = new AbortController();
  world[job] = () => !life.signal.aborted && !cutOff();
  document.dispatchEvent(new Event(arrival));
  document.addEventListener(arrival, () => cutOff() && life.abort(), { signal: life.signal });
  return life;
}
