import { timing } from "../../src/base/limits";
import { withoutStale, type Campaign } from "../../src/delivery/campaign";
import { campaignKey } from "../../src/delivery/campaign-key";
import type { Command, Handover } from "../../src/delivery/command";
import { dueAt, settledByLedger, tokenOf, waitingAgain } from "../../src/delivery/transitions";
import type { Watch } from "../../src/protocol/poll-reply";
import type { Context, Handler } from "../context";
import { campaignsInUse } from "../pages/games";
import type { Table } from "../pages/tabs";
import { advance } from "./advance";
import { handOver } from "./hand-over";
import { outdatedButtons } from "./hit-buttons";

async function rememberCampaign(context: Context, game: Campaign): Promise<void> {
  const { store } = context;
  const { campaigns } = store.documents;
  const known = campaigns.find(({ id }) => id === game.id);
  const isShared = known?.account === undefined && context.tabs.accountsIn(game.id).length > 1;
  if (known?.name === game.name && !isShared) return;
  const inUse = campaignsInUse(context);
  for (const { campaign } of store.documents.connections) inUse.add(campaign);
  const next = known
    ? campaigns.map((campaign) =>
        campaign === known ? { ...known, ...game, ...(isShared && { account: null }) } : campaign,
      )
    : [...withoutStale(campaigns, inUse), game];
  await store.commit({ documents: { campaigns: next } });
}

/** A tab polls or leaves only when it will press nothing more, so whatever it still holds was either pressed or never will be. */
async function settleHeld(
  context: Context,
  isHeld: (handover: Handover) => boolean,
  pressed: string | null,
): Promise<void> {
  const commands = context.store.queue.commands.flatMap((command) => {
    const { handover } = command;
    if (!handover || handover.pressed || !isHeld(handover)) return [];
    return settledByLedger(command, handover, pressed === tokenOf(command), context.now);
  });
  await context.store.commit({ commands });
  if (commands.length > 0) context.nudgeTables();
}

/**
 * A page that has just loaded knows all that its game has stored. So it is given again what a page that is gone had
 * begun to post, and either finds that or posts it.
 */
async function lookAgain({ store, tabs, now }: Context, { tab, page, campaign }: Table): Promise<void> {
  if (tabs.tables.some((table) => table.page === page)) return;
  const commands = store.queue.commands.flatMap((command) => {
    const { handover } = command;
    if (command.campaign !== campaign || !handover?.proof.repeatable || handover.overtaken) return [];
    const mayStillPost = tabs.tables.some((table) => table.page === handover.page && table.tab !== tab);
    const again = waitingAgain(command);
    return mayStillPost || now >= dueAt(again) ? [] : again;
  });
  await store.commit({ commands });
}

function watchFor(command: Command, now: number): Watch[] {
  const { state, handover } = command;
  if (state !== "unconfirmed" || !handover) return [];
  const { receipt, recognised } = handover.proof;
  const isLatest = !handover.overtaken && now <= handover.at + timing.holdAfterMs;
  return recognised === "always" || (recognised === "untilOvertaken" && isLatest)
    ? [{ token: tokenOf(command), receipt }]
    : [];
}

export const poll: Handler<"poll"> = async (context, request, { tab, frame, site = "", server = "" }) => {
  const { store, tabs, now } = context;
  const { game, ledger, position, ...announced } = request;
  // The browser vouches for the server, so that no page can poll for another host's game.
  const campaign = campaignKey(site, server ? `${server}/${game.id}` : game.id);
  const table = { ...announced, tab, frame, campaign };
  const gameTabKey = tabs.gameTabKey(tab, ledger.key);
  await lookAgain(context, table);
  await tabs.announceTable(table);
  await rememberCampaign(context, { id: campaign, name: game.name });
  await settleHeld(context, (handover) => handover.gameTabKey === gameTabKey, ledger.pressed);
  await advance(context);
  const watches = store.queue.commands.flatMap((command) =>
    command.campaign === campaign ? watchFor(command, now) : [],
  );
  const handed =
    table.ready &&
    (await handOver(context, campaign, { gameTabKey, page: table.page }, { ...table, position }));
  const outdated = outdatedButtons(context, campaign);
  const { showsDeck, controlPlaces } = store.documents.settings;
  const deck = showsDeck ? { place: controlPlaces.find(({ host }) => host === site) } : undefined;
  if (!handed) return { watches, outdated, deck };
  const {
    post: { proof, ...post },
    sending,
  } = handed;
  return {
    watches,
    outdated,
    deck,
    delivery: {
      ...post,
      receipt: proof.receipt,
      token: tokenOf(sending),
      pressBy: now + timing.pressWithinMs,
      echoBy: dueAt(sending),
    },
  };
};

export const leave: Handler<"leave"> = async (context, { page, ledger }, { tab }) => {
  const gameTabKey = context.tabs.gameTabKey(tab, ledger.key);
  await context.tabs.left({ tab, page });
  // This may arrive after the tab's next page has started, so it speaks only for its own hand-overs.
  await settleHeld(
    context,
    (handover) => handover.gameTabKey === gameTabKey && handover.page === page,
    ledger.pressed,
  );
};
