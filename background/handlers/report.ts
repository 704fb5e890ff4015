import { characterNamed, withCharacter } from "../../src/characters";
import type { Command } from "../../src/command";
import { asCritical } from "../../src/rules/critical";
import { resultOf } from "../../src/rules/result";
import { finished, heldBecause, tokenOf } from "../../src/transitions";
import type { Context, Handler } from "../context";
import type { Change } from "../storage/store";

/** The damage may have been clicked before the attack's result came back; then it is doubled in the queue. */
function afterCriticalHit({ store }: Context, attack: Command): Change {
  const { settings, characters } = store.documents;
  const { character, name } = attack.action;
  const rolledAlready = attack.action.kind === "attack" && attack.action.together;
  // After a late echo, later rolls have gone out, and which of them was the damage is no longer known.
  if (settings.criticalRule === "off" || rolledAlready || attack.handover?.overtaken) return {};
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

export const report: Handler<"report"> = async (context, { token, state, note, rolls = [] }) => {
  const { store, now } = context;
  const command = store.queue.find(token.split(".")[0] ?? "");
  if (!command || tokenOf(command) !== token) return;
  if (state === "empty" && command.handover?.echo.mayBeEmpty)
    return store.commit(afterEmptyEcho(context, command));
  if (state === "failed") {
    const documents = { unseenFailures: store.documents.unseenFailures + 1 };
    return store.commit({ finished: [finished(command, { state, note }, now)], documents });
  }
  const { action, handover } = command;
  const result =
    action.kind === "card" ? undefined : resultOf(action, rolls, handover?.echo.kind === "rollresult");
  await store.commit({
    ...(result?.critical ? afterCriticalHit(context, command) : {}),
    finished: [finished(command, { state: "delivered", note, result }, now)],
  });
};
