import { sheetHosts } from "../src/library/hosts";
import type { Nudge } from "../src/protocol/messaging";
import { anySiteScript } from "../src/sites/list";
import { patternFor } from "../src/sites/site";
import { browser } from "./browser";
import { injectIntoOpenTabs } from "./injection";
import { Relay } from "./relay";

const id = "any-site";
const js = [anySiteScript.file];

export async function grantedHosts(): Promise<string[]> {
  return (await browser.permissions.getAll()).origins ?? [];
}

async function turnedOn(relay: Relay): Promise<string[]> {
  return sheetHosts(...(await Promise.all([relay.hosts(), grantedHosts()])));
}

export async function areTurnedOn(relay: Relay, ...addresses: string[]): Promise<boolean[]> {
  const patterns = await turnedOn(relay);
  return addresses.map((address) => patterns.includes(patternFor(address) ?? ""));
}

/** Registers the script for the sites that are on, starts scripts in open tabs, and stops those of sites turned off. */
export async function syncUserSites(relay: Relay): Promise<void> {
  // Without the stored roles, the built-in sites must still start, so that they can say what is wrong.
  const matches = await turnedOn(relay).catch(() => undefined);
  if (!matches) return injectIntoOpenTabs([]);
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
  if (matches.length === 0) {
    if (registered) await browser.scripting.unregisterContentScripts({ ids: [id] });
  } else if (registered) {
    await browser.scripting.updateContentScripts([{ id, matches }]);
  } else {
    const { runAt, allFrames } = anySiteScript;
    await browser.scripting.registerContentScripts([{ id, matches, js, runAt, allFrames }]);
  }
  await injectIntoOpenTabs(matches.length > 0 ? [{ matches, js, all_frames: true }] : []);
  if (!registered?.matches?.some((pattern) => !matches.includes(pattern))) return;
  // Without the permission we cannot tell which tabs they are. A script that is refused shuts down.
  for (const tab of await browser.tabs.query({})) {
    if (tab.id !== undefined) browser.tabs.sendMessage(tab.id, "sheet" satisfies Nudge).catch(() => {});
  }
}
