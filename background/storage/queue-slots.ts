import * as v from "valibot";
import { limits } from "../../src/base/limits";
import { wholeNumber } from "../../src/base/validation";
import { commandSchema, type Command } from "../../src/delivery/command";
import type { Items } from "../platform";
import { range, type PendingWrite, type SafeStorage } from "./safe-storage";

const countSchema = v.pipe(wholeNumber, v.minValue(0), v.maxValue(limits.queuedCommands));
const keyOf = (slot: number): string => `queue:${slot}`;

function claimSlot(taken: Set<number>): number {
  let slot = 0;
  while (taken.has(slot)) slot++;
  taken.add(slot);
  return slot;
}

/** The live queue, one key a command, so that a write costs the same however many are waiting. */
export class QueueSlots {
  static readonly countKey = "queueSlots";
  /** In click order. */
  private readonly byId = new Map<string, { slot: number; command: Command }>();

  static async open(storage: SafeStorage, items: Items): Promise<QueueSlots> {
    const stored = await storage.checked(items, QueueSlots.countKey, countSchema);
    // Without a count, commands could be in any slot.
    const count = stored ?? (QueueSlots.countKey in items ? limits.queuedCommands : 0);
    const commands = await storage.read(range(count).map(keyOf), commandSchema);
    const queue = new QueueSlots();
    const found = commands.flatMap((command, slot) => (command ? [{ slot, command }] : []));
    found.sort((first, second) => first.command.sequence - second.command.sequence);
    for (const entry of found) queue.byId.set(entry.command.id, entry);
    return queue;
  }

  get commands(): Command[] {
    return Array.from(this.byId.values(), ({ command }) => command);
  }

  find(id: string): Command | undefined {
    return this.byId.get(id)?.command;
  }

  /** A changed command stays in its slot, and a new one takes the lowest that is free. */
  plan(put: Command[], remove: string[]): PendingWrite {
    const taken = new Set(Array.from(this.byId.values(), ({ slot }) => slot));
    const placed = put.map((command) => ({
      command,
      slot: this.byId.get(command.id)?.slot ?? claimSlot(taken),
    }));
    const emptied = remove.flatMap((id) => this.byId.get(id)?.slot ?? []);
    for (const slot of emptied) taken.delete(slot);

    const items: Items = {};
    for (const { slot, command } of placed) items[keyOf(slot)] = command;
    for (const slot of emptied) items[keyOf(slot)] = null;
    // The count tells the next start how many slots to read.
    if (emptied.length > 0 || put.some(({ id }) => !this.byId.has(id)))
      items[QueueSlots.countKey] = Math.max(-1, ...taken) + 1;
    return {
      items,
      apply: () => {
        for (const entry of placed) this.byId.set(entry.command.id, entry);
        for (const id of remove) this.byId.delete(id);
      },
    };
  }
}
