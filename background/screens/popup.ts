import type { Creature } from "../../src/creatures/creature";
import { creatureFor, creatureKey, identityOf } from "../../src/creatures/lookup";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletopName } from "../../src/tabletops/lookup";
import { pinnedNames } from "../../src/typed/macro";
import type { Handler } from "../context";
import { readersAt } from "../creatures/boards";
import { shownAs } from "../creatures/names";
import { promptViews } from "../creatures/prompts";
import { creatureView } from "../creatures/view";
import { needsAccount, obstacles } from "../delivery/obstacles";
import { historyRow, statusOf } from "../delivery/statuses";
import { undoViews } from "../library/undo";
import { connectionOf, nameOf, presenceOf, route, routeFromTab } from "../pages/games";

const historyShown = 20;

export const popupView: Handler<"popupView"> = async (context, { tab }) => {
  const { store, tabs } = context;
  const { settings, campaigns, creatures, hosts } = store.documents;
  const { open } = presenceOf(context);
  // A roll that was discarded and brought back has its place in the queue, or a later entry.
  const history = (await store.history.recent(historyShown)).filter(
    ({ id }, index, all) => !store.queue.find(id) && all.findIndex((entry) => entry.id === id) === index,
  );
  const known = obstacles(context);
  const onSheet = tabs.shownIn(tab);
  const current = onSheet ? creatureFor(creatures, onSheet) : creatures[0];
  const isCurrent = (one: Creature): boolean => !!current && creatureKey(one) === creatureKey(current);
  return {
    settings,
    consent: store.documents.consent,
    hosts,
    // A tie overrides the chosen campaign, so every tie is shown, beside the current character.
    characters: [
      ...(current ? [current] : []),
      ...creatures.filter((one) => one.campaign !== null && !isCurrent(one)),
    ].map((one) => ({
      who: identityOf(one),
      shownAs: shownAs(one, context.store.documents),
      campaign: one.campaign,
    })),
    pinnedMacros: pinnedNames(store.documents.macros),
    recentLines: store.documents.recentLines,
    readers: readersAt(context, routeFromTab(context, tab)),
    lastRolled: current && creatureView(context, identityOf(current)),
    prompts: promptViews(
      context,
      creatures.filter((one) => !isCurrent(one)),
    ),
    undo: await undoViews(context),
    campaigns: campaigns.map((campaign) => ({
      ...campaign,
      name: campaignName(campaign.id, campaigns),
      open: open.has(campaign.id),
      addedFor: connectionOf(context, campaign.id) && tabletopName(campaign.id),
      accounts: campaign.account === undefined ? [] : tabs.accountsIn(campaign.id),
      needsAccount: needsAccount(context, campaign.id),
    })),
    mustChoose:
      settings.campaign === null &&
      ((open.size > 0 && !routeFromTab(context, undefined)) ||
        store.queue.commands.some(({ needsChoice }) => needsChoice)),
    queue: store.queue.commands.map((command) => ({
      ...statusOf(context, command, known),
      clickedAt: command.clickedAt,
      sequence: command.sequence,
      sendsTo: nameOf(context, route(context, command.action) ?? command.campaign),
    })),
    history: history.map((entry) => historyRow(context, entry)),
    damaged: store.storage.damaged,
    storageProblem: store.storage.problem,
  };
};

export const popupOpened: Handler<"popupOpened"> = async (context) => {
  // A tab that crashed never said goodbye; a nudge finds that out.
  context.nudgeTables();
  if (context.store.documents.unseenFailures > 0)
    await context.store.commit({ documents: { unseenFailures: 0 } });
};
