// Rolls that reach no game. Each is thrown and logged in one write, so none is ever in doubt.

import { reasonOf, refuse } from "../../src/base/refusal";
import { justMe } from "../../src/delivery/campaign-key";
import type { Command } from "../../src/delivery/command";
import { requeued } from "../../src/delivery/transitions";
import type { Context, Handler } from "../context";
import { nameOf, presenceOf, route } from "../pages/games";
import { postedEarly } from "./critical-hits";
import { fail } from "./failures";
import { postFor } from "./posts";
import { arrived } from "./report";
import { landedIn } from "./routing";

/** One that may be in a chat already is not offered, since it would be rolled twice. */
export const mayRollHere = (context: Context, { state, campaign }: Command): boolean =>
  (state === "waiting" || state === "held") &&
  (campaign === null || !presenceOf(context).ready.has(campaign));

/** Someone who chose "Just me" for a try must not go on rolling past their game without a word. */
function reminder(context: Context, { action }: Command): string | undefined {
  // A site's deck and "Roll it here" do not go by the popup's choice.
  if (route(context, action) !== justMe.id) return undefined;
  const [open] = context.tabs.presence.ready;
  return (
    open &&
    `${nameOf(context, open)} is open, and did not get this. To roll there, choose it in the Dicewire popup.`
  );
}

async function log(context: Context, waiting: Command): Promise<void> {
  const { text, thrown = [] } = postFor(context, waiting);
  const { warning = waiting.warning, hits } = postedEarly(context, waiting) ?? {};
  await context.store.commit({ documents: { hits } });
  const outcome = { state: "rolled", text: text || undefined, note: reminder(context, waiting) } as const;
  await arrived(context, { ...waiting, warning }, outcome, thrown);
}

/** A trigger may queue more while this runs. */
export async function rollForJustMe(context: Context): Promise<void> {
  const next = (): Command | undefined =>
    context.store.queue.commands.find(({ state, campaign }) => state === "waiting" && campaign === justMe.id);
  for (let command = next(); command; command = next())
    await log(context, command).catch((error) => fail(context, command, reasonOf(error)));
}

export const rollHere: Handler<"rollHere"> = async (context, { id }) => {
  const { queue, documents } = context.store;
  const chosen = queue.find(id);
  if (!chosen) return;
  if (!mayRollHere(context, chosen)) refuse("Its game has opened, so it goes there.");
  const hit = documents.hits.find((one) => one.id === chosen.hit?.id);
  // The card of its cast goes with it, and so does the attack whose result its damage needs.
  const goesWithIt = (other: Command): boolean =>
    other.id.startsWith(id) || id.startsWith(other.id) || other.id === (hit?.use?.id ?? hit?.id);
  const commands = queue.commands
    .filter((one) => goesWithIt(one) && mayRollHere(context, one))
    .map((one) => landedIn(context, requeued(one, justMe.id, context.now), justMe.id));
  // What cannot be rolled here is refused now, and stays in the queue.
  await context.store.commit({
    commands: commands.map((one) => ({ ...one, throws: postFor(context, one).throws })),
  });
};
