import { reasonOf, refuse } from "../../src/base/refusal";
import { failedUnqueued, finished, requeued } from "../../src/delivery/transitions";
import { formatVersion } from "../../src/library/documents";
import { withoutUserText } from "../../src/protocol/diagnostics";
import { rollOfSelection } from "../../src/reading/selection";
import type { Character } from "../../src/rules/character";
import { characterFor, identityOf, keyOf } from "../../src/rules/characters";
import { tabletopName } from "../../src/tabletops/lookup";
import { characterView, shownAs } from "../character-view";
import {
  connectionOf,
  presenceOf,
  recordFailure,
  refunds,
  route,
  tabletopsInUse,
  type Handler,
} from "../context";
import { enqueueAction } from "../enqueue";
import { needsAccount, obstacles } from "../obstacles";
import { postFor } from "../posts";
import { historyRow, nameOf, pinnedMacros, statusOf, statusesOf } from "../statuses";
import { readersFor } from "../tokens/boards";

const historyShown = 20;

export const popupView: Handler<"popupView"> = async (context, { tab }) => {
  const { store, tabs } = context;
  const { settings, campaigns, characters, hosts } = store.documents;
  const { open } = presenceOf(context);
  const history = await store.history.recent(historyShown);
  const known = obstacles(context);
  const onSheet = tabs.sheets.find((sheet) => sheet.tab === tab)?.who;
  const current = onSheet ? characterFor(characters, onSheet) : characters[0];
  const isCurrent = (one: Character): boolean =>
    !!current && keyOf(identityOf(one)) === keyOf(identityOf(current));
  return {
    settings,
    hosts,
    // A tie overrides the chosen campaign, so every tie is shown, beside the current character.
    characters: [
      ...(current ? [current] : []),
      ...characters.filter((one) => one.campaign !== null && !isCurrent(one)),
    ].map((one) => ({ who: identityOf(one), shownAs: shownAs(one, characters), campaign: one.campaign })),
    pinnedMacros: pinnedMacros(context),
    recentLines: store.documents.recentLines,
    readers: readersFor(context, { character: "" }),
    lastRolled: current && characterView(context, identityOf(current)),
    campaigns: campaigns.map((campaign) => ({
      ...campaign,
      open: open.has(campaign.id),
      addedFor: connectionOf(context, campaign.id) && tabletopName(campaign.id),
      accounts: campaign.account === undefined ? [] : tabs.accountsIn(campaign.id),
      needsAccount: needsAccount(context, campaign.id),
    })),
    mustChoose: settings.campaign === null && open.size > 1,
    queue: store.queue.commands.map((command) => ({
      ...statusOf(context, command, known),
      clickedAt: command.clickedAt,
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

export const statuses: Handler<"statuses"> = (context, { ids }) => statusesOf(context, ids);

export const chatText: Handler<"chatText"> = (context, { id }) =>
  postFor(context, context.store.queue.find(id) ?? refuse("It has left the queue.")).text;

export const changeSettings: Handler<"changeSettings"> = ({ store }, change) =>
  store.commit({ documents: { settings: { ...store.documents.settings, ...change } } });

export const chooseAccount: Handler<"chooseAccount"> = async (context, { campaign: id, key }) => {
  const { store, tabs } = context;
  const account =
    tabs.accountsIn(id).find((open) => open.key === key) ?? refuse("That account has left the game.");
  await store.commit({
    documents: {
      campaigns: store.documents.campaigns.map((campaign) =>
        campaign.id === id ? { ...campaign, account } : campaign,
      ),
    },
  });
  context.nudgeTables();
};

export const send: Handler<"send"> = async (context, { id, stays }, { repeat }) => {
  const command = context.store.queue.find(id);
  if (!command || command.state === "sending") return;
  // If the first try got through, the command may be unconfirmed anew, and the user has not seen that.
  if (repeat && command.state === "unconfirmed" && command.resends > 0) return;
  const campaign = (stays && command.campaign) || (route(context, command.action) ?? command.campaign);
  await context.store.commit({ commands: [requeued(command, campaign, context.now)] });
  context.nudgeTables();
};

export const discard: Handler<"discard"> = (context, { ids }) => {
  const { store, now } = context;
  const wanted = new Set(ids);
  const commands = store.queue.commands.filter(({ id, state }) => wanted.has(id) && state !== "sending");
  // What waited behind them may go now.
  context.nudgeTables();
  return store.commit({
    finished: commands.map((command) => finished(command, { state: "discarded" }, now)),
    documents: refunds(context, commands),
  });
};

export const clearHistory: Handler<"clearHistory"> = async (context) => {
  await context.store.clearHistory();
  await context.store.commit({ documents: { recentLines: [] } });
  // Rolls may have been waiting for the space.
  context.nudgeTables();
};

export const dismissDamage: Handler<"dismissDamage"> = ({ store }) => store.storage.dismissDamage();

export const diagnostics: Handler<"diagnostics"> = async (context) => {
  const { store, tabs, now } = context;
  const { settings, campaigns } = store.documents;
  const facts: Record<string, string | number | boolean> = {
    storageFormat: formatVersion,
    gameTabs: tabs.tables.length,
    readyGameTabs: tabs.tables.filter(({ ready }) => ready).length,
    sheetTabs: tabs.sheets.length,
    otherSites: store.documents.hosts.length,
    tabletops: tabletopsInUse(context)
      .map(({ id }) => id)
      .join(),
    knownCampaigns: campaigns.length,
    campaignChosen: settings.campaign !== null,
    audience: settings.audience,
    style: settings.style,
    setAside: store.storage.damaged.length,
    storage: store.storage.problem ?? "ok",
  };
  for (const { state } of store.queue.commands) facts[state] = Number(facts[state] ?? 0) + 1;
  const failures = (await store.history.recent(200))
    .filter(({ state }) => state === "failed")
    .slice(0, 10)
    .map(
      ({ finishedAt, note, quotesTabletop }) =>
        `${Math.round((now - finishedAt) / 60_000)} min ago, ${withoutUserText(note ?? "", quotesTabletop)}`,
    );
  return { facts, failures };
};

export const rollSelection: Handler<"rollSelection"> = async (context, { id, text, monster }, { repeat }) => {
  try {
    await enqueueAction(
      context,
      { id, action: rollOfSelection(text), grounds: { asked: false, monster } },
      repeat,
    );
  } catch (error) {
    // The page may be one where no notice can be shown, so the badge and the history tell of it too.
    await recordFailure(context, failedUnqueued(id, "Selected text", reasonOf(error), context.now));
    throw error;
  }
  const command = context.store.queue.find(id);
  return (
    command && {
      ...statusOf(context, command),
      reason: obstacles(context).get(command.campaign) ?? command.warning,
    }
  );
};
