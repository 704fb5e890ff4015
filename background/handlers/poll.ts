import { limits, timing } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import type { Command, Handover } from "../../src/delivery/command";
import { dueAt, handedOver, overtaken, settledByLedger, tokenOf } from "../../src/delivery/transitions";
import type { Campaign } from "../../src/library/documents";
import type { Delivery, Watch } from "../../src/protocol/views";
import type { Post } from "../../src/tabletops/roll20/post";
import { advance } from "../advance";
import { campaignsInUse, fail, postFor, type Context, type Handler } from "../context";
import { mayPost } from "../obstacles";
import type { Table } from "../tabs";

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

/** Without a nonce, the echo of a later equal roll would pass for this one's. */
function watchFor(command: Command, now: number): Watch[] {
  const { state, handover } = command;
  if (state !== "unconfirmed" || !handover) return [];
  if (handover.echo.kind === "nothing") return [];
  if (!handover.echo.nonce && (handover.overtaken || now > handover.at + timing.holdAfterMs)) return [];
  return [{ token: tokenOf(command), echo: handover.echo, after: handover.after }];
}

async function handOver(
  context: Context,
  commands: Command[],
  holder: string,
  table: Table,
  lastMessage: string | null,
): Promise<Delivery | undefined> {
  const { store, now } = context;
  const next = commands.find((command) => command.state === "waiting" && now < dueAt(command));
  if (!next || commands.some(({ state }) => state === "sending") || !mayPost(context, table, next))
    return undefined;
  let post: Post;
  try {
    post = postFor(context, next, table);
  } catch (error) {
    // One command that cannot be written for this game must not block those behind it.
    await fail(context, next, reasonOf(error));
    context.nudgeTables();
    return undefined;
  }
  const passed = commands.flatMap((command) =>
    command.handover && !command.handover.overtaken ? overtaken(command, command.handover) : [],
  );
  const sending = handedOver(next, {
    holder,
    page: table.page,
    at: now,
    echo: post.echo,
    after: lastMessage,
  });
  await store.commit({ commands: [...passed, sending] });
  return { ...post, token: tokenOf(next), pressBy: now + timing.pressWithinMs, echoBy: dueAt(sending) };
}

export const poll: Handler<"poll"> = async (context, request, { tab }) => {
  const { store, tabs } = context;
  const { game, ledger, lastMessage, ...announced } = request;
  const table = { ...announced, tab, campaign: game.id };
  const holder = tabs.holderName(tab, ledger.key);
  await tabs.announceTable(table);
  await rememberCampaign(context, game);
  await settleHeld(context, (handover) => handover.holder === holder, ledger.pressed);
  await advance(context);
  const commands = store.queue.commands.filter(({ campaign }) => campaign === game.id);
  return {
    watches: commands.flatMap((command) => watchFor(command, context.now)),
    delivery: table.ready ? await handOver(context, commands, holder, table, lastMessage) : undefined,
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
