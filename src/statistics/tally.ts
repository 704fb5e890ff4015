import { limits } from "../base/limits";
import type { Faces } from "../rules/result";

/** The dice of one message. */
export interface RollRecord {
  speaker: string;
  /** `2024-03-02`, or empty when unknown. */
  day: string;
  pools: Faces[];
  /** Rolls in it with dice that could not be read. */
  unread: number;
}

/** How often each face came up, for one speaker's one kind of die on one day. */
export interface Cell {
  speaker: string;
  day: string;
  sides: number;
  counts: number[];
}

export interface Tally {
  cells: Cell[];
  messages: number;
  unread: number;
  /** Dice with more sides than the page shows. */
  tooLarge: number;
}

export function dayOf(time: number): string {
  const date = new Date(time);
  const month = date.getMonth() + 1;
  const day = date.getDate();
  return Number.isNaN(day)
    ? ""
    : `${date.getFullYear()}-${month < 10 ? 0 : ""}${month}-${day < 10 ? 0 : ""}${day}`;
}

export function tallyOf(records: Iterable<RollRecord>, messages: number): Tally {
  const cells = new Map<string, Cell>();
  const tally = { messages, unread: 0, tooLarge: 0 };
  for (const { speaker, day, pools, unread } of records) {
    tally.unread += unread;
    for (const { sides, faces } of pools) {
      if (sides > limits.statisticsSides) {
        tally.tooLarge += faces.length;
        continue;
      }
      const key = `${sides} ${day} ${speaker}`;
      const cell = cells.get(key) ?? { speaker, day, sides, counts: Array<number>(sides).fill(0) };
      cells.set(key, cell);
      for (const face of faces) cell.counts[face - 1] = (cell.counts[face - 1] ?? 0) + 1;
    }
  }
  return { ...tally, cells: [...cells.values()] };
}
