import type { Identity } from "../src/actions/action";
import { isEqual } from "../src/base/equal";
import { reasonOf } from "../src/base/refusal";
import { randomId } from "../src/base/text";
import type { Command, HistoryEntry } from "../src/delivery/command";
import { failedUnqueued } from "../src/delivery/transitions";
import type { Character } from "../src/rules/character";
import { storedOrNew, withCharacter } from "../src/rules/characters";
import type { Context } from "./context";
import { commandsFrom, type Draft } from "./enqueue";
import type { Change } from "./storage/store";

/** What follows from something at the table, gathered for the one write that stores its cause. So it happens exactly once. */
export class Happenings {
  characters: Character[];
  private readonly drafts: Draft[] = [];
  private commands: Command[] = [];
  private readonly failures: HistoryEntry[] = [];

  constructor(readonly context: Context) {
    this.characters = context.store.documents.characters;
  }

  character(who: Identity): Character {
    return storedOrNew(this.characters, who);
  }

  edit(who: Identity, change: (character: Character) => Character): void {
    const before = this.character(who);
    const after = change(before);
    if (!isEqual(before, after)) this.characters = withCharacter(this.characters, after);
  }

  /** Whatever is refused is recorded as a failure of `label`, and stops nothing else. */
  attempt(label: string, make: () => Draft[]): void {
    const { characters } = this;
    try {
      const more = make();
      if (more.length > 0) this.commands = commandsFrom(this.context, [...this.drafts, ...more]);
      this.drafts.push(...more);
    } catch (error) {
      this.characters = characters;
      this.failures.push(failedUnqueued(randomId(), label, reasonOf(error), this.context.now));
    }
  }

  /** Stores it all together with `cause`. */
  async commit({ documents, commands = [], finished = [] }: Change = {}): Promise<void> {
    const { store } = this.context;
    const { characters, failures } = this;
    await store.commit({
      commands: [...commands, ...this.commands],
      finished: [...finished, ...failures],
      documents: {
        ...documents,
        ...(characters !== store.documents.characters && { characters }),
        ...(failures.length > 0 && { unseenFailures: store.documents.unseenFailures + failures.length }),
      },
    });
    // After a late echo no poll follows by itself.
    if (commands.length + this.commands.length > 0) this.context.nudgeTables();
  }
}
