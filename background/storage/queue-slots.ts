import * as z from "zod/mini";
import { limits } from "../../src/base/limits";
import { commandSchema, type Command } from "../../src/delivery/command";
import { range, type Items, type PendingWrite, type SafeStorage } from "./safe-storage";

const countSchema = z.int().check(z.gte(0), z.lte(limits.queuedCommands));
const keyOf = (slot: number): string => `queue:${slot}`;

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

  plan(put: Command[], remove: string[]): PendingWrite {
    const items: Items = {};
    const used: boolean[] = [];
    for (const { slot } of this.byId.values()) used[slot] = true;
    const placed = put.map((command) => {
      const slot = this.byId.get(command.id)?.slot ?? [...used, false].findIndex((taken) => !taken);
      used[slot] = true;
      items[keyOf(slot)] = command;
      return { slot, command };
    });
    for (const { slot } of remove.flatMap((id) => this.byId.get(id) ?? [])) {
      used[slot] = false;
      items[keyOf(slot)] = null;
    }
    if (remove.length > 0 || put.some(({ id }) => !this.byId.has(id))) {
      items[QueueSlots.countKey] = used.lastIndexOf(true) + 1;
    }
    return {
      items,
      apply: () => {
        for (const entry of placed) this.byId.set(entry.command.id, entry);
        for (const id of remove) this.byId.delete(id);
      },
    };
  }
}
