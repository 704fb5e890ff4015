import * as z from "zod/mini";
import { Refusal, reasonOf, refuse } from "../../src/base/refusal";
import { ifValid } from "../../src/base/validation";
import { formatVersion } from "../../src/library/documents";
import type { Items, Platform } from "../platform";
import { migrated } from "./migrate";

const setAsidePrefix = "unreadable:";
const keysSchema = z.array(z.string());

/** Reads and writes stored values without ever losing one that it cannot read. */
export class SafeStorage {
  /** Keys that were set aside and that the user has not yet dismissed. */
  damaged: string[] = [];
  /** Why the last write failed. */
  problem: string | undefined;
  /** The data was in an earlier format when the worker started. */
  wasMigrated = false;
  /** A migration that is not stored yet. Reads see it, and it goes with the next write, so it is never half done. */
  private unwritten: Items = {};

  constructor(private readonly platform: Platform) {}

  /** Checks the format and fetches `keys` in the same call, since a cold start is on a click's path. */
  async open(keys: string[]): Promise<Items> {
    const items = await this.platform.local.get(["format", "damaged", ...keys]);
    if (typeof items.format === "number" && items.format > formatVersion) {
      refuse(
        `Your data was saved by a newer Dicewire (format ${items.format}; this one reads ${formatVersion}). ` +
          "Update Dicewire. Nothing has been changed.",
      );
    }
    this.damaged = ifValid(keysSchema, items.damaged) ?? [];
    if (items.format !== formatVersion) {
      this.wasMigrated = true;
      this.unwritten = { ...(await migrated(this.platform, items.format)), format: formatVersion };
      await this.checked(items, "format", z.literal([1, 2, 3, formatVersion]));
      // Through JSON, as the storage would have it.
      this.unwritten = JSON.parse(JSON.stringify(this.unwritten)) as Items;
      Object.assign(items, await this.get(keys));
      // With the storage full it waits, so that the user can still make room.
      await this.write({}).catch(() => {});
    }
    await this.checked(items, "damaged", keysSchema);
    return items;
  }

  /** The value under `key`, less what had to be set aside. Of a list, that is only the entries that cannot be read. */
  async checked<Value>(items: Items, key: string, schema: z.ZodMiniType<Value>): Promise<Value | undefined> {
    const value = items[key];
    if (value === undefined || value === null) return undefined;
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const entries: unknown[] = Array.isArray(value) ? value : [];
    const faulty = new Set(parsed.error.issues.map(({ path }) => path[0]));
    const sound = entries.filter((_, index) => !faulty.has(index));
    const kept = sound.length < entries.length ? ifValid(schema, sound) : undefined;
    const copy = `${setAsidePrefix}${key}:${this.platform.now()}`;
    const damaged = [...this.damaged, key];
    await this.write({
      [copy]: kept ? entries.filter((_, index) => faulty.has(index)) : value,
      [key]: key === "format" ? formatVersion : kept ? sound : null,
      damaged,
    });
    this.damaged = damaged;
    return kept;
  }

  /** The keys of all that was ever set aside. Only the options page asks, so it may look at every key. */
  async setAside(): Promise<string[]> {
    return (await this.platform.local.keys()).filter((key) => key.startsWith(setAsidePrefix));
  }

  async readSetAside(key: string): Promise<unknown> {
    return key.startsWith(setAsidePrefix) ? (await this.platform.local.get([key]))[key] : undefined;
  }

  async deleteSetAside(key: string): Promise<void> {
    if (key.startsWith(setAsidePrefix)) await this.platform.local.remove(key);
  }

  async removeWhere(isUnwanted: (key: string) => boolean): Promise<void> {
    for (const key of (await this.platform.local.keys()).filter(isUnwanted))
      await this.platform.local.remove(key);
  }

  async read<Value>(keys: string[], schema: z.ZodMiniType<Value>): Promise<(Value | undefined)[]> {
    const items = keys.length > 0 ? await this.get(keys) : {};
    const values: (Value | undefined)[] = [];
    for (const key of keys) values.push(await this.checked(items, key, schema));
    return values;
  }

  async write(items: Items): Promise<void> {
    try {
      await this.platform.local.set({ ...this.unwritten, ...items });
    } catch (error) {
      this.problem = /quota|space/i.test(reasonOf(error))
        ? "The browser's storage for Dicewire is full. Clear the history or discard queued rolls."
        : `The browser would not store Dicewire's data: ${reasonOf(error)}`;
      throw new Refusal(this.problem);
    }
    this.unwritten = {};
    this.problem = undefined;
  }

  async dismissDamage(): Promise<void> {
    await this.write({ damaged: [] });
    this.damaged = [];
  }

  private async get(keys: string[]): Promise<Items> {
    return { ...(await this.platform.local.get(keys)), ...this.unwritten };
  }
}

/** A write in two steps: what to store, and what to change in memory once that has worked. */
export interface PendingWrite {
  items: Items;
  apply(): void;
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
