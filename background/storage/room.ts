import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import type { Command } from "../../src/delivery/command";
import { bytesOf } from "./bytes";
import type { Store } from "./store";

const total = (values: unknown[]): number => values.reduce<number>((sum, value) => sum + bytesOf(value), 0);

/** Handing a command over writes too, so the queue must stop short of filling the storage. */
export function assertRoomFor(added: Command[], { queue, documents }: Store): void {
  const { commands } = queue;
  if (commands.length === 0) return;
  const apart = [
    ...documents.sheets.map((sheet) => sheet.apart),
    ...documents.fights.map(({ blocks }) => blocks),
    ...documents.bestiary,
  ];
  const library = apart.reduce((sum, one) => sum + (one?.bytes ?? 0), total(Object.values(documents)));
  const room = Math.min(limits.queueBytes, limits.queueAndLibraryBytes - library);
  if (total(commands) + total(added) > room)
    refuse(
      `The queue is full (${(Math.max(room, 0) / 1e6).toFixed(1)} MB). Send or clear it in the Dicewire popup.`,
    );
}
