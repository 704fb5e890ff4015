import { limits } from "../../src/base/limits";
import { asSaved } from "../../src/fights/saved";
import * as pack from "../../src/library/pack";
import type { Handler } from "../context";
import { withoutEntries } from "../storage/entries";
import { blocksOf, withStoredFight } from "../storage/stat-blocks";

export const changeSettings: Handler<"changeSettings"> = async (context, change) => {
  const { store } = context;
  await store.commit({ documents: { settings: { ...store.documents.settings, ...change } } });
  if (change.showsDeck !== undefined) context.nudgeTables();
};

export const dismissDamage: Handler<"dismissDamage"> = ({ store }) => store.storage.dismissDamage();

export const placeControl: Handler<"placeControl"> = ({ store }, place) => {
  const { settings } = store.documents;
  const others = settings.controlPlaces.filter(({ host }) => host !== place.host).slice(-limits.campaigns);
  return store.commit({ documents: { settings: { ...settings, controlPlaces: [...others, place] } } });
};

export const placeDeck: Handler<"placeDeck"> = (context, place, origin) =>
  placeControl(context, { ...place, host: origin.site ?? "" }, origin);

export const readSetAside: Handler<"readSetAside"> = ({ store }, { key }) =>
  key.includes(":connections:")
    ? "Left out, since it may hold a secret address."
    : store.storage.readSetAside(key);

export const deleteSetAside: Handler<"deleteSetAside"> = async ({ store, bin }, { key }) => {
  const value = await store.storage.readSetAside(key);
  if (value === undefined) return;
  await bin.put({ text: "Deleted data that was set aside.", items: { [key]: value } });
  await store.storage.deleteSetAside(key);
};

export const exportFile: Handler<"exportFile"> = async ({ store }, { format }) =>
  pack.exportFile(
    format,
    { ...store.documents, sheets: store.documents.sheets.map(withoutEntries) },
    (await store.history.recent()).toReversed(),
    await Promise.all(
      store.documents.fights.map(async (fight) => asSaved(fight, await blocksOf(store, fight))),
    ),
  );

export const importFile: Handler<"importFile"> = async ({ store, now }, { file, apply }) => {
  const { documents, changes, history = [], fights = [] } = pack.planImport(file, store.documents, now);
  const change = fights.reduce(withStoredFight, {
    documents: { ...store.documents, ...documents },
    items: {},
  });
  if (!apply) return changes;
  await store.commit(change);
  const own = (await store.history.recent()).toReversed();
  const known = new Set(own.map(({ id }) => id));
  const added = history.filter(({ id }) => !known.has(id));
  if (added.length > 0)
    await store.replaceHistory(
      [...added, ...own].sort((first, second) => first.finishedAt - second.finishedAt),
    );
  return changes;
};
