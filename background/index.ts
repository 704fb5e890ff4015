import browser, { type Storage } from "webextension-polyfill";
import { oneAtATime } from "../src/base/one-at-a-time";
import { reasonOf } from "../src/base/refusal";
import { accessTo } from "../src/library/hosts";
import { dockPort, serve, type Port } from "../src/protocol/messaging";
import { anySiteReader } from "../src/sites/list";
import { rollSelected, syncMenuItem } from "./pages/context-menu";
import { onShortcut, openDeckWindow } from "./pages/deck-window";
import { gameOpenOn } from "./pages/first-look";
import { syncScripts } from "./pages/injection";
import { grantedHosts, turnedOn } from "./pages/user-sites";
import { addressOf, dockSender, embeddedSender, senderAt, senderOnUsersHost } from "./relay/gate";
import { Relay } from "./relay/relay";

/** The quick way to a game tab, which it has from its first poll until the worker stops. */
const gamePorts = new Map<number, Port>();
let badge: string | undefined;

/** Older browsers lack the first, and only Chrome has the second. */
const local = browser.storage.local as Omit<Storage.StorageArea, "getKeys"> & {
  getKeys?(): Promise<string[]>;
  setAccessLevel?(options: object): Promise<void>;
};

const syncSites = oneAtATime(async () => {
  // Trouble with the storage is reported by the request that meets it.
  const { consent, hosts = [] } = (await turnedOn(relay.reach()).catch(() => undefined)) ?? {};
  const mayRead = consent !== "awaited";
  for (const host of mayRead ? hosts : []) {
    if (!host.turningOn) continue;
    const body = { pattern: host.pattern, tabletop: await gameOpenOn(host) };
    await relay.receive({ type: "hostLookedAt", body, repeat: false }, "extension", { tab: -1 });
  }
  await syncScripts(relay.reach());
  await syncMenuItem(mayRead);
});

const openOptions = (page: string, active = true): void =>
  void browser.tabs.create({ url: `options.html#${page}`, active });

const relay: Relay = new Relay({
  local: {
    get: (keys) => local.get(keys),
    set: (items) => local.set(items),
    remove: (key) => local.remove(key),
    keys: async () => (await local.getKeys?.()) ?? Object.keys(await local.get(null)),
  },
  session: browser.storage.session,
  now: Date.now,
  after(delayMs, task) {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
  async nudge(tab, script, frameId) {
    const port = script === "tabletop" && gamePorts.get(tab);
    try {
      if (port) port.postMessage(script);
      return !!port || (await browser.tabs.sendMessage(tab, script, { frameId })) === true;
    } catch {
      return false;
    }
  },

  grantedHosts,
  hostsChanged: syncSites,
  startReader(tabId, frame) {
    const target = { tabId, frameIds: [frame] };
    browser.scripting
      .executeScript({ target, files: [anySiteReader.file], injectImmediately: true })
      .catch(() => {});
  },
  openDeck: (wanted) => void openDeckWindow(wanted),
  openOptions,
  mayReach: (host) => browser.permissions.contains(accessTo(host, browser.runtime.getManifest())),
  fetch: (...input) => fetch(...input),
  setBadge(text) {
    if (text === badge) return;
    badge = text;
    void browser.action.setBadgeText({ text });
    if (text) void browser.action.setBadgeBackgroundColor({ color: "#b45309" });
  },
});

// The request that meets the same trouble reports it.
relay.open().catch(() => {});

let started = false;

function start(): void {
  if (started) return;
  started = true;
  void browser.storage.session.set({ started });
  relay.wake();
  // Keeps content scripts out of the storage itself.
  local.setAccessLevel?.({ accessLevel: "TRUSTED_CONTEXTS" }).catch(() => {});
  syncSites();
}

// Listeners must be added at the top level, or the browser will not wake a stopped worker for them.
browser.runtime.onConnect.addListener((port) => {
  const url = addressOf(port.sender ?? {});
  const tab = port.sender?.tab?.id ?? -1;
  const isDock = port.name === dockPort;
  const builtIn = isDock ? undefined : senderAt(url, browser.runtime.getURL(""));
  let isOpen = true;
  // The user can turn a site off while its port is open.
  serve(port, async (request) => {
    if (builtIn) {
      const { role, ...origin } = builtIn;
      return relay.receive(request, role, { tab, frame: port.sender?.frameId, ...origin });
    }
    // The browser names the top page only if we have its permission.
    const top = port.sender?.frameId ? (port.sender.tab?.url ?? "") : undefined;
    const reach = await turnedOn(relay.reach()).catch(reasonOf);
    if (typeof reach === "string") return { ok: false, reason: reach };
    const { role, ...origin } = isDock
      ? dockSender(reach.deckSites, url, port.sender?.frameId)
      : (embeddedSender(await grantedHosts(), url, top) ?? senderOnUsersHost(reach.hosts, url, top));
    if (role === "tabletop" && isOpen) gamePorts.set(tab, port);
    if (!role && !isDock && top === undefined) relay.tabTurnedOff(tab);
    return relay.receive(request, role, { tab, frame: port.sender?.frameId, ...origin });
  });
  if (builtIn?.role === "tabletop") gamePorts.set(tab, port);
  port.onDisconnect.addListener(() => {
    void browser.runtime.lastError;
    isOpen = false;
    if (gamePorts.get(tab) === port) gamePorts.delete(tab);
  });
});
browser.commands.onCommand.addListener((_command, tab) => void onShortcut(tab));
browser.tabs.onRemoved.addListener((tab) => relay.tabClosed(tab));
browser.runtime.onStartup.addListener(start);
browser.runtime.onInstalled.addListener(({ reason }) => {
  start();
  if (reason === "install") openOptions("welcome");
  // An update may come in the middle of a game, so its page waits behind.
  if (reason === "update")
    relay.reach().then(
      ({ consent }) => consent !== "given" && openOptions("welcome", false),
      () => {},
    );
});
// No event tells of being turned off and on, but that empties the session's storage. A roll that woke us goes first.
setTimeout(() => void browser.storage.session.get("started").then((items) => items.started || start()), 100);
browser.permissions.onAdded.addListener(syncSites);
browser.permissions.onRemoved.addListener(syncSites);
browser.contextMenus.onClicked.addListener(
  (click, tab) =>
    void rollSelected((request) => relay.receive(request, "extension", { tab: -1 }), click, tab),
);
