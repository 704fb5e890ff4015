import type { Command } from "../../src/delivery/command";
import { awaitingPlayer, finished, heldBecause, tokenOf } from "../../src/delivery/transitions";
import { resultOf, type ShownRoll } from "../../src/rules/result";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { fail, type Context, type Handler } from "../context";
import { afterCriticalHit } from "../critical-hits";
import type { Change } from "../storage/store";
import { triggeredBy } from "../triggers";

function afterEmptyEcho({ store }: Context, command: Command): Change {
  const campaigns = store.documents.campaigns.map((campaign) =>
    campaign.id === command.campaign
      ? { ...campaign, cameOutEmpty: true, emptyOnPage: command.handover?.page }
      : campaign,
  );
  const cause = tabletopOf(command.campaign)?.styles?.afterFailure ?? "the game drew nothing";
  const note = `It came out empty: ${cause}. Send it again in the Dicewire popup.`;
  return { commands: [heldBecause(command, note)], documents: { campaigns } };
}

async function afterDelivery(
  context: Context,
  command: Command,
  note: string | undefined,
  rolls: ShownRoll[],
): Promise<Change> {
  const { action, handover } = command;
  const isRoll = action.kind !== "card" && action.kind !== "line";
  const result = isRoll ? resultOf(action, rolls, !!handover?.proof.oneRollPerRow) : undefined;
  const entry = finished(command, { state: "delivered", note, result }, context.now);
  if (!isRoll || !result) return { finished: [entry] };

  const critical = result.critical ? afterCriticalHit(context, command, action) : {};
  const { commands, failures } = await triggeredBy(context, command, action, result);
  const unseenFailures = context.store.documents.unseenFailures + failures.length;
  return {
    finished: [entry, ...failures],
    commands: [...(critical.commands ?? []), ...commands],
    documents: { ...critical.documents, ...(failures.length > 0 && { unseenFailures }) },
  };
}

export const report: Handler<"report"> = async (
  context,
  { token, state, note, said, awaits, rolls = [] },
) => {
  const { store } = context;
  const command = store.queue.find(token.split(".")[0] ?? "");
  if (!command || tokenOf(command) !== token) return;
  if (state === "sending") return store.commit({ commands: awaitingPlayer(command, awaits, context.now) });
  if (state === "failed")
    return fail(
      context,
      command,
      said ? `${tabletopName(command.campaign)} said: ${said}` : note,
      said ? true : undefined,
    );
  if (state === "empty") {
    if (command.action.kind === "line")
      return fail(context, command, "It came out empty: this game does not have that template.");
    return store.commit(afterEmptyEcho(context, command));
  }
  const change = await afterDelivery(context, command, note, rolls);
  await store.commit(change);
  // After a late echo no poll follows by itself.
  if (change.commands?.length) context.nudgeTables();
};
