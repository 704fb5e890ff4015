import type { State } from "./command";
import type { Campaign, Character, Settings } from "./storage/documents";
import type { Echo } from "./roll20/echo";
import type { Post } from "./roll20/post";

// What the relay answers with.

export interface Status {
  id: string;
  state: State;
  character: string;
  label: string;
  hidden: boolean;
  campaignName: string | null;
  /** Why it waits or failed, or a hint that came with the delivery. */
  reason?: string;
}

export interface SheetView {
  /** The campaign that the character's rolls go to. */
  destination: string | null;
  obstacle?: string;
  audience: Settings["audience"];
  hideMonsters: boolean;
  keysSwapped: boolean;
  statuses: Status[];
}

export interface QueueRow extends Status {
  clickedAt: number;
  /** Where "Send" would take it. */
  sendsTo: string | null;
}

export interface HistoryRow extends Status {
  finishedAt: number;
}

export interface PopupView {
  settings: Settings;
  campaigns: (Campaign & { open: boolean })[];
  characters: Character[];
  /** Several games are open and none is chosen. */
  mustChoose: boolean;
  queue: QueueRow[];
  history: HistoryRow[];
  /** Stored data that was set aside. */
  damaged: string[];
  /** Why the last write to storage failed. */
  storageProblem?: string;
}

export interface Watch {
  token: string;
  echo: Echo;
  after: string | null;
}

export interface Delivery extends Post {
  token: string;
  pressBy: number;
  echoBy: number;
}

export interface PollReply {
  delivery?: Delivery;
  /** Unconfirmed sends whose echo may still turn up. */
  watches: Watch[];
}

export const stateNames: Record<State, string> = {
  waiting: "Waiting",
  held: "Held",
  sending: "Sending",
  unconfirmed: "Unconfirmed",
  delivered: "Delivered",
  failed: "Failed",
  discarded: "Discarded",
};
