import type { Identity } from "../src/actions/action";
import type { RateLimits } from "../src/base/rate-limits";
import type { Command, HistoryEntry } from "../src/delivery/command";
import { givenBack } from "../src/delivery/give-back";
import { routeFor, type Presence } from "../src/delivery/routing";
import { finished } from "../src/delivery/transitions";
import type { Connection } from "../src/library/connection";
import type { Documents } from "../src/library/documents";
import type { Reply, RequestOf, RequestType } from "../src/protocol/messages";
import { tabletops } from "../src/tabletops/list";
import { tabletopOf } from "../src/tabletops/lookup";
import type { Tabletop } from "../src/tabletops/tabletop";
import type { Platform } from "./platform";
import type { Store } from "./storage/store";
import type { Tabs } from "./tabs";

/** What a handler works with. Handlers run one at a time. */
export interface Context {
  store: Store;
  tabs: Tabs;
  pageEvents: RateLimits;
  now: number;
  hostsChanged(): void;
  startReader: Platform["startReader"];
  /** Asks every game tab to poll. */
  nudgeTables(): void;
  /** Asks every game tab to report on its tokens. */
  nudgeBoards(): void;
}

export interface Origin {
  /** The sender's tab, or -1 for the popup. */
  tab: number;
  /** For a page: the id of its built-in site or tabletop, or else its host. */
  site?: string;
  frame?: number;
  /** For a self-hosted tabletop: the origin of the page. */
  server?: string;
  /** For the top page of a site that is turned on: its host's permission. */
  pattern?: string;
  /** It is a frame in a page that is not turned on. */
  inStrangersPage?: boolean;
  /** An earlier try at this request may have got through. */
  repeat: boolean;
}

export type Handler<Type extends RequestType> = (
  context: Context,
  request: RequestOf<Type>,
  origin: Origin,
) => Reply<Type> | Promise<Reply<Type>>;

/** A campaign that the user added by hand is always there. */
export function presenceOf({ store, tabs }: Context): Presence {
  const { presence } = tabs;
  for (const { campaign } of store.documents.connections)
    for (const games of [presence.open, presence.ready]) games.add(campaign);
  return presence;
}

export function connectionOf({ store }: Context, campaign: string | null): Connection | undefined {
  return store.documents.connections.find((connection) => connection.campaign === campaign);
}

/** Those that a roll could reach without the user setting up anything more. */
export function tabletopsInUse({ store }: Context): Tabletop[] {
  const { hosts, connections } = store.documents;
  return tabletops.filter(
    (tabletop) =>
      (tabletop.transport.by === "tab" && tabletop.transport.site) ||
      hosts.some(({ role }) => role === tabletop.id) ||
      connections.some(({ campaign }) => tabletopOf(campaign) === tabletop),
  );
}

export function route(context: Context, who: Identity): string | null {
  return routeFor(who, context.store.documents, presenceOf(context));
}

/** Chosen, tied to a character, or named by a queued command, so not to be forgotten. */
export function campaignsInUse({ store }: Context): Set<string | null> {
  const { settings, characters } = store.documents;
  return new Set([settings, ...characters, ...store.queue.commands].map(({ campaign }) => campaign));
}

export function recordFailure(
  context: Context,
  entry: HistoryEntry,
  unposted: Command[] = [],
): Promise<void> {
  const { store } = context;
  const documents = { ...refunds(context, unposted), unseenFailures: store.documents.unseenFailures + 1 };
  return store.commit({ finished: [entry], documents });
}

/** The change that gives back what commands had spent. */
export function refunds({ store, now }: Context, unposted: Command[]): Partial<Documents> {
  const characters = givenBack(store.documents.characters, unposted, now);
  return characters === store.documents.characters ? {} : { characters };
}

export function fail(
  context: Context,
  command: Command,
  note: string | undefined,
  quotesTabletop?: boolean,
): Promise<void> {
  return recordFailure(context, finished(command, { state: "failed", note, quotesTabletop }, context.now), [
    command,
  ]);
}
