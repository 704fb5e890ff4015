import { readTabValue, writeTabValue } from "./tab-storage";

// An update replaces this script and its notices. What it could not post is left in the tab for its successor to say.

const key = "lostClickAt";
const toldWithinMs = 30_000;

/** The page can read this, so it holds nothing of the roll. */
export function noteLostClick(): void {
  writeTabValue(key, `${Date.now()}`);
}

export function tellLostClicks(fail: (label: string, reason: string) => void): void {
  const at = Number(readTabValue(key));
  writeTabValue(key, null);
  if (Date.now() - at < toldWithinMs)
    fail(
      "Your last click",
      "Dicewire was being updated, and may not have posted it. Look at the chat, and click again.",
    );
}
