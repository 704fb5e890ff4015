import { isEqual } from "../../src/base/equal";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey } from "../../src/creatures/lookup";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { takenAgain } from "../../src/delivery/give-back";
import { encounterOf } from "../../src/fights/members";
import { withChangeUndone } from "../../src/fights/undoing";
import { emptyDocuments, type Documents } from "../../src/library/documents";
import { fileCount, tooManyFiles } from "../../src/library/file-sheets";
import { differenceBetween, reverted } from "../../src/library/reverting";
import type { UndoView } from "../../src/protocol/views";
import type { Context, Handler } from "../context";
import type { Items } from "../platform";
import { bestiaryIsFull, isOverfull } from "../storage/bestiary";
import type { Removal } from "../storage/bin";
import { entriesKey } from "../storage/entries";
import {
  blockBytes,
  blocksKey,
  blocksOf,
  tidyBlocks,
  tooManyBlocks,
  withStoredFight,
  type StoredChange,
} from "../storage/stat-blocks";
import type { Change } from "../storage/store";

/** Stores a change that takes something of the user's away or replaces it, so that it can be undone. */
export async function changeUndoably(
  { store, bin }: Context,
  text: string,
  change: Change,
  more: Omit<Removal, "id" | "at" | "text" | "documents"> = {},
): Promise<void> {
  const documents = differenceBetween(store.documents, change.documents ?? {});
  const isChange = Object.keys(documents.before).length > 0 || more.addedHistory?.length;
  if (isChange) await bin.put({ text, documents, ...more });
  await store.commit(change);
}

export const removeUndoably = (
  context: Context,
  text: string,
  documents: Partial<Documents>,
  items?: Items,
): Promise<void> => changeUndoably(context, text, { documents }, { items });

export const clearHistory: Handler<"clearHistory"> = async (context) => {
  const { store, bin } = context;
  const history = (await store.history.recent()).toReversed();
  const documents = { recentLines: [], lastWhisper: emptyDocuments.lastWhisper };
  if (history.length > 0)
    await bin.put({
      text: "Deleted the history.",
      history,
      documents: differenceBetween(store.documents, documents),
    });
  await store.replaceHistory([]);
  await store.commit({ documents });
  // Rolls may have been waiting for the space.
  context.nudgeTables();
};

/** An undo may not take the user past a limit, or their next backup could not be restored whole. */
function assertRoom(before: Documents, after: Documents): void {
  const exceeds = (count: (documents: Documents) => number, limit: number): boolean =>
    count(after) > Math.max(limit, count(before));
  if (exceeds(({ sheets }) => fileCount(sheets), limits.fileSheets)) refuse(tooManyFiles);
  if (exceeds(({ fights }) => blockBytes(fights), limits.statBlockBytes)) refuse(tooManyBlocks);
  if (after.bestiary.length > before.bestiary.length && isOverfull(after.bestiary)) refuse(bestiaryIsFull);
  for (const list of ["fights", "effects", "macros", "triggers"] as const) {
    const limit = list === "fights" ? limits.fights : limits.libraryEntries;
    if (exceeds((documents) => documents[list].length, limit))
      refuse(`That would make more than ${limit} ${list}. Delete one first.`);
  }
}

/** What is stored apart has a stamp in its document. */
const stampsIn = ({ sheets, fights }: Documents): Map<string, string | undefined> =>
  new Map([
    ...sheets.map((sheet) => [entriesKey(sheet), sheet.apart?.stamp] as const),
    ...fights.map((fight) => [blocksKey(fight), fight.blocks.stamp] as const),
  ]);

async function restoreDocuments(
  { store }: Context,
  { documents: difference, fight, items = {} }: Removal,
): Promise<void> {
  const before = store.documents;
  let change: StoredChange = { documents: difference ? reverted(before, difference) : before, items: {} };
  if (fight) {
    const now =
      before.fights.find(({ id }) => id === fight.before.id) ?? refuse("That fight has been deleted.");
    const blocks = { ...fight.blocks, ...(await blocksOf(store, now)) };
    change = withStoredFight(change, {
      fight: withChangeUndone(encounterOf(now, before), fight, before.fights),
      blocks,
    });
  }
  assertRoom(before, change.documents);
  const stamps = [before, change.documents].map(stampsIn);
  // A sheet that has been read again since keeps its newer entries.
  const isWanted = ([key]: [string, unknown]): boolean =>
    !stamps[0]?.has(key) || stamps[0].get(key) !== stamps[1]?.get(key);
  const wanted = Object.entries(items).filter(isWanted);
  if (wanted.length > 0 && !difference) return store.storage.write(Object.fromEntries(wanted));
  await store.commit({ ...change, items: { ...change.items, ...Object.fromEntries(wanted) } });
  await tidyBlocks(store);
}

/** Each comes back as it was, in its old place. */
async function restoreCommands(context: Context, discarded: Command[]): Promise<void> {
  const { store } = context;
  // A repeat of this request must not bring back a roll that has gone out since.
  const ends = await store.history.find(discarded.map(({ id }) => id));
  const commands = discarded.filter(
    ({ id }) => !store.queue.find(id) && ends.every((end) => end.id !== id || end.state === "discarded"),
  );
  if (store.queue.commands.length + commands.length > limits.queuedCommands)
    refuse("The queue has no room for them.");
  await store.commit({ commands, documents: takenAgain(store.documents, commands) });
  context.nudgeTables();
}

/** A rest is undone whole or not at all. */
function assertUntouched({ creatures }: Documents, { creature: key, documents }: Removal): void {
  const states = [creatures, (documents?.after.creatures ?? []) as Creature[]].map((all) => {
    const { health, counters, concentration } = all.find((one) => creatureKey(one) === key) ?? {};
    return { health, counters, concentration };
  });
  if (key && !isEqual(states[0], states[1]))
    refuse("Its hit points, counts or spells have changed since that rest, so it can no longer be undone.");
}

export const undo: Handler<"undo"> = async (context, { id }, { repeat }) => {
  const { store, bin } = context;
  const removal = (await bin.list()).find((one) => one.id === id);
  if (!removal) return repeat ? undefined : refuse("That can no longer be undone.");
  const { commands, history, addedHistory } = removal;
  assertUntouched(store.documents, removal);
  await restoreDocuments(context, removal);
  if (commands) await restoreCommands(context, commands);
  if (history) {
    const since = (await store.history.recent()).toReversed();
    const keyOf = (entry: HistoryEntry): string => `${entry.id} ${entry.state}`;
    const present = new Set(since.map(keyOf));
    await store.replaceHistory([...history.filter((entry) => !present.has(keyOf(entry))), ...since]);
  }
  if (addedHistory?.length) {
    const entries = (await store.history.recent()).toReversed();
    await store.replaceHistory(entries.filter((entry) => !addedHistory.includes(entry.id)));
  }
  await bin.remove(id);
};

export async function undoViews({ bin }: Context): Promise<UndoView[]> {
  return (await bin.list()).map(({ id, text, commands = [], fight, creature }) => ({
    creature,
    id,
    text,
    fight: fight?.before.id,
    commands: commands.map((command) => command.id),
  }));
}
