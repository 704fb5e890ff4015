import * as z from "zod/mini";
import { reasonOf, refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { creatureSchema, type Creature } from "../../src/creatures/creature";
import { withinLimit } from "../../src/creatures/eviction";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { fightSchema } from "../../src/fights/fight";
import type { Stored } from "../../src/fights/members";
import { documentSchemas, emptyDocuments, type Documents } from "../../src/library/documents";
import type { Items, Platform } from "../platform";
import { changedRecords, indexKey, isFightKey } from "./fight-records";
import { HistoryRing } from "./history-ring";
import { QueueSlots } from "./queue-slots";
import { SafeStorage, type PendingWrite } from "./safe-storage";

export interface Change {
  /** Those that are the stored ones are not written again. */
  documents?: Partial<Documents>;
  /** New or changed commands. */
  commands?: Command[];
  /** Moves these from the queue to the history. */
  finished?: HistoryEntry[];
  /** Values under keys of their own, which are not kept in memory. They go only with a change of documents. */
  items?: Items;
}

async function readFightRecords(storage: SafeStorage, items: Items): Promise<Stored> {
  const keys = (await storage.checked(items, indexKey, z.array(z.string()))) ?? [];
  const [fights, creatures] = await Promise.all([
    storage.read(keys.filter(isFightKey), fightSchema),
    storage.read(
      keys.filter((key) => !isFightKey(key)),
      creatureSchema,
    ),
  ]);
  return {
    fights: fights.flatMap((fight) => fight ?? []),
    creatures: creatures.flatMap((creature) => creature ?? []),
  };
}

/** The stored state, mirrored in memory. A change is one write, and other requests see it only once it is stored. */
export class Store {
  /** Goes up with each change. */
  revision = 0;

  private constructor(
    readonly storage: SafeStorage,
    public documents: Documents,
    readonly queue: QueueSlots,
    readonly history: HistoryRing,
  ) {}

  static async open(platform: Platform): Promise<Store> {
    const storage = new SafeStorage(platform);
    const items = await storage.open([
      ...Object.keys(documentSchemas),
      indexKey,
      ...QueueSlots.firstKeys,
      HistoryRing.countKey,
    ]);
    const documents: Items = { ...emptyDocuments };
    for (const [key, schema] of Object.entries<z.ZodMiniType>(documentSchemas)) {
      documents[key] = (await storage.checked(items, key, schema)) ?? documents[key];
    }
    const { fights, creatures } = await readFightRecords(storage, items);
    Object.assign(documents, { fights, creatures: [...(documents.creatures as Creature[]), ...creatures] });
    const queue = await QueueSlots.open(storage, items);
    return new Store(storage, documents as Documents, queue, await HistoryRing.open(storage, items));
  }

  async commit({ documents: change = {}, commands = [], finished = [], items }: Change): Promise<void> {
    const { creatures = this.documents.creatures, sheets = this.documents.sheets } = change;
    const hasGrown = creatures.length > this.documents.creatures.length;
    const given = hasGrown ? { ...change, ...withinLimit({ creatures, sheets }) } : change;
    const documents: Partial<Documents> = Object.fromEntries(
      Object.entries(given).filter(
        ([key, value]) => value !== undefined && value !== this.documents[key as keyof Documents],
      ),
    );
    if (commands.length + finished.length + Object.keys(documents).length === 0) return;
    this.assertReadable(documents);
    const after = { ...this.documents, ...documents };
    const whole = Object.entries(documents).filter(([key]) => key !== "fights" && key !== "creatures");
    const ids = finished.map(({ id }) => id);
    await this.carryOut([
      {
        items: { ...Object.fromEntries(whole), ...changedRecords(this.documents, after), ...items },
        apply: () => (this.documents = after),
      },
      this.queue.plan(commands, ids),
      await this.history.plan(finished),
    ]);
  }

  /** `entries` are oldest first. */
  async replaceHistory(entries: HistoryEntry[]): Promise<void> {
    await this.carryOut([this.history.planReplace(entries)]);
  }

  /** Nothing is stored that could not be read back. Entries that are already stored need no second look. */
  private assertReadable(documents: Partial<Documents>): void {
    for (const key of Object.keys(documents) as (keyof Documents)[]) {
      const value: unknown = documents[key];
      const before: unknown = this.documents[key];
      const stored = new Set(Array.isArray(before) ? before : []);
      const fresh = Array.isArray(value) ? value.filter((entry) => !stored.has(entry)) : value;
      try {
        validated<unknown>(documentSchemas[key], fresh);
      } catch (error) {
        refuse(`That would leave your ${key} unreadable: ${reasonOf(error)}`);
      }
    }
  }

  private async carryOut(plans: PendingWrite[]): Promise<void> {
    const items = Object.fromEntries(plans.flatMap((plan) => Object.entries(plan.items)));
    // A change of the creatures' order may need no write.
    if (Object.keys(items).length > 0) await this.storage.write(items);
    for (const plan of plans) plan.apply();
    this.revision++;
  }
}
