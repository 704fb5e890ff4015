import * as z from "zod/mini";
import { historyEntrySchema, type HistoryEntry } from "../../src/command";
import { limits } from "../../src/limits";
import { range, type Items, type Plan, type Vault } from "./vault";

const size = limits.historyEntries;
const keyOf = (slot: number): string => `history:${slot}`;

/** Finished commands in a ring of keys. A click neither reads nor rewrites it. */
export class HistoryRing {
  static readonly countKey = "historyCount";
  private readonly cache = new Map<number, HistoryEntry | undefined>();

  private constructor(
    private readonly vault: Vault,
    /** How many entries were ever written. */
    private count: number,
  ) {}

  static async open(vault: Vault, items: Items): Promise<HistoryRing> {
    const count = await vault.checked(items, HistoryRing.countKey, z.int().check(z.gte(0)));
    if (count !== undefined || !(HistoryRing.countKey in items)) return new HistoryRing(vault, count ?? 0);
    // The count was lost; carry on after the newest entry.
    const times = (await vault.read(range(size).map(keyOf), historyEntrySchema)).map(
      (entry) => entry?.finishedAt ?? 0,
    );
    return new HistoryRing(vault, size + times.lastIndexOf(Math.max(...times)) + 1);
  }

  /** Newest first. */
  async recent(wanted: number = size): Promise<HistoryEntry[]> {
    const slots = range(Math.min(wanted, this.count, size)).map((age) => (this.count - 1 - age) % size);
    const missing = slots.filter((slot) => !this.cache.has(slot));
    const entries = await this.vault.read(missing.map(keyOf), historyEntrySchema);
    missing.forEach((slot, index) => this.cache.set(slot, entries[index]));
    return slots.flatMap((slot) => this.cache.get(slot) ?? []);
  }

  /** Looks at the newest entries first, where a command that just finished will be. */
  async find(ids: string[]): Promise<HistoryEntry[]> {
    if (ids.length === 0) return [];
    const wanted = new Set(ids);
    const among = async (depth: number): Promise<HistoryEntry[]> =>
      (await this.recent(depth)).filter(({ id }) => wanted.has(id));
    const near = await among(wanted.size + 20);
    return near.length === wanted.size ? near : among(size);
  }

  plan(entries: HistoryEntry[]): Plan {
    const slots = entries.map((entry, index) => [(this.count + index) % size, entry] as const);
    return this.planSlots(slots, this.count + entries.length);
  }

  planClear(): Plan {
    const slots = range(Math.min(this.count, size)).map((slot) => [slot, undefined] as const);
    return this.planSlots(slots, 0);
  }

  private planSlots(slots: (readonly [number, HistoryEntry | undefined])[], count: number): Plan {
    const items: Items = Object.fromEntries(slots.map(([slot, entry]) => [keyOf(slot), entry ?? null]));
    if (count !== this.count) items[HistoryRing.countKey] = count;
    return {
      items,
      apply: () => {
        for (const [slot, entry] of slots) this.cache.set(slot, entry);
        this.count = count;
      },
    };
  }
}
