import type { Command } from "../src/delivery/command";
import { tokenOf, waitingAgain } from "../src/delivery/transitions";
import { hostOf } from "../src/sites/site";
import { tabletopOf } from "../src/tabletops/lookup";
import type { Post, Sent, Transport } from "../src/tabletops/tabletop";
import type { Context } from "./context";
import { handOver } from "./hand-over";
import { report } from "./handlers/report";
import type { Platform } from "./platform";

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
  const [command, token] = [store.queue.find(sending.id), tokenOf(sending)];
  if (!command?.handover || tokenOf(command) !== token) return;
  if (outcome.state === "later") return store.commit({ commands: [waitingAgain(command)] });
  if (outcome.state === "unconfirmed") return store.commit({ commands: [{ ...command, ...outcome }] });

  await report(context, { ...outcome, token }, { tab: -1, repeat: false });
}

/** Starts the sends that the worker makes by itself. It does not wait for them, so a slow one holds up no other campaign. */
export async function startSends(
  context: Context,
  platform: Platform,
  inLaterTurn: (task: (context: Context) => unknown) => void,
): Promise<void> {
  for (const { campaign, details, pausedUntil = 0 } of context.store.documents.connections) {
    const transport = tabletopOf(campaign)?.transport;
    if (transport?.by !== "worker" || context.now < pausedUntil) continue;
    const handed = await handOver(context, campaign, { holder: "worker", page: "worker" });
    if (!handed) continue;
    send(transport, handed.post, details, platform).then(
      (sent) => inLaterTurn((later) => record(later, handed.sending, sent, details)),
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
