// Where Dicewire throws the dice itself, a roll's result does not wait for its post.

import { ifReadable } from "../../src/base/refusal";
import type { Command } from "../../src/delivery/command";
import { resultOf, type Result, type ShownRoll } from "../../src/rules/result";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Context } from "../context";
import { Consequences } from "./consequences";
import { asPosted, postFor } from "./posts";
import { settleHit } from "./results";

const isThrownHere = ({ action, audience, campaign }: Command): boolean =>
  action.kind !== "card" &&
  action.kind !== "line" &&
  (audience.to === "everyone" || audience.to === "gm") &&
  tabletopOf(campaign)?.transport.by === "worker";

/** The dice that have been thrown for it. */
export const thrownFor = (context: Context, command: Command): ShownRoll[] | undefined =>
  command.throws && isThrownHere(command) ? ifReadable(() => postFor(context, command).thrown) : undefined;

export function ownResult(context: Context, command: Command): Result | undefined {
  const thrown = thrownFor(context, command);
  const action = thrown && asPosted(context, command);
  return action && action.kind !== "card" && action.kind !== "line"
    ? resultOf(action, thrown, false)
    : undefined;
}

/** Throws the dice of all that wait, in click order, so that an attack has told its hit before the damage is thrown. */
export async function throwAhead(context: Context): Promise<void> {
  for (const waiting of context.store.queue.commands) {
    if (waiting.state !== "waiting" || !isThrownHere(waiting)) continue;
    const isUnsettled = context.store.documents.hits.some(
      ({ id, critical }) => id === waiting.id && critical === "unknown",
    );
    const throws = waiting.throws ?? ifReadable(() => postFor(context, waiting).throws);
    if (!throws || (waiting.throws && !isUnsettled)) continue;
    const command = { ...waiting, throws };
    const consequences = new Consequences(context);
    const result = ownResult(context, command);
    if (result) settleHit(consequences, command, result);
    await consequences.commit({ commands: [command] });
  }
}
