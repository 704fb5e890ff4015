import { actionSchema, type SheetAction } from "../src/action";
import { isHiddenBy } from "../src/audience";
import { characterNamed, withLatest } from "../src/characters";
import type { Command } from "../src/command";
import { limits } from "../src/limits";
import { refuse } from "../src/refusal";
import { unknownCharacter } from "../src/rolls";
import { prepare } from "../src/rules/prepare";
import { documentSchemas } from "../src/storage/documents";
import { route, type Context } from "./context";
import { validated } from "./gate";

/** The one way into the queue, whatever asked for the roll. */
export async function enqueue(
  context: Context,
  { id, action, hidden }: { id: string; action: SheetAction; hidden: boolean },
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
  if (action.character === unknownCharacter && store.documents.characters.some(({ campaign }) => campaign)) {
    refuse(
      "The page does not show the character's name, so Dicewire cannot tell which campaign it is tied to.",
    );
  }
  const { commands } = store.queue;
  if (commands.length >= limits.queuedCommands) {
    refuse(`The queue is full (${limits.queuedCommands} commands). Send or clear it in the Dicewire popup.`);
  }
  const { documents } = store;
  const prepared = prepare(action, characterNamed(documents.characters, action.character), documents);
  const characters = withLatest(documents.characters, prepared.character);
  // What the rules have added must be within the limits too, or the stored command could not be read back.
  if (action.spell || prepared.action.buttons || (prepared.action.kind !== "card" && prepared.action.effects))
    validated(actionSchema, prepared.action);
  const command: Command = {
    id,
    sequence: (commands.at(-1)?.sequence ?? 0) + 1,
    action: prepared.action,
    hidden: hidden || isHiddenBy(store.documents.settings, action.monster),
    campaign: route(context, action.character),
    state: "waiting",
    clickedAt: now,
    queuedAt: now,
    resends: 0,
  };
  await store.commit({
    commands: [command],
    documents: characters === documents.characters ? {} : { characters },
  });
}
