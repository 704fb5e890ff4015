import browser from "webextension-polyfill";
import { oneAtATime } from "../src/base/one-at-a-time";
import type { Nudge } from "../src/protocol/messaging";
import { patternFor, userSites } from "../src/sites/site";
import { injectIntoOpenTabs } from "./injection";

// A site is on exactly when the browser holds its permission. There is no second list to fall out of step,
// and it works even though the permission prompt may close the popup.

const id = "any-site";
const js = ["any-site.js"];

async function turnedOn(): Promise<string[]> {
  return userSites((await browser.permissions.getAll()).origins);
}

export async function areTurnedOn(...addresses: string[]): Promise<boolean[]> {
  const patterns = await turnedOn();
  return addresses.map((address) => patterns.includes(patternFor(address) ?? ""));
}

/** Registers the script for the sites that are on, starts scripts in open tabs, and stops those of sites turned off. */
export const syncUserSites = oneAtATime(async () => {
  const matches = await turnedOn();
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
  if (matches.length === 0) {
    if (registered) await browser.scripting.unregisterContentScripts({ ids: [id] });
  } else if (registered) {
    await browser.scripting.updateContentScripts([{ id, matches }]);
  } else {
    await browser.scripting.registerContentScripts([
      { id, matches, js, runAt: "document_start", allFrames: true },
    ]);
  }
  await injectIntoOpenTabs(matches.length > 0 ? [{ matches, js, all_frames: true }] : []);
  if (!registered?.matches?.some((pattern) => !matches.includes(pattern))) return;
  // Without the permission we cannot tell which tabs they are. A script that is refused shuts down.
  for (const tab of await browser.tabs.query({})) {
    if (tab.id !== undefined) browser.tabs.sendMessage(tab.id, "sheet" satisfies Nudge).catch(() => {});
  }
});
