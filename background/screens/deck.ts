import { keyOf } from "../../src/actions/identity";
import { limits } from "../../src/base/limits";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey, findSheet, identityOf } from "../../src/creatures/lookup";
import { justMe } from "../../src/delivery/campaign-key";
import { encounterOf, memberOf, presentIn } from "../../src/fights/members";
import { servesSiteDecks } from "../../src/library/site-decks";
import type { DeckView } from "../../src/protocol/deck-views";
import type { HistoryRow } from "../../src/protocol/views";
import { everyEffect, sheetOf } from "../../src/rules/creature-effects";
import { sheetSites } from "../../src/sites/list";
import { hostOf } from "../../src/sites/site";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Context, Handler } from "../context";
import { useView } from "../creatures/hits";
import { effectsOn } from "../creatures/view";
import { shownAs } from "../creatures/names";
import { charactersIn } from "../creatures/players";
import { historyRow } from "../delivery/statuses";
import { undoViews } from "../library/undo";
import { route } from "../pages/games";
import { fightsFor, fightToShow, fightView } from "./fight";
import { viewFor } from "./sheet";
import { chatView } from "./table";

async function logOf(context: Context): Promise<HistoryRow[]> {
  const entries = await context.store.history.recent(limits.logShown);
  return entries.flatMap((entry) => (entry.state === "rolled" ? historyRow(context, entry) : []));
}

export const deckView: Handler<"deckView"> = async (context, request, origin) => {
  const { page, who: wanted, ids } = request;
  const { sheets, settings, campaigns } = context.store.documents;
  const { playing, others, tiedElsewhere } = charactersIn(context, origin.campaign ?? null);
  const fights = fightsFor(context, origin);
  const isWanted = (one: Creature): boolean => !!wanted && creatureKey(one) === keyOf(wanted);
  // A file's own page shows its character wherever that plays.
  const asked = playing.find(isWanted) ?? (origin.campaign ? undefined : others.find(isWanted));
  const stored = asked ? undefined : fightToShow(context, fights, request, origin, playing.length > 0);
  const fight = stored && encounterOf(stored, context.store.documents);
  const creature = fight ? undefined : (asked ?? playing[0]);
  const member = fight && wanted && memberOf(fight, wanted);
  const who = creature ? identityOf(creature) : member ? identityOf(member) : { character: "" };
  const campaign = origin.campaign ?? fight?.run?.campaign ?? route(context, who);
  await context.tabs.announceDeck({ tab: origin.tab, frame: origin.frame, page, who: creature && who });
  const named = (one: Creature): DeckView["characters"][number] => ({
    who: identityOf(one),
    shownAs: shownAs(one, context.store.documents),
    effectsOn: effectsOn(one),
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
  const standsIn = origin.pattern ? "site" : origin.campaign ? "game" : "window";
  const all = [...campaigns, justMe]
    .filter(({ id }) => standsIn === "window" || servesSiteDecks(id))
    .map(({ id }) => ({ id, name: campaignName(id, campaigns) }));
  const { documents } = context.store;
  const shown = creature ?? member;
  const present = shown ? [shown] : fight ? presentIn(fight) : [];
  return {
    ...view,
    campaign: campaign ?? undefined,
    answers: shown && sheetOf(shown, documents).own?.answers,
    chat: await chatView(context, campaign, fight),
    hasChat: !!tabletopOf(campaign)?.tokens,
    bestiaryStamp: documents.bestiary
      .slice(-1)
      .map(({ id }) => `${documents.bestiary.length} ${id}`)
      .join(),
    timesUsed: shown?.timesUsed,
    edition: settings.edition,
    use: useView(context, present),
    effectNames: present.slice(0, 1).flatMap((one) => everyEffect(one, documents).map(({ name }) => name)),
    allMacros: documents.macros.map(({ name }) => name),
    fights: fights.map(({ id, name, gatheredAt }) => ({ id, name, gatheredAt })),
    fight: fight && fightView(context, fight, campaign),
    characters: [...new Set([...playing, ...(asked ? [asked] : [])])].map(named),
    others: others.filter((one) => one !== asked).map(named),
    tiedElsewhere: tiedElsewhere.map((one) => ({
      shownAs: shownAs(one, documents),
      campaignName: campaignName(one.campaign ?? "", campaigns),
    })),
    sheet: creature && findSheet(sheets, who),
    standsIn,
    campaigns: standsIn === "game" ? undefined : { chosen: origin.campaign ?? settings.campaign, all },
    log: campaign === justMe.id ? await logOf(context) : undefined,
    undo: (await undoViews(context)).at(-1),
  };
};
