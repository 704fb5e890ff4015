import { actionSchema, type Identity } from "../../src/actions/action";
import { combineModes } from "../../src/actions/advantage";
import { tooFast } from "../../src/base/rate-limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { readBeyond20Request } from "../../src/reading/page-event";
import { characterFor, findCharacter, keyOf, withCharacter } from "../../src/rules/characters";
import { characterView } from "../character-view";
import { route, type Context, type Handler } from "../context";
import { enqueueAction } from "../enqueue";
import { obstacleTo } from "../obstacles";
import { nameOf, pinnedMacros, statusesOf } from "../statuses";

export const submit: Handler<"submit"> = (context, { id, action, hidden }, { repeat, site }) =>
  enqueueAction(context, { id, action: { ...action, site }, grounds: { asked: hidden } }, repeat);

export const pageEvent: Handler<"pageEvent"> = async (context, { id, request, hidden, mode }, origin) => {
  if (origin.inStrangersPage) refuse("This frame is inside a site that Dicewire is not turned on for.");
  if (!origin.repeat && !context.pageEvents.mayPass(origin.site ?? "", context.now)) refuse(tooFast);
  const read = readBeyond20Request(request);
  const action = validated(actionSchema, { ...read.action, site: origin.site });
  if (action.kind !== "card") action.mode = combineModes([action.mode, mode]);
  await enqueueAction(
    context,
    { id, action, grounds: { asked: hidden || read.hidden }, fromPage: true },
    origin.repeat,
  );
  return { character: action.character, monster: action.monster };
};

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
