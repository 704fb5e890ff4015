import { limits } from "../../../src/base/limits";
import { isPathbuilder } from "../../../src/sites/pathbuilder";
import { cutOff } from "../../../ui/extension";
import type { PageEvent } from "./meeting";

/** Firefox only: makes an object readable by the page. */
declare const cloneInto: (<Value>(value: Value, scope: Window) => Value) | undefined;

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

/** Hears the rolls of sites that speak Beyond20's page events, and of Pathbuilder. */
export function listenForPageEvents(
  signal: AbortSignal,
  heard: (event: PageEvent) => void,
  rivalFound: () => void,
): void {
  const received = (detail: unknown, format?: "pathbuilder"): void => {
    const request = requestIn(detail);
    if (request !== "") heard({ request, format });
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
    if (!announcing && !cutOff()) rivalFound();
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
