import { keyOf } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, findSheet, identityOf } from "../../src/creatures/lookup";
import type { DeckView } from "../../src/protocol/views";
import { sheetSites } from "../../src/sites/list";
import { hostOf } from "../../src/sites/site";
import { campaignName } from "../../src/tabletops/campaign-name";
import type { Handler } from "../context";
import { shownAs } from "../creatures/names";
import { charactersIn } from "../creatures/players";
import { undoViews } from "../library/undo";
import { route, routeFromTab } from "../pages/games";
import { viewFor } from "./sheet";

export const deckView: Handler<"deckView"> = async (context, { page, who: wanted, ids }, origin) => {
  const { creatures, sheets, settings, campaigns } = context.store.documents;
  const { playing, others } = charactersIn(context, origin.campaign ?? null);
  const creature = playing.find((one) => wanted && creatureKey(one) === keyOf(wanted)) ?? playing[0];
  const who = creature ? identityOf(creature) : { character: "" };
  await context.tabs.announceDeck({ tab: origin.tab, page, who: creature && who });
  const named = (one: Creature): DeckView["characters"][number] => ({
    who: identityOf(one),
    shownAs: shownAs(one, creatures),
  });
  const home = sheetSites.find(({ id }) => id === who.site)?.home;
  const view = await viewFor(context, {
    who,
    others: playing.map(identityOf),
    campaign: origin.campaign ?? (creature ? route(context, who) : routeFromTab(context, undefined)),
    // The keys are as on the character's own sheet.
    host: home ? hostOf(home) : (who.site ?? ""),
    ids,
  });
  const all = campaigns.map(({ id }) => ({ id, name: campaignName(id, campaigns) }));
  return {
    ...view,
    characters: playing.map(named),
    others: others.map(named),
    sheet: creature && findSheet(sheets, who),
    health: creature?.health,
    slotsUsed: creature?.slotsUsed,
    campaigns: origin.campaign ? undefined : { chosen: settings.campaign, all },
    undo: (await undoViews(context)).at(-1),
  };
};
