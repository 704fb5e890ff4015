import type { ChatCard } from "../../../src/chat/card";
import type { Finding } from "../../../src/checks/findings";
import type { Orders, Reading, Tracker, Wanted } from "../../../src/tokens/reading";
import { bridgeNamed } from "./bridge";

export interface Sight {
  reading: Reading;
  /** Null while no fight runs, and missing while that cannot be told. */
  tracker?: Tracker | null;
  cards?: ChatCard[];
}

interface Details {
  // To the page.
  look: Wanted;
  write: Pick<Orders, "writes" | "entries" | "rows">;
  check: null;
  // From the page.
  checked: Finding[];
  sight: Sight;
  changed: null;
  /** What was written can be read back now. */
  settled: null;
}

export const { tell, hear } = bridgeNamed<Details>("board");

export function inTrouble(trouble: string): Sight {
  return {
    reading: {
      trouble,
      isGm: false,
      names: [],
      markers: [],
      candidates: {},
      tokens: [],
      initiatives: {},
      places: [],
    },
  };
}
