import { keyOf } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, findSheet, identityOf } from "../../src/creatures/lookup";
import { encounterOf, memberOf, presentIn } from "../../src/fights/members";
import type { DeckView } from "../../src/protocol/views";
import { sheetSites } from "../../src/sites/list";
import { hostOf } from "../../src/sites/site";
import { campaignName } from "../../src/tabletops/campaign-name";
import type { Handler } from "../context";
import { shownAs } from "../creatures/names";
import { charactersIn } from "../creatures/players";
import { undoViews } from "../library/undo";
import { route } from "../pages/games";
import { fightsFor, fightToShow, fightView } from "./fight";
import { viewFor } from "./sheet";

export const deckView: Handler<"deckView"> = async (context, request, origin) => {
  const { page, who: wanted, ids } = request;
  const { sheets, settings, campaigns } = context.store.documents;
  const { playing, others } = charactersIn(context, origin.campaign ?? null);
  const fights = fightsFor(context, origin);
  const asked = playing.find((one) => wanted && creatureKey(one) === keyOf(wanted));
  const stored = asked ? undefined : fightToShow(context, fights, request, origin, playing.length > 0);
  const fight = stored && encounterOf(stored, context.store.documents);
  const creature = fight ? undefined : (asked ?? playing[0]);
  const member = fight && wanted && memberOf(fight, wanted);
  const who = creature ? identityOf(creature) : member ? identityOf(member) : { character: "" };
  const campaign = origin.campaign ?? fight?.run?.campaign ?? route(context, who);
  await context.tabs.announceDeck({ tab: origin.tab, page, who: creature && who });
  const named = (one: Creature): DeckView["characters"][number] => ({
    who: identityOf(one),
    shownAs: shownAs(one, context.store.documents),
  });
  const home = sheetSites.find(({ id }) => id === who.site)?.home;
  const view = await viewFor(context, {
    who,
    others: (fight ? presentIn(fight) : playing).map(identityOf),
    campaign,
    // The keys are as on the character's own sheet.
    host: home ? hostOf(home) : (who.site ?? ""),
    ids,
  });
  const all = campaigns.map(({ id }) => ({ id, name: campaignName(id, campaigns) }));
  return {
    ...view,
    fights: fights.map(({ id, name, gatheredAt }) => ({ id, name, gatheredAt })),
    fight: fight && fightView(context, fight, campaign, member),
    characters: playing.map(named),
    others: others.map(named),
    sheet: creature && findSheet(sheets, who),
    campaigns: origin.campaign ? undefined : { chosen: settings.campaign, all },
    undo: (await undoViews(context)).at(-1),
  };
};
