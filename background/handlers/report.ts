import type { RollAction } from "../../src/action";
import { characterNamed, withCharacter } from "../../src/characters";
import type { Command } from "../../src/command";
import { asCritical } from "../../src/rules/critical";
import { resultOf, type ShownRoll } from "../../src/rules/result";
import { finished, heldBecause, tokenOf } from "../../src/transitions";
import { fail, type Context, type Handler } from "../context";
import type { Change } from "../storage/store";
import { triggeredBy } from "../triggers";

/** The damage may have been clicked before the attack's result came back; then it is doubled in the queue. */
function afterCriticalHit(
  { store }: Context,
  attack: Command,
  { character, name, together }: RollAction,
): Change {
  const { settings, characters } = store.documents;
  // After a late echo, later rolls have gone out, and which of them was the damage is no longer known.
  if (settings.criticalRule === "off" || together || attack.handover?.overtaken) return {};
  const next = store.queue.commands.find(
    ({ sequence, action }) =>
      sequence > attack.sequence &&
      action.character === character &&
      (action.kind === "attack" || (action.kind === "damage" && action.name === name)),
  );
  if (!next) {
    return character
      ? {
          documents: {
            characters: withCharacter(characters, {
              ...characterNamed(characters, character),
              critical: { name },
            }),
          },
        }
      : {};
  }
  return next.action.kind === "damage" && !next.handover
    ? { commands: [{ ...next, action: asCritical(next.action, settings.criticalRule) }] }
    : {};
}

function afterEmptyEcho({ store }: Context, command: Command): Change {
  const campaigns = store.documents.campaigns.map((campaign) =>
    campaign.id === command.campaign ? { ...campaign, style: undefined, cameOutEmpty: true } : campaign,
  );
  const note =
    "It came out empty: this game lacks the 5e templates, so it gets default cards from now on. Send it again in the Dicewire popup.";
  return { commands: [heldBecause(command, note)], documents: { campaigns } };
}

function afterDelivery(
  context: Context,
  command: Command,
  note: string | undefined,
  rolls: ShownRoll[],
): Change {
  const { action, handover } = command;
  const isRoll = action.kind !== "card" && action.kind !== "line";
  const result = isRoll ? resultOf(action, rolls, handover?.echo.kind === "rollresult") : undefined;
  const entry = finished(command, { state: "delivered", note, result }, context.now);
  if (!isRoll || !result) return { finished: [entry] };

  const critical = result.critical ? afterCriticalHit(context, command, action) : {};
  const { commands, failures } = triggeredBy(context, command, action, result);
  const unseenFailures = context.store.documents.unseenFailures + failures.length;
  return {
    finished: [entry, ...failures],
    commands: [...(critical.commands ?? []), ...commands],
    documents: { ...critical.documents, ...(failures.length > 0 && { unseenFailures }) },
  };
}

export const report: Handler<"report"> = async (context, { token, state, note, rolls = [] }) => {
  const { store } = context;
  const command = store.queue.find(token.split(".")[0] ?? "");
  if (!command || tokenOf(command) !== token) return;
  if (state === "failed") return fail(context, command, note);
  if (state === "empty" && command.handover?.echo.mayBeEmpty) {
    if (command.action.kind === "line")
      return fail(context, command, "It came out empty: this game does not have that template.");
    return store.commit(afterEmptyEcho(context, command));
  }
  const change = afterDelivery(context, command, note, rolls);
  await store.commit(change);
  // After a late echo no poll follows by itself.
  if (change.commands?.length) context.nudgeTables();
};
