import { reasonOf } from "../../src/base/refusal";
import { isHidden } from "../../src/delivery/audience";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { speakerOf } from "../../src/delivery/transitions";
import type { HistoryRow, Status } from "../../src/protocol/views";
import type { Result } from "../../src/rules/result";
import { tabletopName } from "../../src/tabletops/lookup";
import type { Context } from "../context";
import { connectionOf, nameOf } from "../pages/games";
import { mayRollHere } from "./just-me";
import { obstacles, playersTurn } from "./obstacles";
import { ownResult } from "./own-dice";
import { isForClipboard, postFor } from "./posts";

function pauseOf(context: Context, campaign: string | null): string | undefined {
  const left = (connectionOf(context, campaign)?.pausedUntil ?? 0) - context.now;
  return left > 0
    ? `${tabletopName(campaign)} asked for a pause. It goes on in ${Math.ceil(left / 1000)} s.`
    : undefined;
}

function reasonFor(context: Context, command: Command, obstacle: string | undefined): string | undefined {
  const { state, note, campaign, warning } = command;
  switch (state) {
    case "waiting":
      return context.store.storage.problem ?? obstacle ?? pauseOf(context, campaign) ?? "Next in line.";
    case "held":
      if (command.audience.to === "undecided")
        return `It is a monster's roll, and this ${tabletopName(campaign)} campaign has no place for secrets.`;
      if (isForClipboard(command)) return "It was never copied. Copy or discard it in the Dicewire popup.";
      return note ?? "It waited too long to be posted unasked. Send or discard it in the Dicewire popup.";
    case "unconfirmed":
      return (
        note ??
        `${tabletopName(campaign)} did not show it. Check the chat, then send it again or discard it in the Dicewire popup.`
      );
    case "sending":
      return playersTurn(command) ?? warning;
  }
}

const mostFacesShown = 40;

function shownResult({ pools = [], ...result }: Result): Pick<Status, "result" | "faces"> {
  const { length } = pools.flatMap(({ faces }) => faces);
  return { result, faces: length > 0 && length <= mostFacesShown && !result.unread ? pools : undefined };
}

export function statusOf(context: Context, command: Command, known = obstacles(context)): Status {
  const { id, state, audience, campaign, action } = command;
  const hidden = isHidden(audience);
  const character = speakerOf(action) || action.character;
  const { label } = action;
  const reason = reasonFor(context, command, known.get(campaign));
  const status = { id, state, hidden, character, label, campaignName: nameOf(context, campaign), reason };
  if (audience.to === "undecided") return { ...status, needsAudience: true };
  if (mayRollHere(context, command)) return { ...status, mayRollHere: true };
  if (!isForClipboard(command)) {
    const result = ownResult(context, command);
    return result ? { ...status, ...shownResult(result) } : status;
  }
  try {
    return { ...status, toCopy: postFor(context, command).text };
  } catch (error) {
    return { ...status, reason: reasonOf(error) };
  }
}

export function historyRow(context: Context, { campaign, note, result, ...entry }: HistoryEntry): HistoryRow {
  return {
    ...entry,
    campaignName: nameOf(context, campaign),
    reason: note,
    ...(result && shownResult(result)),
  };
}

/** In the order of `ids`, from the queue or the history. */
export async function statusesOf(context: Context, ids: string[]): Promise<Status[]> {
  const { queue, history } = context.store;
  const finished = new Map(
    (await history.find(ids.filter((id) => !queue.find(id)))).toReversed().map((entry) => [entry.id, entry]),
  );
  const known = obstacles(context);
  return ids.flatMap((id) => {
    const command = queue.find(id);
    const entry = finished.get(id);
    return command ? statusOf(context, command, known) : entry ? historyRow(context, entry) : [];
  });
}

/** What the toolbar badge counts: everything that will not finish by itself, and failures not yet seen. */
export function attentionCount(context: Context): number {
  const { queue, documents } = context.store;
  const blocked = obstacles(context);
  const stuck = queue.commands.filter(({ state, campaign }) =>
    state === "waiting" || state === "sending" ? blocked.has(campaign) : true,
  );
  return stuck.length + documents.unseenFailures;
}
