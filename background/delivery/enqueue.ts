import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { decideAudience, type SecrecyReasons } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { documentSchemas } from "../../src/library/documents";
import type { Context } from "../context";
import { raiseQuestions } from "../creatures/prompts";
import { assertRoomFor } from "../storage/room";
import type { Change } from "../storage/store";
import { asPosted, isForClipboard, postFor } from "./posts";
import { routed } from "./routing";

export interface Draft
  extends
    Pick<Command, "id" | "action">,
    Partial<
      Pick<
        Command,
        "campaign" | "fromTrigger" | "fromPage" | "spent" | "costs" | "hit" | "moreHits" | "warning"
      >
    > {
  secrecy: SecrecyReasons;
}

/** One request may make several commands. Their ids follow from its own, so that a repeat finds them. */
export function numbered(id: string, index: number): string {
  return index === 0 ? id : `${id}${index.toString(36).padStart(2, "0")}`;
}

/** The gate that every command passes. It gives each draft its audience and its place, or refuses them all. */
export function commandsFrom(context: Context, drafts: Draft[]): Command[] {
  const { store, now } = context;
  if (store.storage.damaged.some((key) => key in documentSchemas)) {
    // Default settings could show a secret roll to everyone, or to another game.
    refuse("Some saved settings could not be read. Check them in the Dicewire popup first.");
  }
  const { commands } = store.queue;
  if (commands.length + drafts.length > limits.queuedCommands) {
    refuse(`The queue is full (${limits.queuedCommands} commands). Send or clear it in the Dicewire popup.`);
  }
  const last = commands.at(-1)?.sequence ?? 0;
  const added = drafts.map(({ action, secrecy, campaign, ...draft }, index) => {
    const command: Command = {
      ...draft,
      ...decideAudience(action, secrecy, store.documents.settings),
      sequence: last + 1 + index,
      campaign: null,
      state: "waiting",
      clickedAt: now,
      queuedAt: now,
      resends: 0,
    };
    const placed = routed(context, command, campaign);
    return placed.action.kind === "line" ? { ...placed, action: asPosted(context, placed) } : placed;
  });
  // What cannot be posted is refused now, before any line that goes with it is out. A plain click is spared the wait.
  for (const command of added) {
    const { action, audience } = command;
    if (audience.to === "me" || audience.to === "undecided") continue;
    if (action.text !== undefined || ("bare" in action && action.bare) || isForClipboard(command))
      command.throws = postFor(context, command).throws;
  }
  assertRoomFor(added, store);
  return added;
}

/** The one way into the queue. `make` runs only if the request with this id has not been carried out before. */
export async function enqueue(
  context: Context,
  id: string,
  repeat: boolean,
  make: () => { drafts: Draft[] } & Pick<Change, "documents">,
): Promise<void> {
  const { store } = context;
  // The poll waits its turn behind this handler, so its round trip overlaps the write.
  context.nudgeTables();
  if (store.queue.find(id) || (repeat && (await store.history.find([id])).length > 0)) return;
  try {
    const { drafts, documents } = make();
    await store.commit({ commands: commandsFrom(context, drafts), documents });
  } catch (error) {
    await raiseQuestions(context, error);
    throw error;
  }
}
