import type { RateLimits } from "../src/base/rate-limits";
import type { Command, HistoryEntry } from "../src/delivery/command";
import { givenBack } from "../src/delivery/give-back";
import { routeFor } from "../src/delivery/routing";
import { finished, nonceOf } from "../src/delivery/transitions";
import type { Documents } from "../src/library/documents";
import type { Reply, Request, RequestType } from "../src/protocol/messages";
import { renderPost, type Post } from "../src/tabletops/roll20/post";
import { styleFor } from "../src/tabletops/roll20/styles";
import type { Store } from "./storage/store";
import type { Tabs } from "./tabs";

/** What a handler works with. Handlers run one at a time. */
export interface Context {
  store: Store;
  tabs: Tabs;
  pageEvents: RateLimits;
  now: number;
  /** Asks every game tab to poll. */
  nudgeTables(): void;
}

export interface Origin {
  /** The sender's tab, or -1 for the popup. */
  tab: number;
  /** For a sheet: its host, and whether it is a frame in a page that is not turned on. */
  host?: string;
  inStrangersPage?: boolean;
  /** An earlier try at this request may have got through. */
  repeat: boolean;
}

export type Handler<Type extends RequestType> = (
  context: Context,
  request: Request<Type>,
  origin: Origin,
) => Reply<Type> | Promise<Reply<Type>>;

export function route({ store, tabs }: Context, character: string): string | null {
  return routeFor(character, store.documents, tabs.presence);
}

/** The chat text for `table`, or for a look at it, that of any tab with its game. */
export function postFor(
  { store, tabs }: Context,
  command: Command,
  table = tabs.tables.find(({ campaign, ready }) => ready && campaign === command.campaign),
): Post {
  const { campaigns, settings } = store.documents;
  return renderPost(command.action, {
    hidden: command.hidden,
    style: styleFor(
      campaigns.find(({ id }) => id === command.campaign),
      settings,
      table,
    ),
    nonce: nonceOf(command),
    player: table?.player,
    speakers: table?.speakers ?? [],
  });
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

export function fail(context: Context, command: Command, note: string | undefined): Promise<void> {
  return recordFailure(context, finished(command, { state: "failed", note }, context.now), [command]);
}
