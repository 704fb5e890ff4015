import * as z from "zod/mini";
import { Refusal, reasonOf, refuse } from "../../src/refusal";
import { formatVersion } from "../../src/storage/documents";
import type { Platform } from "../platform";

export type Items = Record<string, unknown>;

const keysSchema = z.array(z.string());

/** Reads and writes stored values without ever losing one that it cannot read. */
export class Vault {
  /** Keys that were set aside and that the user has not yet dismissed. */
  damaged: string[] = [];
  /** Why the last write failed. */
  problem: string | undefined;
  private stamped = false;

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
    this.stamped = items.format === formatVersion;
    this.damaged = keysSchema.safeParse(items.damaged).data ?? [];
    await this.checked(items, "format", z.literal(formatVersion));
    await this.checked(items, "damaged", keysSchema);
    return items;
  }

  /** The value under `key`, or undefined when it is empty or had to be set aside. */
  async checked<Value>(items: Items, key: string, schema: z.ZodMiniType<Value>): Promise<Value | undefined> {
    const value = items[key];
    if (value === undefined || value === null) return undefined;
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const damaged = [...this.damaged, key];
    const copy = `unreadable:${key}:${this.platform.now()}`;
    await this.write({ [copy]: value, [key]: key === "format" ? formatVersion : null, damaged });
    this.damaged = damaged;
    return undefined;
  }

  async read<Value>(keys: string[], schema: z.ZodMiniType<Value>): Promise<(Value | undefined)[]> {
    const items = keys.length > 0 ? await this.platform.local.get(keys) : {};
    const values: (Value | undefined)[] = [];
    for (const key of keys) values.push(await this.checked(items, key, schema));
    return values;
  }

  async write(items: Items): Promise<void> {
    try {
      await this.platform.local.set(this.stamped ? items : { ...items, format: formatVersion });
    } catch (error) {
      this.problem = /quota|space/i.test(reasonOf(error))
        ? "The browser's storage for Dicewire is full. Clear the history or discard queued rolls."
        : `The browser would not store Dicewire's data: ${reasonOf(error)}`;
      throw new Refusal(this.problem);
    }
    this.stamped = true;
    this.problem = undefined;
  }

  async dismissDamage(): Promise<void> {
    await this.write({ damaged: [] });
    this.damaged = [];
  }
}

/** A write in two steps: what to store, and what to change in memory once that has worked. */
export interface Plan {
  items: Items;
  apply(): void;
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
