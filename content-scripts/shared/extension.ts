import type { Browser } from "webextension-polyfill";
import { connect, isCutOff, type Nudge } from "../../src/messaging";

// The two calls made here are alike in both browsers, so pages are spared the polyfill's 10 kB.
declare const chrome: Browser;
declare const browser: Browser | undefined;
const { runtime } = typeof browser !== "undefined" && browser.runtime ? browser : chrome;

export const ask = connect(runtime);

/** True once an update or a reload of the extension has orphaned this script. */
export function cutOff(): boolean {
  return isCutOff(runtime);
}

export function onNudge(script: Nudge, signal: AbortSignal, react: () => void): void {
  const listener = (message: unknown, _sender: unknown, reply: (heard: true) => void): void => {
    if (message !== script) return;
    react();
    reply(true);
  };
  runtime.onMessage.addListener(listener as () => void);
  signal.addEventListener(
    "abort",
    () => cutOff() || runtime.onMessage.removeListener(listener as () => void),
  );
}
