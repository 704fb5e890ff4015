// Taking a change back without touching what the user has done since.

import { isEqual } from "../base/equal";
import type { Documents } from "./documents";
import type { Json } from "./json";
import { byKey, isList, type ListName } from "./list-keys";

/** The documents that a change touched, as they were and as they became. A list has only the entries that differ. */
export interface Difference {
  before: Json;
  after: Json;
}

export function differenceBetween(stored: Documents, change: Partial<Documents>): Difference {
  const difference: Difference = { before: {}, after: {} };
  for (const [field, after] of Object.entries<unknown>(change)) {
    const before = (stored as Json)[field];
    if (after === undefined || isEqual(before, after)) continue;
    const differing = (own: unknown, other: unknown): unknown => {
      if (!isList(field)) return own;
      const others = byKey(field, other as unknown[]);
      return [...byKey(field, own as unknown[])].flatMap(([key, entry]) =>
        isEqual(others.get(key), entry) ? [] : [entry],
      );
    };
    difference.before[field] = differing(before, after);
    difference.after[field] = differing(after, before);
  }
  return difference;
}

/** A null that stands where the change left nothing, as a new creature's tie does, is no choice of the user's. */
const revertedWhole = (now: unknown, before: unknown, after: unknown): unknown =>
  isEqual(now, after) || (now === null && after === undefined) ? before : now;

function revertedFields(now: Json = {}, before: Json = {}, after: Json = {}): Json {
  const fields = Object.keys({ ...now, ...before }).map((field) => {
    const values = [now[field], before[field], after[field]] as [never, never, never];
    if (isEqual(before[field], after[field])) return [field, now[field]];
    if (isList(field) && now[field]) return [field, revertedList(field, ...values)];
    const hasFields = ["settings", "aliases", "own"].includes(field) && !isEqual(now[field], after[field]);
    return [field, (hasFields ? revertedFields : revertedWhole)(...values)];
  });
  return Object.fromEntries(fields) as Json;
}

function revertedEntry(list: ListName, now?: Json, before?: Json, after?: Json): unknown {
  if (isEqual(now, after)) return before;
  if (!now || !before) return now;
  if (list === "creatures" || list === "campaigns") return revertedFields(now, before, after);
  if (list !== "sheets") return now;
  // What was read of a sheet belongs together, and the user's edits are apart from it.
  const facts = (sheet?: Json): Json => ({ ...sheet, own: undefined });
  const edits = (sheet?: Json): Json => ({ own: sheet?.own });
  return {
    ...(revertedWhole(facts(now), facts(before), facts(after)) as Json),
    ...revertedFields(edits(now), edits(before), edits(after)),
  };
}

function revertedList(list: ListName, ...versions: (Json[] | undefined)[]): unknown[] {
  const [now, before, after] = versions.map((entries) => byKey(list, entries));
  return [...new Set([...(now?.keys() ?? []), ...(before?.keys() ?? [])])].flatMap((key) => {
    const entry = revertedEntry(list, now?.get(key), before?.get(key), after?.get(key));
    return entry === undefined ? [] : [entry];
  });
}

/** Each thing goes back to what it was, unless it has been changed again since. */
export const reverted = (documents: Documents, { before, after }: Difference): Documents =>
  revertedFields(documents, before, after) as Documents;
