import { limits } from "../../src/base/limits";
import type { Handler } from "../context";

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
