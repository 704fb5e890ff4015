import type { Roller, SheetAdapter } from "./adapter";
import type { Outbox } from "./outbox";
import type { PageChange } from "./page-watcher";

/** A tab is drawn in several steps, and only the last is worth reading. */
const settleMs = 100;

/** Tells the relay what the sheet shows of its character, when that has changed, and always ahead of a click. */
export class ProfileKeeper {
  /** It runs while what was last read may be out of date. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  private last = { who: "", told: "" };

  constructor(
    private readonly adapter: SheetAdapter,
    private readonly outbox: Outbox,
    /** Calls `note` for the page's first sheet. */
    private readonly noteFirst: () => void,
  ) {}

  pageChanged({ added, touched }: PageChange): void {
    const parts = this.adapter.profile?.parts;
    if (!parts || this.timer) return;
    if (
      [...added, ...touched].some((element) => element.closest(parts)) ||
      added.some((root) => root.querySelector(parts))
    )
      this.readSoon();
  }

  /** A switch may change only a class, which no observer of ours sees. */
  clicked(target: Element): void {
    if (this.adapter.profile && target.closest("button")?.matches("[aria-pressed]")) this.readSoon();
  }

  readSoon(): void {
    this.timer ??= setTimeout(() => {
      this.noteFirst();
      this.timer = undefined;
    }, settleMs);
  }

  note({ character, sheetId, monster }: Roller, element: Element): void {
    const who = `${sheetId} ${character}`;
    // A familiar has a name of its own, and the page's classes are not its.
    const isOwn = !monster && character && this.adapter.identify(element, character);
    if (!isOwn || (who === this.last.who && !this.timer)) return;
    const profile = this.adapter.profile?.read(element);
    const told = `${who} ${JSON.stringify(profile)}`;
    if (profile && told !== this.last.told)
      this.outbox.set("Reading the character", "noteProfile", { character, sheetId, profile });
    this.last = { who, told };
  }
}
