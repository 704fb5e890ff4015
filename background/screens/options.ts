import { isInFight } from "../../src/actions/identity";
import { sheetOf } from "../../src/rules/creature-effects";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletops } from "../../src/tabletops/list";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Handler } from "../context";
import { readersAt } from "../creatures/boards";
import { aboutCreature } from "../creatures/view";
import { undoViews } from "../library/undo";
import { connectionOf, destinationAt, routeFromTab } from "../pages/games";

export const optionsView: Handler<"optionsView"> = async (context) => {
  const { store } = context;
  const { boards, settings, campaigns, effects, macros, triggers, aliases, hosts, connections } =
    store.documents;
  // One that came in a backup, or was removed while in use, can be given an address.
  const unconnected = campaigns.flatMap(({ id }) =>
    tabletopOf(id)?.setup?.editing && !connectionOf(context, id) ? { campaign: id, details: undefined } : [],
  );
  return {
    settings,
    consent: store.documents.consent,
    campaigns: campaigns.map((campaign) => ({ ...campaign, name: campaignName(campaign.id, campaigns) })),
    effects,
    macros,
    triggers,
    aliases,
    hosts,
    characters: store.documents.creatures.flatMap((creature) =>
      sheetOf(creature, store.documents).game === "dnd5e" && !isInFight(creature)
        ? aboutCreature(creature, store.documents)
        : [],
    ),
    sheets: store.documents.sheets.flatMap(({ sheetId: id = "", name, file, profile }) =>
      file
        ? {
            id,
            name,
            summary: file.summary,
            program: file.program,
            paper: file.paper,
            form: file.form,
            edition: profile?.edition,
          }
        : [],
    ),
    undo: await undoViews(context),
    readers: readersAt(context, routeFromTab(context, undefined)),
    knownMarkers: Object.fromEntries(
      tabletops.map((tabletop) => [
        tabletop.id,
        [
          ...new Set(
            boards.flatMap(({ campaign, markers }) => (tabletopOf(campaign) === tabletop ? markers : [])),
          ),
        ],
      ]),
    ),
    added: [...connections, ...unconnected].map(({ campaign: id, details }) => ({
      id,
      name: campaignName(id, campaigns),
      description: tabletopOf(id)?.setup?.describe?.(details),
      values: tabletopOf(id)?.setup?.editing?.valuesOf(details) ?? {},
      isConnected: !!connectionOf(context, id),
      destination: destinationAt(context, id),
    })),
    setAside: await store.storage.setAside(),
  };
};
