import type { Identity } from "../../src/actions/identity";
import { isEqual } from "../../src/base/equal";
import { reasonOf } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import type { Hit } from "../../src/creatures/hit";
import { creatureFor, withCreature } from "../../src/creatures/lookup";
import type { Command, HistoryEntry } from "../../src/delivery/command";
import { failedUnqueued } from "../../src/delivery/transitions";
import type { Encounter, Fight } from "../../src/fights/fight";
import { withEncounter } from "../../src/fights/members";
import type { Context } from "../context";
import type { Change } from "../storage/store";
import { commandsFrom, type Draft } from "./enqueue";

/** What follows from something at the table, gathered for the one write that stores its cause. So it happens exactly once. */
export class Consequences {
  creatures: Creature[];
  hits: Hit[];
  fights: Fight[];
  private readonly drafts: Draft[] = [];
  private commands: Command[] = [];
  private readonly failures: HistoryEntry[] = [];

  constructor(readonly context: Context) {
    this.creatures = context.store.documents.creatures;
    this.hits = context.store.documents.hits;
    this.fights = context.store.documents.fights;
  }

  creature(who: Identity): Creature {
    return creatureFor(this.creatures, who);
  }

  edit(who: Identity, change: (creature: Creature) => Creature): void {
    const before = this.creature(who);
    const after = change(before);
    if (!isEqual(before, after)) this.creatures = withCreature(this.creatures, after);
  }

  /** `encounter` must have been read from this since its creatures were last edited. */
  store(encounter: Encounter): void {
    Object.assign(this, withEncounter(this, encounter));
  }

  /** Whatever is refused is recorded as a failure of `label`, and stops nothing else. Returns the reason. */
  attempt(label: string, make: () => Draft[]): string | undefined {
    const { creatures } = this;
    try {
      const more = make();
      if (more.length > 0) this.commands = commandsFrom(this.context, [...this.drafts, ...more]);
      this.drafts.push(...more);
      return undefined;
    } catch (error) {
      this.creatures = creatures;
      this.failures.push(failedUnqueued(randomId(), label, reasonOf(error), this.context.now));
      return reasonOf(error);
    }
  }

  /** Stores it all together with `cause`. */
  async commit({ documents, commands = [], finished = [] }: Change = {}): Promise<void> {
    const { store } = this.context;
    const { creatures, failures } = this;
    await store.commit({
      commands: [...commands, ...this.commands],
      finished: [...finished, ...failures],
      documents: {
        ...documents,
        creatures,
        hits: this.hits,
        fights: this.fights,
        ...(failures.length > 0 && { unseenFailures: store.documents.unseenFailures + failures.length }),
      },
    });
    // After a late echo no poll follows by itself.
    if (commands.length + this.commands.length > 0) this.context.nudgeTables();
  }
}
