import { actionSchema, type SheetAction } from "../src/actions/action";
import { limits } from "../src/base/limits";
import { refuse } from "../src/base/refusal";
import { validated } from "../src/base/validation";
import { decideAudience, type Grounds } from "../src/delivery/audience";
import type { Command } from "../src/delivery/command";
import { documentSchemas } from "../src/library/documents";
import { resolveSpell } from "../src/reading/spells/action";
import type { Character } from "../src/rules/character";
import { assertOneCharacter, characterFor, findCharacter, withLatest } from "../src/rules/characters";
import { prepare } from "../src/rules/prepare";
import { route, type Context } from "./context";
import { isForClipboard, postFor } from "./posts";
import { assertRoomFor } from "./storage/room";
import type { Change } from "./storage/store";

export interface Draft
  extends
    Pick<Command, "id" | "action">,
    Partial<Pick<Command, "campaign" | "fromTrigger" | "fromPage" | "spent" | "warning">> {
  grounds: Grounds;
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
  const added = drafts.map(({ action, grounds, ...draft }, index): Command => ({
    ...draft,
    ...decideAudience(action, grounds, store.documents.settings),
    sequence: last + 1 + index,
    campaign: draft.campaign ?? route(context, action),
    state: "waiting",
    clickedAt: now,
    queuedAt: now,
    resends: 0,
  }));
  // What cannot be posted is refused now, before any line that goes with it is out. A plain click is spared the wait.
  for (const command of added) {
    const { action } = command;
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
  const { drafts, documents } = make();
  await store.commit({ commands: commandsFrom(context, drafts), documents });
}

/** For a sheet that does not show whose it is. */
function nameFor(action: SheetAction, characters: Character[]): string {
  const known = action.sheetId ? findCharacter(characters, action) : undefined;
  if (!known && characters.some(({ campaign }) => campaign))
    refuse(
      "The page does not show the character's name, so Dicewire cannot tell which campaign it is tied to.",
    );
  return known?.name ?? "Unknown character";
}

/** A single roll or card, with the rules applied. */
export function enqueueAction(
  context: Context,
  { action: asked, ...draft }: Pick<Draft, "id" | "grounds" | "fromPage"> & { action: SheetAction },
  repeat: boolean,
): Promise<void> {
  return enqueue(context, draft.id, repeat, () => {
    const { documents } = context.store;
    const action = asked.unnamed ? { ...asked, character: nameFor(asked, documents.characters) } : asked;
    assertOneCharacter(documents.characters, action);
    const { character, ...prepared } = prepare(
      action.spell ? resolveSpell(action) : action,
      characterFor(documents.characters, action),
      documents,
      context.now,
    );
    // What the rules have added must be within the limits too, or the stored command could not be read back.
    if (
      action.spell ||
      prepared.action.buttons ||
      prepared.spent ||
      (prepared.action.kind !== "card" && prepared.action.effects)
    )
      validated(actionSchema, prepared.action);
    const characters = withLatest(documents.characters, character);
    return {
      drafts: [{ ...draft, ...prepared }],
      documents: characters === documents.characters ? {} : { characters },
    };
  });
}
