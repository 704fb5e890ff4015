import { type Identity } from "../../src/actions/action";
import { editionOf } from "../../src/rules/character-effects";
import { characterFor, findCharacter, isAmbiguous, keyOf, withCharacter } from "../../src/rules/characters";
import { conditionsShown } from "../../src/rules/features/conditions";
import { remembered, type Profile } from "../../src/rules/profile";
import { characterView } from "../character-view";
import { route, type Context, type Handler } from "../context";
import { enqueueAction } from "../enqueue";
import { obstacleTo } from "../obstacles";
import { nameOf, pinnedMacros, statusesOf } from "../statuses";

export const submit: Handler<"submit"> = (context, { id, action, hidden }, { repeat, site }) =>
  enqueueAction(context, { id, action: { ...action, site }, grounds: { asked: hidden } }, repeat);

/** A stored character takes the name that its sheet shows now, and one without a sheet passes to this one. */
async function noteSheet({ store, tabs }: Context, page: string, who: Identity): Promise<void> {
  // Only when the page changes, or a tab left open since before a rename would rename it back, and so on for ever.
  const shown = `${keyOf(who)} ${who.character}`;
  if (tabs.lastShown.get(page) === shown) return;
  tabs.lastShown.set(page, shown);
  const { characters } = store.documents;
  const [stored, seen] = [findCharacter(characters, who), characterFor(characters, who)];
  if (!stored || stored === seen) return;
  // The sheet still gets its view, which tells of the trouble with storage.
  await store.commit({ documents: { characters: withCharacter(characters, seen) } }).catch(() => {});
}

export const noteProfile: Handler<"noteProfile"> = async (
  { store },
  { profile: seen, ...named },
  { site },
) => {
  const { characters } = store.documents;
  const who = { ...named, site };
  if (!who.character || isAmbiguous(characters, who)) return;
  const character = characterFor(characters, who);
  const profile = remembered(character.profile, seen);
  if (JSON.stringify(profile) === JSON.stringify(character.profile)) return;
  // The user's word on a condition holds for as long as the sheet shows it.
  const names = (known: Profile | undefined): string[] =>
    conditionsShown(known?.conditions ?? [], editionOf(character, store.documents)).map(({ name }) => name);
  const ended = names(character.profile).filter((name) => !names(profile).includes(name));
  const effects = character.effects.filter(({ name }) => !ended.includes(name));
  const hinted = character.hinted && character.profile?.classes === profile.classes;
  await store.commit({
    documents: { characters: withCharacter(characters, { ...character, profile, effects, hinted }) },
  });
};

export const startReader: Handler<"startReader"> = (context, _request, { tab, frame = 0 }) =>
  context.startReader(tab, frame);

export const wake: Handler<"wake"> = (context) => context.nudgeTables();

export const sheetView: Handler<"sheetView"> = async (
  context,
  { page, host, ids, monster, ...named },
  { tab, site },
) => {
  const { store, tabs } = context;
  const who = { ...named, site };
  await tabs.announceSheet({ tab, page, who: who.character && !monster ? who : undefined });
  if (who.character && !monster) await noteSheet(context, page, who);
  const { audience, hideMonsters, swappedKeys, controlPlaces } = store.documents.settings;
  const campaign = route(context, who);
  return {
    destination: nameOf(context, campaign),
    obstacle: obstacleTo(context, campaign),
    audience,
    hideMonsters,
    place: controlPlaces.find((place) => place.host === host),
    keysSwapped: swappedKeys.includes(host),
    character: characterView(context, who),
    macros: pinnedMacros(context),
    // Only the tab that clicked knows these ids, so a page learns of its own rolls and no others.
    statuses: await statusesOf(context, ids),
  };
};
