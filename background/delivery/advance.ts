import type { Command } from "../../src/delivery/command";
import { aged } from "../../src/delivery/transitions";
import type { Context } from "../context";
import { routed } from "./routing";

/** Applies what time and the open games have changed: old commands age, and new ones get their campaign. */
export async function advance(context: Context): Promise<void> {
  const { store, tabs, now } = context;
  await tabs.forgetLongGone();
  const commands = store.queue.commands.flatMap((command) => {
    const { state, handover } = command;
    // Nobody can throw the dice of a page that is gone.
    const orphaned =
      state === "sending" && handover?.awaits && !tabs.tables.some(({ page }) => page === handover.page);
    const next: Command = orphaned ? { ...command, state: "unconfirmed" } : aged(command, now);
    const placed = next.state === "waiting" && next.campaign === null ? routed(context, next) : next;
    return placed === command ? [] : placed;
  });
  if (commands.length === 0) return;
  try {
    await store.commit({ commands });
  } catch {
    // The storage reports it. Carrying on lets the user free some space.
    return;
  }
  context.nudgeTables();
}
