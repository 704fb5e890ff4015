import * as z from "zod/mini";
import { limits } from "../../src/base/limits";
import { historyEntrySchema, type HistoryEntry } from "../../src/delivery/command";
import type { Items } from "../platform";
import { range, type PendingWrite, type SafeStorage } from "./safe-storage";

/** Chrome's every write slows with the number of keys stored, so entries share keys. */
export const pageSize = 40;
/** One more than the limit fills, since the newest is partly empty. */
const pageCount = limits.historyEntries / pageSize + 1;
const pageSchema = z.array(historyEntrySchema);

const keyOf = (page: number): string => `history:${page}`;
const pageOf = (position: number): number => Math.floor(position / pageSize) % pageCount;

/** Finished commands in a ring of pages. A click neither reads nor rewrites it. */
export class HistoryRing {
  static readonly countKey = "historyCount";
  private readonly pages = new Map<number, HistoryEntry[]>();

  private constructor(
    private readonly storage: SafeStorage,
    /** How many entries were ever written. */
    private count: number,
  ) {}

  static async open(storage: SafeStorage, items: Items): Promise<HistoryRing> {
    const count = await storage.checked(items, HistoryRing.countKey, z.int().check(z.gte(0)));
    if (count !== undefined || !(HistoryRing.countKey in items)) return new HistoryRing(storage, count ?? 0);
    // The count was lost; carry on after the newest entry.
    const pages = await storage.read(range(pageCount).map(keyOf), pageSchema);
    const times = pages.map((page) => page?.at(-1)?.finishedAt ?? 0);
    const newest = times.lastIndexOf(Math.max(...times));
    return new HistoryRing(storage, (pageCount + newest) * pageSize + (pages[newest]?.length ?? 0));
  }

  /** Newest first. */
  async recent(wanted: number = limits.historyEntries): Promise<HistoryEntry[]> {
    const length = Math.min(wanted, this.count, limits.historyEntries);
    const pages = [...new Set(range(length).map((age) => pageOf(this.count - 1 - age)))];
    await this.load(pages);
    return pages.flatMap((page) => this.pages.get(page)?.toReversed() ?? []).slice(0, length);
  }

  /** Looks at the newest entries first, where a command that just finished will be. */
  async find(ids: string[]): Promise<HistoryEntry[]> {
    if (ids.length === 0) return [];
    const wanted = new Set(ids);
    const among = async (depth?: number): Promise<HistoryEntry[]> =>
      (await this.recent(depth)).filter(({ id }) => wanted.has(id));
    const near = await among(wanted.size + 20);
    return new Set(near.map(({ id }) => id)).size === wanted.size ? near : among();
  }

  async plan(entries: HistoryEntry[]): Promise<PendingWrite> {
    if (entries.length > 0) await this.load([pageOf(this.count)]);
    const changed = new Map<number, HistoryEntry[]>();
    entries.forEach((entry, index) => {
      const position = this.count + index;
      const page = pageOf(position);
      const earlier = position % pageSize === 0 ? [] : (changed.get(page) ?? this.pages.get(page) ?? []);
      changed.set(page, [...earlier, entry]);
    });
    return this.planPages(changed, this.count + entries.length);
  }

  planReplace(entries: HistoryEntry[]): PendingWrite {
    const kept = entries.slice(-limits.historyEntries);
    const used = range(Math.min(Math.ceil(Math.max(this.count, kept.length) / pageSize), pageCount));
    return this.planPages(
      new Map(used.map((page) => [page, kept.slice(page * pageSize, (page + 1) * pageSize)])),
      kept.length,
    );
  }

  private async load(pages: number[]): Promise<void> {
    const missing = pages.filter((page) => !this.pages.has(page));
    const found = await this.storage.read(missing.map(keyOf), pageSchema);
    missing.forEach((page, index) => this.pages.set(page, found[index] ?? []));
  }

  private planPages(changed: Map<number, HistoryEntry[]>, count: number): PendingWrite {
    const items: Items = Object.fromEntries([...changed].map(([page, entries]) => [keyOf(page), entries]));
    if (count !== this.count) items[HistoryRing.countKey] = count;
    return {
      items,
      apply: () => {
        for (const [page, entries] of changed) this.pages.set(page, entries);
        this.count = count;
      },
    };
  }
}
