import { applyMode } from "../../src/advantage";
import type { Command } from "../../src/command";
import { limits } from "../../src/limits";
import { refuse } from "../../src/refusal";
import { obstacleTo } from "../../src/routing";
import { documentSchemas, type Character, type Documents } from "../../src/storage/documents";
import { route, type Handler } from "../context";
import { historyRow, nameOf, statusOf } from "../statuses";

/** Moves the character to the front, dropping the oldest that has nothing of the user's on it. */
function withLatest(characters: Character[], name: string): Partial<Documents> {
  if (!name || characters[0]?.name === name) return {};
  const latest = characters.find((character) => character.name === name) ?? { name, campaign: null };
  const others = characters.filter((character) => character !== latest);
  const kept = others.filter(({ campaign }, index) => index < limits.characters - 1 || campaign !== null);
  return { characters: [latest, ...kept] };
}

export const submit: Handler<"submit"> = async (context, { id, action, hidden }, { repeat }) => {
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
    hidden: hidden || store.documents.settings.audience === "gm",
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
};

export const sheetView: Handler<"sheetView"> = async (context, { page, character, ids }, { tab }) => {
  const { store, tabs } = context;
  await tabs.announceSheet({ tab, page });
  const campaign = route(context, character);
  // Only the tab that clicked knows these ids, so a page learns of its own rolls and no others.
  const queued = ids.flatMap((id) => store.queue.find(id) ?? []);
  const finished = await store.history.find(ids.filter((id) => !store.queue.find(id)));
  return {
    destination: nameOf(context, campaign),
    obstacle: obstacleTo(campaign, store.documents, tabs.presence),
    audience: store.documents.settings.audience,
    statuses: [
      ...queued.map((command) => statusOf(context, command)),
      ...finished.map((entry) => historyRow(context, entry)),
    ],
  };
};
