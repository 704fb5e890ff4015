import { reasonOf } from "../../src/base/refusal";
import type { Command, Handover } from "../../src/delivery/command";
import { dueAt, handedOver, overtaken } from "../../src/delivery/transitions";
import type { OpenGame, Post } from "../../src/tabletops/tabletop";
import type { Context } from "../context";
import type { Table } from "../pages/tabs";
import { postedEarly, waitsForAttackUntil } from "./critical-hits";
import { fail } from "./failures";
import { mayPost } from "./obstacles";
import { asPosted, postFor, type Written } from "./posts";

/** Marks a campaign's next command as being sent by `sender`, and returns it in its tabletop's terms. */
export async function handOver(
  context: Context,
  campaign: string,
  sender: Pick<Handover, "gameTabKey" | "page">,
  game?: Table & OpenGame,
): Promise<{ post: Post; sending: Command } | undefined> {
  const { store, now } = context;
  const commands = store.queue.commands.filter((command) => command.campaign === campaign);
  const next = commands.find((command) => command.state === "waiting" && now < dueAt(command));
  if (!next || commands.some(({ state }) => state === "sending") || (game && !mayPost(context, game, next)))
    return undefined;
  if (next.audience.to === "me" || now < waitsForAttackUntil(context, next)) return undefined;

  let written: Written;
  try {
    written = postFor(context, next, game);
  } catch (error) {
    // One command that cannot be written for this game must not block those behind it.
    await fail(context, next, reasonOf(error));
    return handOver(context, campaign, sender, game);
  }
  const passed = commands.flatMap((command) =>
    command.handover && !command.handover.overtaken ? overtaken(command, command.handover) : [],
  );
  const { throws, ...post } = written;
  const { warning = next.warning, hits } = postedEarly(context, next) ?? {};
  // A whisper's reader, and whether the post leaves the tracker to us, are settled here, and its receipt must know.
  const action = next.action.kind === "damage" ? next.action : asPosted(context, next);
  const sending = handedOver({ ...next, action, throws, warning }, { ...sender, at: now, proof: post.proof });
  await store.commit({ commands: [...passed, sending], documents: { hits } });
  return { post, sending };
}
