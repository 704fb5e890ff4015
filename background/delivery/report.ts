import { whoOf } from "../../src/actions/identity";
import { linesOf } from "../../src/actions/prepared";
import { findCreature } from "../../src/creatures/lookup";
import { withPlayed } from "../../src/delivery/campaign";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { awaitingPlayer, finished, heldBecause, tokenOf } from "../../src/delivery/transitions";
import { afterConcentrationSave } from "../../src/rules/concentration";
import { resultOf, type ShownRoll } from "../../src/rules/result";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import { inlineResults, lineResult } from "../../src/typed/inline-rolls";
import type { Context, Handler } from "../context";
import { withGame } from "../creatures/players";
import type { Change } from "../storage/store";
import { Consequences } from "./consequences";
import { withCriticalHit } from "./critical-hits";
import { fail } from "./failures";
import { afterOwnRoll } from "./health";
import { afterInitiative, settleHit } from "./results";
import { fireAfterRolls } from "./triggers";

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

/** Finishes a command that has been rolled, with all that follows from its result. */
export async function arrived(
  context: Context,
  command: Command,
  outcome: Pick<HistoryEntry, "state" | "note" | "text">,
  rolls: ShownRoll[],
): Promise<void> {
  const { action: asked, handover, campaign } = command;
  const action = asked.kind === "damage" ? withCriticalHit(context, command, asked) : asked;
  const roll = action.kind === "card" || action.kind === "line" ? undefined : action;
  const inline = action.kind === "line" ? inlineResults(action, rolls) : [];
  const result = roll ? resultOf(roll, rolls, !!handover?.proof.oneRollPerRow) : lineResult(inline);
  const consequences = new Consequences(context);
  if (roll) {
    const { kind, group, answers } = roll;
    if (kind === "attack" && result) settleHit(consequences, command, result);
    afterInitiative(
      consequences,
      roll,
      campaign,
      (group ? rolls : result ? [result] : []).map(({ total }) => total),
    );
    if (answers)
      consequences.edit(roll, (one) => afterConcentrationSave(one, answers, result?.total, context.now));
    if (result) afterOwnRoll(consequences, command, roll, result);
  }
  const who = whoOf(action);
  if (!who.monster && findCreature(consequences.creatures, who))
    consequences.edit(who, (creature) => withGame(creature, campaign));
  if (outcome.state === "delivered" || outcome.state === "rolled")
    fireAfterRolls(
      consequences,
      command,
      roll && result
        ? linesOf(roll).map((line, index) => ({ ...line, result: result.lines?.[index] ?? result }))
        : inline,
    );
  await consequences.commit({
    // The dice of a trial are no part of the statistics.
    finished: [
      finished(
        command,
        { ...outcome, result: roll?.toSelf && result ? { ...result, pools: undefined } : result },
        context.now,
      ),
    ],
    documents: { campaigns: withPlayed(context.store.documents.campaigns, campaign, context.now) },
  });
  // Damage may have been waiting for this, and after a late echo no poll follows by itself.
  if (command.state !== "sending") context.nudgeTables();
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
  return arrived(context, command, { state, note }, rolls);
};
