import browser from "webextension-polyfill";
import type { Role } from "../src/messages";
import { serve, type Port } from "../src/messaging";
import { addMenuItem, rollSelected } from "./context-menu";
import { roleAt } from "./gate";
import { Relay } from "./relay";
import { isTurnedOn, syncUserSites } from "./user-sites";

/** The quick way to a game tab, which it has from its first poll until the worker stops. */
const gamePorts = new Map<number, Port>();
let badge: string | undefined;

const relay = new Relay({
  local: browser.storage.local,
  session: browser.storage.session,
  now: Date.now,
  after(delayMs, task) {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
  async nudge(tab, script) {
    const port = script === "tabletop" && gamePorts.get(tab);
    try {
      if (port) port.postMessage(script);
      return !!port || (await browser.tabs.sendMessage(tab, script)) === true;
    } catch {
      return false;
    }
  },
  setBadge(text) {
    if (text === badge) return;
    badge = text;
    void browser.action.setBadgeText({ text });
    if (text) void browser.action.setBadgeBackgroundColor({ color: "#b45309" });
  },
});

function start(): void {
  relay.wake();
  // Only Chrome can keep content scripts out of the storage itself.
  const local = browser.storage.local as { setAccessLevel?(options: object): Promise<void> };
  local.setAccessLevel?.({ accessLevel: "TRUSTED_CONTEXTS" }).catch(() => {});
  void addMenuItem();
  syncUserSites();
}

// Listeners must be added at the top level, or the browser will not wake a stopped worker for them.
browser.runtime.onConnect.addListener((port) => {
  const url = port.sender?.url ?? "";
  const tab = port.sender?.tab?.id ?? -1;
  const fixedRole = roleAt(url, browser.runtime.getURL(""));
  // The user can turn a site off while its port is open.
  const role = async (): Promise<Role | undefined> => ((await isTurnedOn(url)) ? "sheet" : undefined);
  serve(port, async (request) => relay.receive(request, fixedRole ?? (await role()), tab));
  if (fixedRole === "tabletop") gamePorts.set(tab, port);
  port.onDisconnect.addListener(() => {
    void browser.runtime.lastError;
    if (gamePorts.get(tab) === port) gamePorts.delete(tab);
  });
});
browser.tabs.onRemoved.addListener((tab) => relay.tabClosed(tab));
browser.runtime.onStartup.addListener(start);
browser.runtime.onInstalled.addListener(start);
browser.permissions.onAdded.addListener(syncUserSites);
browser.permissions.onRemoved.addListener(syncUserSites);
browser.contextMenus.onClicked.addListener(
  ({ selectionText = "" }, tab) => void rollSelected(relay, selectionText, tab?.id),
);
