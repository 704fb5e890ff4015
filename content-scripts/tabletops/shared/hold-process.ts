import { blankPage } from "../../../src/sites/site";
import { cutOff, onRelayStopped, runtime } from "../../shared/extension";
import { privateHost } from "../../shared/private-host";

/**
 * Chrome ends the extension's process with its worker, and starting another is half of the next click's wait.
 * An empty frame holds the process while the game is open. The worker still stops.
 */
export function holdProcess(signal: AbortSignal): void {
  // Firefox keeps one process for all extensions, so its manifest offers no such page.
  if (!runtime.getManifest().web_accessible_resources) return;
  const host = privateHost("dicewire-blank");
  // In a shadow tree it is not among the page's own frames.
  const frame = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("iframe"));
  frame.hidden = true;
  frame.src = runtime.getURL(blankPage);
  onRelayStopped(() => {
    if (signal.aborted || cutOff()) host.remove();
    else if (!host.isConnected) document.documentElement.append(host);
  });
  signal.addEventListener("abort", () => host.remove());
}
