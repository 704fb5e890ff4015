import browser from "webextension-polyfill";
import type { Envelope, Reply } from "../src/messages";
import { randomId } from "../src/text";
import type { Relay } from "./relay";

export async function addMenuItem(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({ id: "roll-selection", title: "Roll in Roll20", contexts: ["selection"] });
}

/** Runs in the page, so it may use nothing from this module. */
function showToast(text: string): void {
  const toast = document.body.appendChild(document.createElement("div"));
  toast.role = "status";
  toast.textContent = text;
  toast.style.cssText =
    "all:initial;position:fixed;right:12px;bottom:12px;z-index:2147483647;max-width:310px;padding:9px 12px;" +
    "border-left:4px solid #fcc45c;border-radius:10px;background:#1f1d30;color:#f1f0fa;font:13px/1.35 system-ui,sans-serif";
  setTimeout(() => toast.remove(), 10_000);
}

export async function rollSelected(relay: Relay, text: string, tab: number | undefined): Promise<void> {
  const request: Envelope = { type: "rollSelection", body: { id: randomId(), text }, repeat: false };
  const answer = await relay.receive(request, "extension", -1);
  const obstacle = answer.ok && (answer.value as Reply<"rollSelection">);
  const news = answer.ok
    ? obstacle && `Dicewire is keeping this roll. ${obstacle}`
    : `Dicewire rolled nothing. ${answer.reason}`;
  if (!news || tab === undefined) return;
  // The menu click grants this tab for a moment. Some pages, such as PDFs, take no script at all.
  await browser.scripting
    .executeScript({ target: { tabId: tab }, func: showToast, args: [news] })
    .catch(() => {});
}
