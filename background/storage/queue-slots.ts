import * as z from "zod/mini";
import { limits } from "../../src/base/limits";
import { commandSchema, type Command } from "../../src/delivery/command";
import type { Items } from "../platform";
import { range, type PendingWrite, type SafeStorage } from "./safe-storage";

/** Tells the next start how many slots to read. */
const countKey = "queueSlots";
const countSchema = z.int().check(z.gte(0), z.lte(limits.queuedCommands));
const keyOf = (slot: number): string => `queue:${slot}`;

function claimSlot(taken: Set<number>): number {
  let slot = 0;
  while (taken.has(slot)) slot++;
  taken.add(slot);
  return slot;
}

/** The live queue, one key a command, so that a write costs the same however many are waiting. */
export class QueueSlots {
  /** Read with the rest of the state, since the first slot is the only one that most rolls use. */
  static readonly firstKeys = [countKey, keyOf(0)];
  private readonly byId = new Map<string, { slot: number; command: Command }>();

  private constructor(private storedCount: number | undefined) {}

  static async open(storage: SafeStorage, items: Items): Promise<QueueSlots> {
    const stored = await storage.checked(items, countKey, countSchema);
    // Without a count, commands could be in any slot.
    const count = stored ?? (countKey in items ? limits.queuedCommands : 0);
    const commands = [
      await storage.checked(items, keyOf(0), commandSchema),
      ...(await storage.read(range(count).slice(1).map(keyOf), commandSchema)),
    ];
    const queue = new QueueSlots(stored);
    const found = commands.flatMap((command, slot) => (command ? [{ slot, command }] : []));

    for (const entry of found) queue.byId.set(entry.command.id, entry);
    return queue;
  }

  /** In click order. */
  get commands(): Command[] {
    // A discarded command that comes back takes its old place.
    return Array.from(this.byId.values(), ({ command }) => command).sort(
      (first, second) => first.sequence - second.sequence,
    );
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
    // It stays at one for an empty queue, so that a lone roll writes one key. In Firefox each key takes its own time.
    const count = placed.length + emptied.length > 0 ? Math.max(0, ...taken) + 1 : this.storedCount;
    if (count !== this.storedCount) items[countKey] = count;
    return {
      items,
      apply: () => {
        this.storedCount = count;
        for (const entry of placed) this.byId.set(entry.command.id, entry);
        for (const id of remove) this.byId.delete(id);
      },
    };
  }
}
