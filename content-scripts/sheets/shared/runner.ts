import type { Action } from "../../../src/actions/action";
import { whoOf } from "../../../src/actions/identity";
import { ifReadable } from "../../../src/base/refusal";
import { randomId } from "../../../src/base/text";
import { checkPage } from "../../../src/checks/findings";
import { isSelectionMonsters } from "../../../src/protocol/messaging";
import { ask, cutOff, onMessage, onNudge, wakeOnReturn } from "../../../ui/extension";
import { modeOfKeys } from "../../../ui/keys";
import { noteLostClick, tellLostClicks } from "../../../ui/lost-clicks";
import { Outbox } from "../../../ui/outbox";
import { guardPresses, isHeldKey } from "../../../ui/presses";
import { answerDiagnostics } from "../../shared/diagnostics";
import { takeOver } from "../../shared/lifetime";
import type { SheetAdapter } from "./adapter";
import { nameFightOnButtons } from "./add-button";
import { isSecret, sendReading } from "./clicks";
import { Presenter } from "./control/presenter";
import { all, ours } from "./dom";
import { Gatherer } from "./gatherer";
import { watchPage, type PageChange } from "./page-watcher";
import { keepFromSite, onPersonsClick, watchLongPresses, withholdPresses } from "./presses";
import { ProfileKeeper } from "./profile-keeper";
import { checkSheet } from "./self-check";
import { SheetPage } from "./sheet-page";
import { Silence } from "./silence";

const wholePage = (): PageChange => ({ added: [...document.children], touched: [] });

/** Does the listening, the keys and the shutdown for any site's adapter. */
export class SheetRunner {
  readonly outbox: Outbox = new Outbox(() => {
    nameFightOnButtons(this.outbox.view?.gathering);
    this.control.drawSoon();
  });
  readonly control: Presenter;
  onPause: ((isPaused: boolean) => void) | undefined;
  private readonly page: SheetPage;
  private readonly profiles: ProfileKeeper;
  private readonly gatherer: Gatherer;
  private readonly silence: Silence;
  private path = "";
  private wasLongPress: (click: Event) => boolean = () => false;

  constructor(
    private readonly adapter: SheetAdapter,
    readonly life: AbortController,
  ) {
    const page = (this.page = new SheetPage(adapter));
    this.gatherer = new Gatherer(adapter.creatures, this.outbox);
    this.control = new Presenter(page, this.gatherer, this.outbox, life, (isPaused) => {
      this.onPause?.(isPaused);
      if (isPaused) this.removeButtons();
      else this.pageChanged(wholePage());
    });
    this.silence = new Silence(page, () => {
      this.control.choices.isSilent = this.silence.isNoticed;
      this.outbox.refresh();
    });
    this.profiles = new ProfileKeeper(adapter, this.outbox, life.signal, (element = page.sheet) => {
      if (!element || life.signal.aborted || cutOff()) return;
      this.profiles.note(page.rollerAt(element), element, this.isPaused ? undefined : page.actionsIn);
    });
  }

  get isPaused(): boolean {
    return this.control.choices.paused;
  }

  start(): void {
    const { signal } = this.life;
    const { page } = this;
    // An older version that the browser has killed leaves its elements behind.
    for (const leftover of all(document, `[${ours}]`)) leftover.remove();
    signal.addEventListener("abort", () => this.removeButtons());
    tellLostClicks((label, reason) => this.outbox.fail(label, reason));
    answerDiagnostics(this.adapter, signal, () => ({
      facts: { sheetFound: !!page.sheet, paused: this.isPaused },
      failures: this.outbox.failures,
    }));
    // Of a tab's frames, one that shows something answers for the page.
    onMessage(checkPage, signal, () =>
      window === top || page.sheet || this.control.alwaysShown ? checkSheet(page) : undefined,
    );
    guardPresses(window, { signal, applies: (event) => this.isGuarded(event) });
    onPersonsClick(signal, (event, target) => this.clicked(event, target));
    if (this.adapter.rollsOnPress) {
      withholdPresses(signal, (target, event) => this.wouldTake(target, event));
      this.wasLongPress = watchLongPresses(signal);
    }
    onMessage(isSelectionMonsters, signal, () => page.isSelectionMonsters());
    wakeOnReturn(() => (!!page.sheet || this.control.alwaysShown) && !this.isPaused, signal);
    onNudge("sheet", signal, this.outbox.refresh);
    window.addEventListener("pageshow", ({ persisted }) => persisted && this.outbox.refresh(), { signal });
    const watch = (): void => {
      watchPage(signal, (change) => this.pageChanged(change));
      this.pageChanged(wholePage());
    };
    if (this.adapter.waitsForPage && document.readyState === "loading")
      document.addEventListener("readystatechange", watch, { signal, once: true });
    else watch();
  }

  clicked(event: MouseEvent | KeyboardEvent, target: Element): void {
    const { page, control, outbox } = this;
    if (this.isPaused) return;
    if (this.gatherer.clicked(target)) return keepFromSite(event);
    this.profiles.clicked(target);
    this.noteCast(target, event.altKey);
    const reading = page.readingAt(target);
    if (!reading || (reading.sitesOwn && !event.altKey)) return;
    const intent = {
      keyMode: modeOfKeys(event, control.shift),
      pageMode: control.pageMode,
      altKey: event.altKey,
      check: () => checkSheet(page, target),
      identified: (action: Action) => {
        const identified = page.identified(action, target);
        this.profiles.note(identified, target);
        return identified;
      },
    };
    control.overlay.avoided = target;
    control.choices.hint = undefined;
    const opensSitesMenu = !page.buttons.offerAt(target) && this.wasLongPress(event);
    const taken =
      opensSitesMenu ||
      (cutOff()
        ? this.standDown(reading.label) || isSecret(reading, event.altKey, outbox)
        : sendReading(reading, intent, outbox));
    if (reading.keptFromSite || (taken && !reading.sharedWithSite)) keepFromSite(event);
  }

  /** The extension was updated or turned off, and no successor has come. The site gets its clicks back. */
  standDown(label: string): false {
    this.life.abort();
    noteLostClick();
    const reason = "Dicewire was updated or turned off. Reload this page and your game's tab.";
    this.control.showAlone({ id: "", state: "failed", label, reason });
    return false;
  }

  private removeButtons(): void {
    this.page.buttons.removeAll();
    this.gatherer.removeAll();
  }

  /** The site's own roll buttons count each click, as the site does, so that three quick clicks are three beams. */
  private isGuarded(event: Event): boolean {
    const { target } = event;
    if (!(target instanceof Element) || target === this.control.overlay.host) return false;
    return target.hasAttribute(ours) || (isHeldKey(event) && this.wouldTake(target, event));
  }

  private wouldTake(target: Element, { altKey = false }: Partial<MouseEvent>): boolean {
    if (this.isPaused) return false;
    if (this.page.buttons.offerAt(target)) return true;
    const reading = this.adapter.read(target);
    return !!reading && (isSecret(reading, altKey, this.outbox) || !!ifReadable(() => reading.action()));
  }

  private noteCast(target: Element, altKey: boolean): void {
    const cast = this.adapter.spellCastAt?.(target);
    const { outbox } = this;
    if (!cast?.spell || cutOff()) return;
    const request = { ...cast, ...this.page.rollerAt(target), hidden: altKey || outbox.hidden };
    if (outbox.view?.announceCasts === false)
      outbox.set(cast.spell, "noteCast", { ...request, id: randomId() });
    else outbox.track(`Casts ${cast.spell}`, request.hidden, (id) => ask("noteCast", { ...request, id }));
  }

  private pageChanged(change: PageChange): void {
    const { page, control } = this;
    const { showsList } = this.gatherer;
    if (!this.isPaused) for (const drawn of [page.buttons, this.gatherer]) drawn.update(change);
    if (showsList !== this.gatherer.showsList) this.outbox.refresh();
    const before = page.sheet;
    page.findSheet(change);
    const { sheet } = page;
    if (!this.isPaused) this.silence.pageChanged(!!sheet && sheet !== before);
    const wasSweptAway = sheet && !control.overlay.host.isConnected;
    if (sheet !== before || wasSweptAway) control.drawSoon();
    if (!sheet) return;
    this.profiles.pageChanged(change);
    const nameMayDiffer = sheet !== before || change.touched.some((part) => sheet.contains(part));
    // Between namesakes only the address changes.
    if (nameMayDiffer || this.path !== location.pathname) this.followCharacter(sheet, !before);
  }

  private followCharacter(sheet: Element, isFirst: boolean): void {
    const { outbox } = this;
    if (this.path !== location.pathname) outbox.others.clear();
    this.path = location.pathname;
    const roller = whoOf(this.page.identified(this.adapter.roller(), sheet));
    const before = outbox.roller;
    if (!isFirst && roller.character === before.character && roller.sheetId === before.sheetId) return;
    outbox.roller = roller;
    if (this.adapter.profile) this.profiles.readSoon();
    outbox.refresh();
  }
}

export function runSheet(adapter: SheetAdapter): SheetRunner | undefined {
  const life = takeOver();
  const runner = life && new SheetRunner(adapter, life);
  runner?.start();
  return runner;
}
