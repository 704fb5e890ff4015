import type { RateLimits } from "../src/base/rate-limits";
import type { Received, Reply, RequestType } from "../src/protocol/messages";
import type { Cards } from "./pages/cards";
import type { Tabs } from "./pages/tabs";
import type { Platform } from "./platform";
import type { Bin } from "./storage/bin";
import type { Store } from "./storage/store";

/** What a handler works with. Handlers run one at a time. */
export interface Context {
  store: Store;
  tabs: Tabs;
  bin: Bin;
  cards: Cards;
  pageEvents: RateLimits;
  now: number;
  hostsChanged(): void;
  startReader: Platform["startReader"];
  openDeck: Platform["openDeck"];
  openOptions: Platform["openOptions"];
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
  /** For the top page of a site that is turned on, and for a site's deck: its host's permission. */
  pattern?: string;
  fromDeck?: boolean;
  /** For a deck in a frame: the key in its address, which only the script that made the frame knows. */
  deckKey?: string;
  /** For a deck in a frame, or in a window that stands in for one: the campaign that it rolls to. */
  campaign?: string;
  /** It is a frame in a page that is not turned on. */
  inStrangersPage?: boolean;
  /** An earlier try at this request may have got through. */
  repeat: boolean;
}

export type Handler<Type extends RequestType> = (
  context: Context,
  request: Received<Type>,
  origin: Origin,
) => Reply<Type> | Promise<Reply<Type>>;
