import { actionSchema } from "../../src/actions/action";
import { combineModes } from "../../src/actions/advantage";
import { tooFast } from "../../src/base/rate-limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { obstacleTo } from "../../src/delivery/routing";
import { readBeyond20Request } from "../../src/reading/page-event";
import { characterView } from "../character-view";
import { route, type Handler } from "../context";
import { enqueueAction } from "../enqueue";
import { nameOf, pinnedMacros, statusesOf } from "../statuses";

export const submit: Handler<"submit"> = (context, { id, action, hidden }, { repeat }) =>
  enqueueAction(context, { id, action, grounds: { asked: hidden } }, repeat);

export const pageEvent: Handler<"pageEvent"> = async (context, { id, request, hidden, mode }, origin) => {
  if (origin.inStrangersPage) refuse("This frame is inside a site that Dicewire is not turned on for.");
  if (!origin.repeat && !context.pageEvents.mayPass(origin.host ?? "", context.now)) refuse(tooFast);
  const read = readBeyond20Request(request);
  const action = validated(actionSchema, read.action);
  if (action.kind !== "card") action.mode = combineModes([action.mode, mode]);
  await enqueueAction(
    context,
    { id, action, grounds: { asked: hidden || read.hidden }, fromPage: true },
    origin.repeat,
  );
  return { character: action.character, monster: action.monster };
};

export const sheetView: Handler<"sheetView"> = async (context, { page, host, character, ids }, { tab }) => {
  const { store, tabs } = context;
  await tabs.announceSheet({ tab, page });
  const { audience, hideMonsters, swappedKeys } = store.documents.settings;
  const campaign = route(context, character);
  return {
    destination: nameOf(context, campaign),
    obstacle: obstacleTo(campaign, store.documents, tabs.presence),
    audience,
    hideMonsters,
    keysSwapped: swappedKeys.includes(host),
    character: characterView(context, character),
    macros: pinnedMacros(context),
    // Only the tab that clicked knows these ids, so a page learns of its own rolls and no others.
    statuses: await statusesOf(context, ids),
  };
};
