import type { Roller } from "../../../src/actions/identity";
import { isEqual } from "../../../src/base/equal";
import type { Health } from "../../../src/creatures/health";
import type { Profile } from "../../../src/creatures/profile";
import type { Outbox } from "../../../ui/outbox";
import type { ActionsIn, SheetAdapter } from "./adapter";
import type { PageChange } from "./page-watcher";

/** A tab is drawn in several steps, and only the last is worth reading. */
const settleMs = 100;

/** Tells the relay what the sheet shows of its character, when that has changed, and always ahead of a click. */
export class ProfileKeeper {
  /** It runs while what was last read may be out of date. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  private who = "";
  private readonly told = new Map<string, string>();
  /** What the builder showed last, while it is open. */
  private built: Profile | undefined;
  /** A number is half typed. */
  private isTyping = false;
  /** The field that was last edited, which on a page of several sheets tells whose to read. */
  private edited: Element | undefined;

  constructor(
    private readonly adapter: SheetAdapter,
    private readonly outbox: Outbox,
    signal: AbortSignal,
    /** Calls `note` for the sheet that holds `element`, or else for the page's first. */
    private readonly noteSheet: (element?: Element) => void,
  ) {
    const edited = ({ type, target }: Event): void => {
      if (!adapter.profile || !(target as Element).matches?.("input[type=number], select")) return;
      this.isTyping = type === "input";
      this.edited = target as Element;
      this.readSoon();
    };
    for (const type of ["input", "change", "focusout"])
      window.addEventListener(type, edited, { capture: true, signal });
  }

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
    const rebuilt = this.adapter.profile?.rebuiltBy(target);
    if (rebuilt) this.noteBuilder(rebuilt);
    if (
      this.adapter.profile &&
      target.closest("button[aria-pressed], [aria-checked], [data-testid^=tab-filter], i")
    )
      this.readSoon();
  }

  /** The sheet may come back without a load, and is then news even if it reads as before. */
  private noteBuilder(whose: Roller, profile?: Profile): void {
    this.told.clear();
    this.outbox.set("Reading the character", "noteBuilder", { ...whose, profile });
  }

  readSoon(): void {
    this.timer ??= setTimeout(() => {
      // A field that is taken out of the page does not always say that it has lost the focus.
      const edited = this.edited?.isConnected ? this.edited : undefined;
      this.isTyping &&= !!edited;
      if (edited) this.noteSheet(edited);
      this.noteSheet();
      this.timer = undefined;
    }, settleMs);
  }

  /** `actionsIn` is left out on the way of a click, which should not wait for every button to be read. */
  note({ character, sheetId, monster, owner }: Roller, element: Element, actionsIn?: ActionsIn): void {
    const who = `${sheetId} ${character}`;
    const reader = this.adapter.profile;
    // A familiar has a name of its own, and the page's classes are not its.
    const isOwn = !monster && !owner && character && this.adapter.identify(element, character);
    if (!isOwn || (who === this.who && !this.timer)) return;
    this.who = who;
    const isNews = (topic: string, shown: object): boolean =>
      this.told.get(topic + who) !== this.told.set(topic + who, JSON.stringify(shown)).get(topic + who);
    const built = reader?.inBuilder?.(element);
    if (built && !isEqual(built, this.built)) this.noteBuilder({ character }, built);
    this.built = built;
    const profile = reader?.read(element);
    const health = profile && !this.isTyping && reader?.health(element);
    const label = "Reading the character";
    if (profile && isNews("profile", profile))
      this.outbox.set(label, "noteProfile", { character, sheetId, profile });
    for (const { companion, showing } of (profile && actionsIn && reader?.showings(element, actionsIn)) ||
      []) {
      const whose = companion
        ? { character: companion, owner: { character, sheetId } }
        : { character, sheetId };
      // After a change of level, what is on the page is news even if it reads as before.
      if (isNews(`showing of ${companion}`, [profile, showing]))
        this.outbox.set(label, "noteSheet", { ...whose, showing });
    }
    const tellHealth = (whose: Roller, shown: Health): void =>
      this.outbox.set(label, "noteHealth", { ...whose, health: { ...shown, page: this.outbox.page } });
    if (health && isNews("health", health)) tellHealth({ character, sheetId }, health);
    for (const companion of (!this.isTyping && reader?.companions?.()) || [])
      if (isNews(`health of ${companion.character}`, companion.health))
        tellHealth({ character: companion.character, owner: { character, sheetId } }, companion.health);
  }
}
