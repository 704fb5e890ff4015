import browser from "webextension-polyfill";
import { refuse } from "../src/base/refusal";
import { ask } from "./extension";

/** It must be called in the click, since the browser asks only then. */
export async function showDeckOn(pattern: string, campaign: string): Promise<void> {
  // Both at once, since the browser's prompt may close the popup.
  const [isGranted] = await Promise.all([
    browser.permissions.request({ origins: [pattern] }),
    ask("setSiteDeck", { pattern, campaign }),
  ]);
  if (!isGranted) {
    await ask("setSiteDeck", { pattern });
    refuse("The browser did not grant access.");
  }
  if (!(await browser.permissions.getAll()).origins?.includes(pattern))
    refuse("Take back Dicewire's access to all sites in your browser's settings, then try again.");
}
