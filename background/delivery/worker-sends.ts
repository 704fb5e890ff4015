import { rollsNow } from "../../src/actions/prepared";
import { reasonOf } from "../../src/base/refusal";
import type { Command } from "../../src/delivery/command";
import { tokenOf, waitingAgain } from "../../src/delivery/transitions";
import { recordingDie } from "../../src/dice/fair-die";
import { rollDice } from "../../src/dice/roll";
import type { ShownRoll } from "../../src/rules/result";
import { asShown } from "../../src/rules/shown-dice";
import { hostOf } from "../../src/sites/site";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Post, Sent, Transport } from "../../src/tabletops/tabletop";
import type { Context } from "../context";
import type { Platform } from "../platform";
import { fail } from "./failures";
import { handOver } from "./hand-over";
import { rollForJustMe } from "./just-me";
import { throwAhead } from "./own-dice";
import { asPosted } from "./posts";
import { arrived, report } from "./report";

async function send(
  transport: Extract<Transport, { by: "worker" }>,
  post: Post,
  connection: unknown,
  platform: Platform,
): Promise<Sent> {
  // Without the permission, a request may arrive and still look like a failure.
  if (await platform.mayReach(transport.host)) return transport.send(post, connection, platform.fetch);
  const note = `The browser no longer lets Dicewire reach ${hostOf(transport.host)}. Grant that again in the options, under Tabletops.`;
  return { outcome: { state: "failed", note } };
}

async function record(
  context: Context,
  sending: Command,
  { outcome, pauseMs, connection }: Sent,
  usedDetails: unknown,
  rolls: ShownRoll[] = [],
): Promise<void> {
  const { store, now } = context;
  if (pauseMs || connection) {
    // The user may have stored new details since.
    const connections = store.documents.connections.map((one) =>
      one.campaign === sending.campaign && one.details === usedDetails
        ? { ...one, details: connection ?? one.details, pausedUntil: pauseMs && now + pauseMs }
        : one,
    );
    await store.commit({ documents: { connections } });
  }
  const command = store.queue.find(sending.id);
  const token = tokenOf(sending);
  if (!command?.handover || tokenOf(command) !== token) return;
  if (outcome.state === "later") return store.commit({ commands: [waitingAgain(command)] });
  if (outcome.state === "unconfirmed") return store.commit({ commands: [{ ...command, ...outcome }] });

  // The GM runs the fight by the number, whether or not the channel has it.
  if (outcome.state === "failed" && command.action.monster && rolls.length > 0)
    return arrived(context, command, { state: "shown", note: `Not posted. ${outcome.note}` }, rolls);
  await report(context, { rolls, ...outcome, token }, { tab: -1, repeat: false });
}

/** A roll for the user alone reaches no tabletop, so Dicewire throws its dice. */
async function showPrivately(context: Context, command: Command): Promise<void> {
  const action = asPosted(context, command);
  const { die } = recordingDie(command.throws);
  const rolls =
    action.kind === "card" || action.kind === "line"
      ? []
      : rollsNow(action).map(({ dice }) => asShown(rollDice(dice, die)));
  const rows =
    action.kind === "roll" && action.group
      ? action.rolls.map(({ name }, index) => `${name}: ${rolls[index]?.total}`)
      : [];
  await arrived(context, command, { state: "shown", note: rows.join(", ") || undefined }, rolls);
}

/** Starts the sends that the worker makes by itself. It does not wait for them, so a slow one holds up no other campaign. */
export async function startSends(
  context: Context,
  platform: Platform,
  inLaterTurn: (task: (context: Context) => unknown) => void,
): Promise<void> {
  for (const command of context.store.queue.commands)
    if (command.state === "waiting" && command.audience.to === "me")
      await showPrivately(context, command).catch((error) => fail(context, command, reasonOf(error)));
  await rollForJustMe(context);
  await throwAhead(context);
  for (const { campaign, details, pausedUntil = 0 } of context.store.documents.connections) {
    const transport = tabletopOf(campaign)?.transport;
    if (transport?.by !== "worker" || context.now < pausedUntil) continue;
    const handed = await handOver(context, campaign, { gameTabKey: "worker", page: "worker" });
    if (!handed) continue;
    send(transport, handed.post, details, platform).then(
      (sent) => inLaterTurn((later) => record(later, handed.sending, sent, details, handed.post.thrown)),
      // It may have arrived. Time makes it unconfirmed.
      () => {},
    );
  }
}

/** When each paused campaign with something waiting may go on. */
export function pauseEnds({ store, now }: Context): number[] {
  return store.documents.connections.flatMap(({ campaign, pausedUntil = 0 }) =>
    pausedUntil > now && store.queue.commands.some((command) => command.campaign === campaign)
      ? pausedUntil
      : [],
  );
}
