import * as z from "zod/mini";
import { limits, timing } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { ifValid } from "../../src/base/validation";
import { commandSchema, historyEntrySchema } from "../../src/delivery/command";
import { changeSchema } from "../../src/fights/changes";
import { blocksSchema, encounterSchema } from "../../src/fights/fight";
import type { Platform } from "../platform";

const jsonSchema = z.record(z.string(), z.unknown());

const removalSchema = z.object({
  id: z.string(),
  at: z.number(),
  /** "Discarded Stealth check." */
  text: z.string(),
  commands: z.optional(z.array(commandSchema)),
  /** Oldest first. */
  history: z.optional(z.array(historyEntrySchema)),
  /** The ids of the entries that it added to the history. */
  addedHistory: z.optional(z.array(z.string())),
  documents: z.optional(z.object({ before: jsonSchema, after: jsonSchema })),
  /** The key of the one creature that it changed. */
  creature: z.optional(z.string()),
  /** A fight as it was before this change. */
  fight: z.optional(z.object({ before: encounterSchema, blocks: blocksSchema, change: changeSchema })),
  /** Stored values with keys of their own, such as data that had been set aside. */
  items: z.optional(jsonSchema),
});

export type Removal = z.infer<typeof removalSchema>;

/** What the user has lately discarded, cleared, deleted or imported. It is in the session's storage, so that clearing does make room. */
export class Bin {
  private removals: Removal[] | undefined;

  constructor(private readonly platform: Platform) {}

  /** Oldest first. A click never asks, so it is read only when needed. */
  async list(): Promise<Removal[]> {
    this.removals ??= ifValid(z.array(removalSchema), (await this.platform.session.get(["bin"])).bin) ?? [];
    return this.removals.filter(({ at }) => this.platform.now() - at < timing.undoLastsMs);
  }

  /** Call before the removal itself. Older ones make way if there is no room. */
  async put(removal: Omit<Removal, "id" | "at">): Promise<void> {
    const entry = { ...removal, id: randomId(), at: this.platform.now() };
    await this.save([...(await this.list()), entry].slice(-limits.removalsKept)).catch(() =>
      this.save([entry]),
    );
  }

  async remove(id: string): Promise<void> {
    await this.save((await this.list()).filter((removal) => removal.id !== id));
  }

  private async save(removals: Removal[]): Promise<void> {
    await this.platform.session.set({ bin: removals });
    this.removals = removals;
  }
}
