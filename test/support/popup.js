import { until } from "./session.js";

export const queueList = "[aria-labelledby=queue]";
export const historyList = "[aria-labelledby=history]";

export const badgeOf = (popup) => popup.evaluate(() => globalThis.chrome.action.getBadgeText({}));

export const storageOf = (popup) => popup.evaluate(() => globalThis.chrome.storage.local.get(null));

/** Sends the relay a request as the extension's own page. */
export const askRelay = (popup, type, body = {}) =>
  popup.evaluate((message) => globalThis.chrome.runtime.sendMessage(message), { type, body, repeat: false });

export const queueOf = async (popup) => (await askRelay(popup, "popupView")).value.queue;

/** With nothing left in the queue, nothing more can be posted. */
export const drained = (popup) =>
  until(async () => (await queueOf(popup)).length === 0, "an empty queue", 60_000);
