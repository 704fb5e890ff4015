import { limits, timing } from "../../src/base/limits";
import { type Campaign } from "../../src/delivery/campaign";
import { campaignKey } from "../../src/delivery/campaign-key";
import type { Command, Handover } from "../../src/delivery/command";
import { dueAt, settledByLedger, tokenOf } from "../../src/delivery/transitions";
import type { Watch } from "../../src/protocol/views";
import { advance } from "../advance";
import { campaignsInUse, type Context, type Handler } from "../context";
import { handOver } from "../hand-over";

async function rememberCampaign(context: Context, game: Campaign): Promise<void> {
  const { store } = context;
  const { campaigns } = store.documents;
  const known = campaigns.find(({ id }) => id === game.id);
  const isShared = known?.account === undefined && context.tabs.accountsIn(game.id).length > 1;
  if (known?.name === game.name && !isShared) return;
  const inUse = campaignsInUse(context);
  const next = known
    ? campaigns.map((campaign) =>
        campaign === known ? { ...known, ...game, ...(isShared && { account: null }) } : campaign,
      )
    : [
        ...campaigns.filter(({ id }, index) => index > campaigns.length - limits.campaigns || inUse.has(id)),
        game,
      ];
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

function watchFor(command: Command, now: number): Watch[] {
  const { state, handover } = command;
  if (state !== "unconfirmed" || !handover) return [];
  const { receipt, recognised } = handover.proof;
  const isLatest = !handover.overtaken && now <= handover.at + timing.holdAfterMs;
  return recognised === "always" || (recognised === "untilOvertaken" && isLatest)
    ? [{ token: tokenOf(command), receipt }]
    : [];
}

export const poll: Handler<"poll"> = async (context, request, { tab, site = "" }) => {
  const { store, tabs, now } = context;
  const { game, ledger, position, ...announced } = request;
  const campaign = campaignKey(site, game.id);
  const table = { ...announced, tab, campaign };
  const holder = tabs.holderName(tab, ledger.key);
  await tabs.announceTable(table);
  await rememberCampaign(context, { id: campaign, name: game.name });
  await settleHeld(context, (handover) => handover.holder === holder, ledger.pressed);
  await advance(context);
  const watches = store.queue.commands.flatMap((command) =>
    command.campaign === campaign ? watchFor(command, now) : [],
  );
  const handed =
    table.ready && (await handOver(context, campaign, { holder, page: table.page }, { ...table, position }));
  if (!handed) return { watches };
  const {
    post: { proof, ...post },
    sending,
  } = handed;
  return {
    watches,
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
  const holder = context.tabs.holderName(tab, ledger.key);
  await context.tabs.left({ tab, page });
  // This may arrive after the tab's next page has started, so it speaks only for its own hand-overs.
  await settleHeld(
    context,
    (handover) => handover.holder === holder && handover.page === page,
    ledger.pressed,
  );
};
