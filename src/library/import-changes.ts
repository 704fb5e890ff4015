// What an import will do, as the user reads it before they agree.

import { isEqual } from "../base/equal";
import { byKey, type ListName } from "./list-keys";

export interface ImportChange {
  /** "Add macro “Smite”" */
  summary: string;
  detail: string;
}

export interface Merged<Entry> {
  entries: Entry[];
  added: Entry[];
  /** The user's entry, and the file's that takes its place. */
  replaced: [Entry, Entry][];
  /** What there is no room for. */
  leftOut: Entry[];
}

/** All of `own` stays, but for what `incoming` has another version of. */
export function mergedList<Entry>(
  list: ListName,
  own: Entry[] = [],
  incoming: Entry[] = [],
  limit = Infinity,
): Merged<Entry> {
  const entries = byKey(list, own);
  const merged: Merged<Entry> = { entries: [], added: [], replaced: [], leftOut: [] };
  for (const [key, entry] of byKey(list, incoming)) {
    const before = entries.get(key);
    if (isEqual(before, entry)) continue;
    if (before === undefined && entries.size >= limit) merged.leftOut.push(entry);
    else {
      if (before === undefined) merged.added.push(entry);
      else merged.replaced.push([before, entry]);
      entries.set(key, entry);
    }
  }
  return { ...merged, entries: [...entries.values()] };
}

/** No change if there are no lines. */
export const changeWith = (summary: string, lines: string[], separator = "\n"): ImportChange[] =>
  lines.length > 0 ? [{ summary, detail: lines.join(separator) }] : [];

export const replacing = (before: string, after: string): string => `${before} → ${after}`;
