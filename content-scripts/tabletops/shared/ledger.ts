import { randomId } from "../../../src/base/text";
import { readTabValue, writeTabValue } from "../../../ui/tab-storage";

/** Remembers, across a reload, the last command for which this tab pressed Send. */
export class Ledger {
  private entry = { key: randomId(), pressed: null as string | null };
  private stored = false;

  /** A ledger that was lost comes back under a new key, so it never vouches for what it did not see. */
  read(): { key: string; pressed: string | null } {
    // Read each time: another page in this tab may have written while we were in the back/forward cache.
    const [key, pressed] = readTabValue("ledger")?.split(" ") ?? [];
    if (key) this.entry = { key, pressed: pressed || null };
    else if (!this.stored) this.note(this.entry.pressed);
    return this.entry;
  }

  /** Must be called in the same task as the press. */
  note(pressed: string | null): void {
    this.entry = { ...this.entry, pressed };
    this.stored = writeTabValue("ledger", `${this.entry.key} ${pressed ?? ""}`);
  }
}
