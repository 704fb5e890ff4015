import browser, { type Runtime } from "webextension-polyfill";
import type { Role } from "../src/messages";
import { addMenuItem, rollSelected } from "./context-menu";
import { roleAt } from "./gate";
import { Relay } from "./relay";
import { isTurnedOn, syncUserSites } from "./user-sites";

let badge: string | undefined;

const relay = new Relay({
  local: browser.storage.local,
  session: browser.storage.session,
  now: Date.now,
  after(delayMs, task) {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
  nudge: (tab, script) =>
    browser.tabs.sendMessage(tab, script).then(
      (reply) => reply === true,
      () => false,
    ),
  setBadge(text) {
    if (text === badge) return;
    badge = text;
    void browser.action.setBadgeText({ text });
    if (text) void browser.action.setBadgeBackgroundColor({ color: "#b45309" });
  },
});

async function roleOf(address: string): Promise<Role | undefined> {
  return roleAt(address, browser.runtime.getURL("")) ?? ((await isTurnedOn(address)) ? "sheet" : undefined);
}

// Listeners must be added at the top level, or the browser will not wake a stopped worker for them.
browser.runtime.onMessage.addListener(async (message: unknown, sender: Runtime.MessageSender) =>
  relay.receive(message, await roleOf(sender.url ?? ""), sender.tab?.id ?? -1),
);
browser.tabs.onRemoved.addListener((tab) => relay.tabClosed(tab));
function start(): void {
  relay.wake();
  void addMenuItem();
  syncUserSites();
}
browser.runtime.onStartup.addListener(start);
browser.runtime.onInstalled.addListener(start);
browser.permissions.onAdded.addListener(syncUserSites);
browser.permissions.onRemoved.addListener(syncUserSites);
browser.contextMenus.onClicked.addListener(
  ({ selectionText = "" }, tab) => void rollSelected(relay, selectionText, tab?.id),
);
