import { until } from "../../practice/driver/until.js";

export const queueList = "[aria-labelledby=queue]";
export const historyList = "[aria-labelledby=history]";

export const badgeOf = (popup) => popup.evaluate(() => globalThis.chrome.action.getBadgeText({}));

export const storageOf = (popup) => popup.evaluate(() => globalThis.chrome.storage.local.get(null));

/** Runs in a page or a content script's world, and gives the relay's answer. */
export function requestFromHere(type, body = {}) {
  const port = globalThis.chrome.runtime.connect();
  port.postMessage([1, { type, body, repeat: false }]);
  return new Promise((resolve, reject) => {
    port.onMessage.addListener(([, answer]) => resolve(answer));
    port.onDisconnect.addListener(() => reject(new Error("The relay was stopped.")));
  }).finally(() => port.disconnect());
}

export const askRelay = (popup, type, body) => popup.evaluate(requestFromHere, type, body);

export const queueOf = async (popup) => (await askRelay(popup, "popupView")).value.queue;

/** With nothing left in the queue, nothing more can be posted. */
export const drained = (popup) =>
  until(async () => (await queueOf(popup)).length === 0, "an empty queue", 60_000);
