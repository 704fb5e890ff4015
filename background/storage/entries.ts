import { isEqual } from "../../src/base/equal";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { entriesSchema } from "../../src/creatures/entry";
import { mostWantedFirst } from "../../src/creatures/eviction";
import { creatureKey, withSheet } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { editsFollowing } from "../../src/deck/following-edits";
import type { Store } from "./store";

// A site's sheet has its entries under a key of their own, which only the deck and the sheet's own page ever need.

const prefix = "entries:";
export const entriesKey = (sheet: Sheet): string => prefix + creatureKey(sheet);

export async function withEntries({ storage }: Store, sheet: Sheet): Promise<Sheet> {
  if (!sheet.apart) return sheet;
  const [entries] = await storage.read([entriesKey(sheet)], entriesSchema);
  return entries ? { ...sheet, entries } : withoutEntries(sheet);
}

/** Its tabs count as not yet seen. */
export const withoutEntries = (sheet: Sheet): Sheet =>
  sheet.apart ? { ...sheet, apart: undefined, seen: {} } : sheet;

export const lastSeen = ({ seen }: Sheet): number => Math.max(0, ...Object.values(seen));

/** The sheets that the user is least likely to want give up their entries. Opening one again brings them back. */
function withinBudget(sheets: Sheet[], kept: Sheet, creatures: Creature[]): Sheet[] {
  const places = new Map(mostWantedFirst(creatures).map((creature, place) => [creatureKey(creature), place]));
  const placeOf = (sheet: Sheet): number => places.get(creatureKey(sheet)) ?? places.size;
  const others = sheets
    .filter((sheet) => sheet.apart && sheet !== kept)
    .sort((first, second) => placeOf(first) - placeOf(second));
  let bytes = kept.apart?.bytes ?? 0;
  const over = others.filter((sheet) => (bytes += sheet.apart?.bytes ?? 0) > limits.sheetBytes);
  return sheets.map((sheet) => (over.includes(sheet) ? withoutEntries(sheet) : sheet));
}

/** Removes the entries of sheets that are gone. */
export async function tidyEntries({ storage, documents }: Store): Promise<void> {
  const wanted = new Set(documents.sheets.filter(({ apart }) => apart).map(entriesKey));
  await storage.removeWhere((key) => key.startsWith(prefix) && !wanted.has(key));
}

/** Stores a sheet that has its entries with it, in one write with `creatures`. `before` is as it was read. */
export async function storeSheet(
  store: Store,
  before: Sheet,
  { entries = [], ...rest }: Sheet,
  creatures: Creature[],
): Promise<void> {
  const isChanged = !isEqual(entries, before.entries ?? []);
  const apart = isChanged ? { stamp: randomId(), bytes: JSON.stringify(entries).length } : before.apart;
  if ((apart?.bytes ?? 0) > limits.sheetBytes / 2)
    refuse("This sheet has too much text for the deck. Its buttons still work.");
  const sheet = { ...rest, apart, own: editsFollowing(before, { ...rest, entries }) };
  const sheets = withinBudget(withSheet(store.documents.sheets, sheet), sheet, creatures);
  const countIn = (all: Sheet[]): number => all.filter((one) => one.apart).length;
  const mayLeaveKeys = !before.apart || countIn(sheets) < countIn(store.documents.sheets);
  await store.commit({
    documents: { creatures, sheets },
    items: isChanged ? { [entriesKey(sheet)]: entries } : {},
  });
  if (mayLeaveKeys) await tidyEntries(store);
}
