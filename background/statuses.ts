import type { Command, HistoryEntry } from "../src/command";
import { campaignName, obstacleTo } from "../src/routing";
import type { HistoryRow, Status } from "../src/views";
import type { Context } from "./context";

export function nameOf({ store }: Context, campaign: string | null): string | null {
  return campaign === null ? null : campaignName(campaign, store.documents);
}

function reasonFor({ store, tabs }: Context, { state, campaign, note }: Command): string | undefined {
  switch (state) {
    case "waiting":
      return store.vault.problem ?? obstacleTo(campaign, store.documents, tabs.presence) ?? "Next in line.";
    case "held":
      return note ?? "It waited too long to be posted unasked. Send or discard it in the Dicewire popup.";
    case "unconfirmed":
      return "Roll20 did not show it. Check the chat, then send it again or discard it in the Dicewire popup.";
    case "sending":
      return undefined;
  }
}

export function statusOf(context: Context, command: Command): Status {
  const { id, state, hidden, campaign, action } = command;
  const { character, label } = action;
  const reason = reasonFor(context, command);
  return { id, state, hidden, character, label, campaignName: nameOf(context, campaign), reason };
}

export function historyRow(context: Context, { campaign, note, result, ...entry }: HistoryEntry): HistoryRow {
  return {
    ...entry,
    campaignName: nameOf(context, campaign),
    reason: note,
    result: result && { ...result, pools: undefined },
  };
}

/** In the order of `ids`, from the queue or the history. */
export async function statusesOf(context: Context, ids: string[]): Promise<Status[]> {
  const { queue, history } = context.store;
  const finished = new Map(
    (await history.find(ids.filter((id) => !queue.find(id)))).map((entry) => [entry.id, entry]),
  );
  return ids.flatMap((id) => {
    const [command, entry] = [queue.find(id), finished.get(id)];
    return command ? statusOf(context, command) : entry ? historyRow(context, entry) : [];
  });
}

export function pinnedMacros({ store }: Context): string[] {
  return store.documents.macros.filter(({ pinned }) => pinned).map(({ name }) => name);
}

/** What the toolbar badge counts: everything that will not finish by itself, and failures not yet seen. */
export function attentionCount({ store, tabs }: Context): number {
  const { ready } = tabs.presence;
  const stuck = store.queue.commands.filter(({ state, campaign }) =>
    state === "waiting" ? campaign === null || !ready.has(campaign) : state !== "sending",
  );
  return stuck.length + store.documents.unseenFailures;
}
