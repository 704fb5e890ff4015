import type { StandIn } from "../src/protocol/dock";
import type { Nudge } from "../src/protocol/messaging";

export type Items = Record<string, unknown>;

export interface StorageArea {
  get(keys: string[]): Promise<Items>;
  /** Writes all of the items or none. */
  set(items: Items): Promise<void>;
}

export interface DeckWindow extends StandIn {
  /** A spell's text, to stand in its form. */
  spell?: string;
}

/** All that the relay needs from the browser, so that tests can run it with their own storage and clock. */
export interface Platform {
  local: StorageArea & { keys(): Promise<string[]>; remove(key: string): Promise<void> };
  /** Survives the worker, but not the browser or an update. */
  session: StorageArea;
  now(): number;
  /** Returns a function that cancels the task. */
  after(delayMs: number, task: () => void): () => void;
  /** Resolves to false when nothing listens there. Without `frame`, any of the tab's may. In a frozen tab it may hang. */
  nudge(tab: number, script: Nudge, frame?: number): Promise<boolean>;

  grantedHosts: () => Promise<string[]>;
  hostsChanged: () => void;
  /** Starts the reader of a turned-on site in a frame. It does not wait, since a busy page would hold up the relay. */
  startReader: (tab: number, frame: number) => void;
  openDeck: (wanted: DeckWindow) => void;
  /** Opens that page of the options in a tab. */
  openOptions: (page: string) => void;
  mayReach(host: string): Promise<boolean>;
  fetch: typeof fetch;
  setBadge(text: string): void;
}
