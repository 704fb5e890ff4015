import type { Manifest } from "webextension-polyfill";
import { browser } from "./browser";

/**
 * Browsers start content scripts only in pages that load later. This starts them in the open ones too,
 * so that installing or updating needs no reload. A page that already has its script ignores the copy.
 */
export async function injectIntoOpenTabs(registered: Manifest.ContentScript[]): Promise<void> {
  const scripts = [...(browser.runtime.getManifest().content_scripts ?? []), ...registered];
  for (const { matches, js = [], all_frames, world } of scripts) {
    for (const { id } of await browser.tabs.query({ url: matches })) {
      if (id === undefined) continue;
      const target = { tabId: id, allFrames: all_frames ?? false };
      // A frozen tab would hold up the others, and a discarded one gets its script when it reloads.
      browser.scripting.executeScript({ target, files: js, world, injectImmediately: true }).catch(() => {});
    }
  }
}
