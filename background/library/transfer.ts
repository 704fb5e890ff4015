// Exporting and importing packs and backups.

import { isEqual } from "../../src/base/equal";
import { reasonOf } from "../../src/base/refusal";
import { plural } from "../../src/base/text";
import { castOf } from "../../src/fights/gather";
import { encounterOf } from "../../src/fights/members";
import { asSaved, fromSaved, type SavedFight } from "../../src/fights/saved";
import { changeWith, replacing, type ImportChange } from "../../src/library/import-changes";
import { planImport } from "../../src/library/importing";
import * as pack from "../../src/library/pack";
import type { Handler } from "../context";
import type { Items } from "../platform";
import { blocksOfBeasts, keeping } from "../storage/bestiary";
import { withoutEntries } from "../storage/entries";
import { blocksKey, blocksOf, withStoredFight, type StoredChange } from "../storage/stat-blocks";
import type { Store } from "../storage/store";
import { asItems } from "./bestiary";
import { changeUndoably } from "./undo";

export const exportFile: Handler<"exportFile"> = async ({ store }, { format }) =>
  pack.exportFile(
    format,
    { ...store.documents, sheets: store.documents.sheets.map(withoutEntries) },
    (await store.history.recent()).toReversed(),
    await Promise.all(
      store.documents.fights.map(async (fight) =>
        asSaved(encounterOf(fight, store.documents), await blocksOf(store, fight)),
      ),
    ),
    format === "backup" ? [...(await blocksOfBeasts(store, store.documents.bestiary)).values()] : [],
  );

/** With the fights that fit. `replacedBlocks` are the stat blocks that an undo would need. */
async function withFights(
  store: Store,
  start: StoredChange,
  saved: SavedFight[],
  changes: ImportChange[],
): Promise<{ change: StoredChange; replacedBlocks: Items }> {
  let change = start;
  const replacedBlocks: Items = {};
  const lines = { added: [] as string[], replaced: [] as string[], leftOut: [] as string[] };
  // A backup lists its latest first, so those are the ones that fit.
  for (const one of saved) {
    const stored = store.documents.fights.find(({ id }) => id === one.id);
    const own = stored && encounterOf(stored, store.documents);
    const blocks = own && (await blocksOf(store, own));
    // One that is being played keeps its wounds and its rows.
    if (own && blocks && (own.run || isEqual(asSaved(own, blocks), one))) continue;
    try {
      const gathering = fromSaved(one);
      change = withStoredFight(change, gathering);
      if (own) replacedBlocks[blocksKey(own)] = blocks;
      if (own) lines.replaced.push(`${own.name}: ${replacing(castOf(own), castOf(gathering.fight))}`);
      else lines.added.push(one.name);
    } catch (error) {
      lines.leftOut.push(`${one.name}: ${reasonOf(error)}`);
    }
  }
  changes.push(
    ...changeWith("Replace these fights", lines.replaced),
    ...changeWith("Add fights", lines.added, ", "),
    ...changeWith("Leave out these fights", lines.leftOut),
  );
  const order = [...store.documents.fights, ...saved].map(({ id }) => id);
  const fights = change.documents.fights.toSorted(
    (first, second) => order.indexOf(first.id) - order.indexOf(second.id),
  );
  return { change: { ...change, documents: { ...change.documents, fights } }, replacedBlocks };
}

export const importFile: Handler<"importFile"> = async (context, { file: given, apply }) => {
  const { store, now } = context;
  const file = pack.readFile(given, now);
  const { documents, changes } = planImport(file, store.documents);
  const { fights = [], history = [], bestiary = [] } = file as Partial<pack.Backup>;
  const fought = await withFights(store, { documents, items: {} }, fights, changes);
  const { change, replaced, ...kept } = await keeping(store, fought.change, bestiary);
  changes.push(
    ...changeWith("Add to your bestiary", kept.added, ", "),
    ...changeWith(
      "Replace these creatures with their corrections",
      [...replaced.keys()].map(({ name }) => name),
      ", ",
    ),
    ...changeWith("Leave out these creatures", kept.shortage ? [kept.shortage] : []),
  );
  const own = (await store.history.recent()).toReversed();
  const known = new Set(own.map(({ id }) => id));
  const added = history.filter(({ id }) => !known.has(id));
  if (added.length > 0)
    changes.push({ summary: "Add rolls to your statistics", detail: plural(added.length, "roll") });
  if (!apply) return changes;

  await changeUndoably(context, `Imported a ${"settings" in file ? "backup" : "pack"}.`, change, {
    items: { ...fought.replacedBlocks, ...asItems(replaced) },
    addedHistory: added.map(({ id }) => id),
  });
  // A site may have got the deck.
  context.hostsChanged();
  if (added.length > 0)
    await store.replaceHistory(
      [...added, ...own].sort((first, second) => first.finishedAt - second.finishedAt),
    );
  return changes;
};
