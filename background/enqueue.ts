import type { Action } from "../src/action";
import { applyMode } from "../src/advantage";
import { isHiddenBy } from "../src/audience";
import type { Command } from "../src/command";
import { limits } from "../src/limits";
import { refuse } from "../src/refusal";
import { documentSchemas, type Character, type Documents } from "../src/storage/documents";
import { route, type Context } from "./context";

/** Moves the character to the front, dropping the oldest that has nothing of the user's on it. */
function withLatest(characters: Character[], name: string): Partial<Documents> {
  if (!name || characters[0]?.name === name) return {};
  const latest = characters.find((character) => character.name === name) ?? { name, campaign: null };
  const others = characters.filter((character) => character !== latest);
  const kept = others.filter(({ campaign }, index) => index < limits.characters - 1 || campaign !== null);
  return { characters: [latest, ...kept] };
}

/** The one way into the queue, whatever asked for the roll. */
export async function enqueue(
  context: Context,
  { id, action, hidden }: { id: string; action: Action; hidden: boolean },
  repeat: boolean,
): Promise<void> {
  const { store, now } = context;
  // The poll waits its turn behind this handler, so its round trip overlaps the write.
  context.nudgeTables();
  if (store.queue.find(id) || (repeat && (await store.history.find([id])).length > 0)) return;
  if (store.vault.damaged.some((key) => key in documentSchemas)) {
    // Default settings could show a secret roll to everyone, or to another game.
    refuse("Some saved settings could not be read. Check them in the Dicewire popup first.");
  }
  const { commands } = store.queue;
  if (commands.length >= limits.queuedCommands) {
    refuse(`The queue is full (${limits.queuedCommands} commands). Send or clear it in the Dicewire popup.`);
  }
  const command: Command = {
    id,
    sequence: (commands.at(-1)?.sequence ?? 0) + 1,
    action: applyMode(action),
    hidden: hidden || isHiddenBy(store.documents.settings, action.monster),
    campaign: route(context, action.character),
    state: "waiting",
    clickedAt: now,
    queuedAt: now,
    resends: 0,
  };
  await store.commit({
    commands: [command],
    documents: withLatest(store.documents.characters, action.character),
  });
}
