import { understandsAny } from "./self-check";
import type { SheetPage } from "./sheet-page";

/** A sheet may take this long to be drawn. */
const patienceMs = 6000;

/** Notices a page that should have rolls and has none that are understood, as after a redesign. */
export class Silence {
  isNoticed = false;
  /** The address on which a roll has been understood. */
  private heardAt: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly page: SheetPage,
    private readonly changed: () => void,
  ) {}

  /** `isNewSheet` has it look at once, so that a page which works sets no timer going. */
  pageChanged(isNewSheet: boolean): void {
    if (isNewSheet || (this.isNoticed && !this.isExpected)) this.look(false);
    if (this.isExpected) this.timer ??= setTimeout(() => this.look(true), this.isNoticed ? 500 : patienceMs);
  }

  private get isExpected(): boolean {
    return this.heardAt !== location.pathname && !!this.page.adapter.rollPages?.test(location.pathname);
  }

  private look(hasWaited: boolean): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isExpected && understandsAny(this.page)) this.heardAt = location.pathname;
    const isNoticed = this.isExpected && (hasWaited || this.isNoticed);
    if (isNoticed === this.isNoticed) return;
    this.isNoticed = isNoticed;
    this.changed();
  }
}
