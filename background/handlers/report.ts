import type { Command } from "../../src/delivery/command";
import { awaitingPlayer, finished, heldBecause, tokenOf } from "../../src/delivery/transitions";
import { resultOf, type ShownRoll } from "../../src/rules/result";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { fail, type Context, type Handler } from "../context";
import { afterCriticalHit } from "../critical-hits";
import { Happenings } from "../happenings";
import type { Change } from "../storage/store";
import { afterRoll } from "../tokens/after-roll";
import { fireAfterRoll } from "../triggers";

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

async function delivered(
  context: Context,
  command: Command,
  note: string | undefined,
  rolls: ShownRoll[],
): Promise<void> {
  const { action, handover } = command;
  const isRoll = action.kind !== "card" && action.kind !== "line";
  const result = isRoll ? resultOf(action, rolls, !!handover?.proof.oneRollPerRow) : undefined;
  const entry = finished(command, { state: "delivered", note, result }, context.now);
  const happenings = new Happenings(context);
  const critical = isRoll && result?.critical ? afterCriticalHit(context, command, action) : {};
  happenings.characters = critical.documents?.characters ?? happenings.characters;
  if (isRoll)
    afterRoll(
      happenings,
      action,
      command.campaign,
      (action.group ? rolls : result ? [result] : []).map(({ total }) => total),
    );
  if (isRoll && result) fireAfterRoll(happenings, command, action, result);
  await happenings.commit({ finished: [entry], commands: critical.commands });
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
  return delivered(context, command, note, rolls);
};
