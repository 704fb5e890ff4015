import type { Place } from "../library/documents";
import type { Post } from "../tabletops/tabletop";

// What the relay answers a game's tab with.

export interface Watch {
  token: string;
  receipt: unknown;
}

export interface Delivery extends Omit<Post, "proof" | "thrown"> {
  receipt: unknown;
  token: string;
  pressBy: number;
  echoBy: number;
}

export interface PollReply {
  delivery?: Delivery;
  /** Unconfirmed sends whose echo may still turn up. */
  watches: Watch[];
  /** The marks of the chat's buttons whose dice are out of date. */
  outdated: string[];
  /** Missing if the user has turned the deck off. */
  deck?: { place?: Place };
}
