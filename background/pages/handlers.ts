import { isEqual } from "../../src/base/equal";
import { refuse } from "../../src/base/refusal";
import type { Host } from "../../src/library/host";
import { selfHostedAs } from "../../src/tabletops/lookup";
import type { Context, Handler } from "../context";

// A host becomes a game only by the user's word, since a game gets secret rolls and the deck.

async function changeHost(context: Context, pattern: string, change: (host: Host) => Host): Promise<void> {
  const before = context.store.documents.hosts;
  const hosts = before.map((host) => (host.pattern === pattern ? change(host) : host));
  if (!isEqual(hosts, before)) await context.store.commit({ documents: { hosts } });
}

export const turnOnHost: Handler<"turnOnHost"> = async (context, { pattern, tab }) => {
  const { hosts } = context.store.documents;
  const known = hosts.find((host) => host.pattern === pattern);
  const host = known && known.role !== "sheet" ? known : { pattern, role: "sheet", turningOn: { tab } };
  await context.store.commit({ documents: { hosts: [...hosts.filter((one) => one !== known), host] } });
  context.hostsChanged();
};

export const turnOffHost: Handler<"turnOffHost"> = async (context, { pattern }) => {
  const hosts = context.store.documents.hosts.filter((host) => host.pattern !== pattern);
  await context.store.commit({ documents: { hosts } });
  context.hostsChanged();
};

export const hostLookedAt: Handler<"hostLookedAt"> = (context, { pattern, tabletop }) =>
  changeHost(context, pattern, (host) =>
    tabletop && host.turningOn ? { pattern, role: tabletop } : { ...host, turningOn: undefined },
  );

export const tabletopFound: Handler<"tabletopFound"> = (context, { tabletop }, { pattern }) => {
  if (!selfHostedAs(tabletop) || !pattern) refuse("This page cannot be a game.");
  return changeHost(context, pattern, (host) =>
    host.role === "sheet" ? { ...host, looksLike: host.looksLike ?? { tabletop } } : host,
  );
};

export const useAsGame: Handler<"useAsGame"> = async (context, { pattern, isGame }) => {
  await changeHost(context, pattern, (host) => {
    if (!host.looksLike) return host;
    const { tabletop } = host.looksLike;
    return isGame ? { pattern, role: tabletop } : { ...host, looksLike: { tabletop, isDeclined: true } };
  });
  context.hostsChanged();
};

export const agree: Handler<"agree"> = async (context) => {
  await context.store.commit({ documents: { consent: "given" } });
  context.hostsChanged();
};

export const startReader: Handler<"startReader"> = (context, _request, { tab, frame = 0 }) =>
  context.startReader(tab, frame);

export const wake: Handler<"wake"> = (context) => context.nudgeTables();

/** The window rolls where the deck that it was opened from does. Only a self-hosted game has a `server`. */
export const openDeck: Handler<"openDeck"> = (context, request, { pattern, server, tab }) => {
  const { siteDecks } = context.store.documents.settings;
  const site = server ? undefined : siteDecks.find((one) => one.pattern === (pattern ?? request.site));
  const table = context.tabs.tables.find((one) => one.tab === tab);
  context.openDeck(site ? { site: site.pattern } : { game: table?.campaign });
};

export const offerSpell: Handler<"offerSpell"> = (context, { text }) => context.openDeck({ spell: text });
