import browser, { type Runtime } from "webextension-polyfill";
import { roleAt } from "./gate";
import { injectIntoOpenTabs } from "./injection";
import { Relay } from "./relay";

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

// Listeners must be added at the top level, or the browser will not wake a stopped worker for them.
browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) =>
  relay.receive(message, roleAt(sender.url ?? "", browser.runtime.getURL("")), sender.tab?.id ?? -1),
);
browser.tabs.onRemoved.addListener((tab) => relay.tabClosed(tab));
browser.runtime.onStartup.addListener(() => relay.wake());
browser.runtime.onInstalled.addListener(() => {
  relay.wake();
  void injectIntoOpenTabs();
});
browser.permissions.onAdded.addListener(() => void injectIntoOpenTabs());
