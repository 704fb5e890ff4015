import { reasonOf } from "../src/base/refusal";
import { gameIdOf } from "../src/delivery/campaign-key";
import type { Command, Handover } from "../src/delivery/command";
import { dueAt, handedOver, overtaken, tokenOf } from "../src/delivery/transitions";
import type { RequestOf } from "../src/protocol/messages";
import { tabletopOf } from "../src/tabletops/lookup";
import type { OpenGame, Post } from "../src/tabletops/tabletop";
import { fail, type Context } from "./context";
import { mayPost } from "./obstacles";
import { postFor } from "./posts";
import type { Table } from "./tabs";

/** Marks a campaign's next command as being sent by `sender`, and returns it in its tabletop's terms. */
export async function handOver(
  context: Context,
  campaign: string,
  sender: Pick<Handover, "holder" | "page">,
  game?: Table & OpenGame,
): Promise<{ post: Post; sending: Command } | undefined> {
  const { store, now } = context;
  const commands = store.queue.commands.filter((command) => command.campaign === campaign);
  const next = commands.find((command) => command.state === "waiting" && now < dueAt(command));
  if (!next || commands.some(({ state }) => state === "sending") || (game && !mayPost(context, game, next)))
    return undefined;
  let post: Post;
  try {
    post = await postFor(context, next, game);
  } catch (error) {
    // One command that cannot be written for this game must not block those behind it.
    await fail(context, next, reasonOf(error));
    return handOver(context, campaign, sender, game);
  }
  const passed = commands.flatMap((command) =>
    command.handover && !command.handover.overtaken ? overtaken(command, command.handover) : [],
  );
  const sending = handedOver(next, { ...sender, at: now, proof: post.proof });
  await store.commit({ commands: [...passed, sending] });
  return { post, sending };
}

/** Starts the sends that the worker makes by itself. It does not wait for them, so a slow one holds up no other campaign. */
export async function sendFromWorker(
  context: Context,
  done: (report: RequestOf<"report">) => void,
): Promise<void> {
  for (const id of new Set(context.store.queue.commands.flatMap(({ campaign }) => campaign ?? []))) {
    const transport = tabletopOf(id)?.transport;
    if (transport?.by !== "worker") continue;
    const handed = await handOver(context, id, { holder: "worker", page: "worker" });
    if (!handed) continue;
    transport.send(handed.post, gameIdOf(id)).then(
      (outcome) => done({ ...outcome, token: tokenOf(handed.sending) }),
      // It may have arrived. Time makes it unconfirmed.
      () => {},
    );
  }
}
