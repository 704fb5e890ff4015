import { limits } from "../../../src/base/limits";
import { RateLimits, tooFast } from "../../../src/base/rate-limits";
import { isPathbuilder } from "../../../src/sites/pathbuilder";
import { ask, cutOff } from "../../shared/extension";
import type { SheetRunner } from "../shared/runner";

/** Firefox only: makes an object readable by the page. */
declare const cloneInto: (<Value>(value: Value, scope: Window) => Value) | undefined;

const label = "Roll from this site";
/** Actions that ask for nothing to be posted. */
const silent = ["hp-update", "conditions-update", "update-combat"];

/** The request as JSON, which is all that leaves the page. Some senders pass it as text already. */
function requestIn(detail: unknown): string | undefined {
  try {
    const parsed: unknown =
      typeof detail === "string" && detail.length <= limits.pageEventLength ? JSON.parse(detail) : detail;
    const request: unknown = Array.isArray(parsed) ? parsed[0] : parsed;
    return silent.includes((request as { action: string }).action) ? "" : JSON.stringify(request);
  } catch {
    return undefined;
  }
}

/** Takes rolls from sites that speak Beyond20's page events. The relay checks every field. */
export function listenForPageEvents(runner: SheetRunner): void {
  const { outbox, life } = runner;
  const { signal } = life;
  // The relay counts too, across frames. This spares it a flood.
  const rate = new RateLimits();
  let flooded = false;

  const received = (detail: unknown, format?: "pathbuilder"): void => {
    if (runner.choices.paused) return;
    const request = requestIn(detail);
    if (request === "") return;
    if (cutOff()) return void runner.standDown(label);
    if (!rate.mayPass("", Date.now())) {
      if (!flooded) outbox.fail(label, tooFast);
      flooded = true;
      return;
    }
    flooded = false;
    if (!request) return outbox.fail(label, "The site sent something that is not a roll request.");
    if (request.length > limits.pageEventLength)
      return outbox.fail(label, `The site sent more than ${limits.pageEventLength} characters.`);
    // Whose roll it is, is not known yet, so the last roll's being a monster's must not hide it.
    const [hidden, { mode }] = [outbox.view?.audience === "gm", runner.choices];
    runner.alwaysShown = true;
    outbox.track(label, hidden, async (id) => {
      outbox.roller = await ask("pageEvent", { id, request, hidden, mode, format });
      outbox.refresh();
    });
  };
  document.addEventListener(
    "Beyond20_SendMessage",
    (event) => received((event as CustomEvent<unknown>).detail),
    { signal },
  );
  const heardPathbuilder = ({
    source,
    origin,
    data,
  }: MessageEvent<{ status?: unknown; rollDiceDump?: unknown } | null>): void => {
    if (source === window && origin === location.origin && data?.status === "pending" && data.rollDiceDump)
      received(data, "pathbuilder");
  };
  if (isPathbuilder(location.hostname)) window.addEventListener("message", heardPathbuilder, { signal });

  let announcing = false;
  const heardRival = (): void => {
    if (!announcing && !cutOff())
      outbox.fail(
        "Beyond20 is on here too",
        "Each roll would be posted twice. Turn one of the two off for this site.",
      );
  };
  document.addEventListener("Beyond20_Loaded", heardRival, { signal });

  // Senders stay silent until they hear this. The settings are empty, since any script can read them.
  const announce = (): void => {
    announcing = true;
    const detail = typeof cloneInto === "function" ? cloneInto([{}], window) : [{}];
    document.dispatchEvent(new CustomEvent("Beyond20_Loaded", { detail }));
    announcing = false;
  };
  if (document.readyState === "complete") announce();
  else window.addEventListener("load", announce, { signal });
}
