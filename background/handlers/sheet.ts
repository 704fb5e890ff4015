import { type Identity } from "../../src/actions/action";
import { characterFor, findCharacter, keyOf, withCharacter } from "../../src/rules/characters";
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

export const wake: Handler<"wake"> = (context) => context.nudgeTables();

export const sheetView: Handler<"sheetView"> = async (
  context,
  { page, host, ids, monster, ...named },
  { tab, site },
) => {
  const { store, tabs } = context;
  await tabs.announceSheet({ tab, page });
  const who = { ...named, site };
  if (who.character && !monster) await noteSheet(context, page, who);
  const { audience, hideMonsters, swappedKeys } = store.documents.settings;
  const campaign = route(context, who);
  return {
    destination: nameOf(context, campaign),
    obstacle: obstacleTo(context, campaign),
    audience,
    hideMonsters,
    keysSwapped: swappedKeys.includes(host),
    character: characterView(context, who),
    macros: pinnedMacros(context),
    // Only the tab that clicked knows these ids, so a page learns of its own rolls and no others.
    statuses: await statusesOf(context, ids),
  };
};
