import { isEqual } from "../../src/base/equal";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { nameKey } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey } from "../../src/creatures/lookup";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { takenAgain } from "../../src/delivery/give-back";
import type { Documents } from "../../src/library/documents";
import type { UndoView } from "../../src/protocol/views";
import type { Context, Handler } from "../context";
import type { Items } from "../platform";

type Key = keyof Documents;
type Entry = Record<string, unknown>;

/** What makes two entries of a stored list the same thing. */
function entryKey(key: Key, entry: unknown): unknown {
  if (key === "creatures" || key === "sheets") return creatureKey(entry as Creature);
  if (typeof entry !== "object") return entry;
  const { id, name, campaign } = entry as Entry;
  return id ?? (typeof name === "string" ? nameKey(name) : campaign);
}

/** Stores a change that takes something of the user's away, so that it can be undone. */
export async function removeUndoably(
  { store, bin }: Context,
  text: string,
  documents: Partial<Documents>,
  items?: Items,
): Promise<void> {
  const removed = (Object.keys(documents) as Key[]).flatMap((key) => {
    const [before, after]: unknown[] = [store.documents[key], documents[key]];
    if (!Array.isArray(before) || !Array.isArray(after)) return isEqual(before, after) ? [] : [[key, before]];
    const kept = new Set(after.map((entry) => entryKey(key, entry)));
    const gone = before.filter((entry) => !kept.has(entryKey(key, entry)));
    return gone.length > 0 ? [[key, gone]] : [];
  });
  if (removed.length > 0) await bin.put({ text, documents: Object.fromEntries(removed) as Entry, items });
  await store.commit({ documents });
}

export const clearHistory: Handler<"clearHistory"> = async (context) => {
  const { store, bin } = context;
  const history = (await store.history.recent()).toReversed();
  if (history.length > 0)
    await bin.put({
      text: "Deleted the history.",
      history,
      documents: { recentLines: store.documents.recentLines },
    });
  await store.replaceHistory([]);
  await store.commit({ documents: { recentLines: [] } });
  // Rolls may have been waiting for the space.
  context.nudgeTables();
};

/** What the user has made under the same name since is never overwritten. */
function restored(documents: Documents, removed: Entry): Partial<Documents> {
  const entries = (Object.keys(removed) as Key[]).map((key) => {
    const [now, gone]: unknown[] = [documents[key], removed[key]];
    if (!Array.isArray(now) || !Array.isArray(gone)) return [key, gone];
    const present = new Set(now.map((entry) => entryKey(key, entry)));
    return [
      key,
      [...(now as unknown[]), ...(gone as unknown[]).filter((entry) => !present.has(entryKey(key, entry)))],
    ];
  });
  return Object.fromEntries(entries) as Partial<Documents>;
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

export const undo: Handler<"undo"> = async (context, { id }, { repeat }) => {
  const { store, bin } = context;
  const removal = (await bin.list()).find((one) => one.id === id);
  if (!removal) return repeat ? undefined : refuse("That can no longer be undone.");
  const { commands, history, documents = {}, items } = removal;
  if (commands) await restoreCommands(context, commands);
  if (history) {
    const since = (await store.history.recent()).toReversed();
    const keyOf = (entry: HistoryEntry): string => `${entry.id} ${entry.state}`;
    const present = new Set(since.map(keyOf));
    await store.replaceHistory([...history.filter((entry) => !present.has(keyOf(entry))), ...since]);
  }
  if (items) await store.storage.write(items);
  await store.commit({ documents: restored(store.documents, documents) });
  await bin.remove(id);
};

export async function undoViews({ bin }: Context): Promise<UndoView[]> {
  return (await bin.list()).map(({ id, text, commands = [] }) => ({
    id,
    text,
    commands: commands.map((command) => command.id),
  }));
}
