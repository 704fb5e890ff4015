import type { Action } from "../../src/action";
import { combineModes } from "../../src/advantage";
import { reasonOf } from "../../src/refusal";
import type { Reading, SheetAdapter } from "./adapter";
import { Control, type Choices } from "./control/control";
import { Notices } from "./control/notices";
import { Overlay } from "./control/overlay";
import { answerDiagnostics } from "./diagnostics";
import { all, ours } from "./dom";
import { cutOff, onNudge } from "./extension";
import { modeOfKeys } from "./keys";
import { takeOver } from "./lifetime";
import { OfferButtons } from "./offer-buttons";
import { Outbox } from "./outbox";
import { matchesWithin, watchPage, type PageChange } from "./page-watcher";
import { onPersonsClick } from "./presses";
import { readTabValue, writeTabValue } from "./tab-storage";

/** Drawing waits this long, so that it never competes with a roll on its way. */
const drawDelayMs = 25;

/** Does the listening, the keys, the notices and the shutdown for any site's adapter. */
class SheetRunner {
  private readonly overlay = new Overlay();
  private readonly outbox = new Outbox(() => this.drawSoon());
  private readonly buttons: OfferButtons;
  private choices: Choices = {
    mode: undefined,
    paused: readTabValue("paused") !== null,
    open: false,
    left: readTabValue("left") !== null,
  };
  /** An element that proves that a sheet is on the page. */
  private sheet: Element | null | undefined;
  private drawing = false;

  constructor(
    private readonly adapter: SheetAdapter,
    private readonly life: AbortController,
  ) {
    this.buttons = new OfferButtons(adapter.offerRules);
  }

  start(): void {
    const { signal } = this.life;
    // An older version that the browser has killed leaves its elements behind.
    for (const leftover of all(document, `[${ours}]`)) leftover.remove();
    signal.addEventListener("abort", () => {
      this.buttons.removeAll();
      this.overlay.hide();
    });
    answerDiagnostics(this.adapter.site, this.adapter.selectors, signal, () => ({
      facts: { sheetFound: !!this.sheet, paused: this.choices.paused },
      failures: this.outbox.failures,
    }));
    onPersonsClick(signal, (event, target) => this.clicked(event, target));
    watchPage(signal, (change) => this.pageChanged(change));
    onNudge("sheet", signal, this.outbox.refresh);
    window.addEventListener("pageshow", ({ persisted }) => persisted && this.outbox.refresh(), { signal });
    this.pageChanged({ added: [...document.children], touched: [] });
  }

  private clicked(event: MouseEvent, target: Element): void {
    if (this.choices.paused) return;
    const offer = this.buttons.offerAt(target);
    const reading = offer ?? this.adapter.read(target);
    if (!reading) return;
    const taken = cutOff() ? this.standDown(reading) : this.send(reading, event);
    if (offer || (taken && !reading.sharedWithSite)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }

  /** The extension was updated or turned off, and no successor has come. The site gets its clicks back. */
  private standDown({ label }: Reading): false {
    this.life.abort();
    const reason = "Dicewire was updated or turned off. Reload this page and your Roll20 tab.";
    const notice = { id: "", state: "failed", label, reason } as const;
    this.overlay.show(<Notices notices={[notice]} dismiss={() => this.overlay.hide()} />);
    return false;
  }

  private send(reading: Reading, event: MouseEvent): boolean {
    try {
      // What the control showed at the click binds the roll, whatever the setting is when it arrives.
      const hidden = event.altKey || this.outbox.view?.audience === "gm";
      this.outbox.send(this.withMode(reading.action(), event), hidden);
      return true;
    } catch (error) {
      this.outbox.fail(reading.label, reasonOf(error));
      return false;
    }
  }

  /** A key speaks for this click alone, so it overrides what is set on the control and on the site. */
  private withMode(action: Action, event: MouseEvent): Action {
    if (action.kind === "card") return action;
    return {
      ...action,
      mode: modeOfKeys(event, this.adapter.shift) ?? combineModes([this.choices.mode, action.mode]),
    };
  }

  private pageChanged(change: PageChange): void {
    if (!this.choices.paused) this.buttons.update(change);
    const before = this.sheet;
    if (!before?.isConnected) {
      const { presence } = this.adapter;
      this.sheet = change.added.flatMap((root) => matchesWithin(root, presence))[0];
      if (before) this.sheet ??= document.querySelector(presence);
    }
    if (this.sheet !== before || (this.sheet && !this.overlay.host.isConnected)) this.drawSoon();
    if (!this.sheet || (this.sheet === before && !change.touched.some((part) => this.sheet?.contains(part))))
      return;
    const character = this.adapter.character();
    if (before && character === this.outbox.character) return;
    this.outbox.character = character;
    this.outbox.refresh();
  }

  private choose(change: Partial<Choices>): void {
    this.choices = { ...this.choices, ...change };
    for (const key of ["paused", "left"] as const) writeTabValue(key, this.choices[key] ? "yes" : null);
    if (change.paused !== undefined) {
      if (change.paused) this.buttons.removeAll();
      else this.buttons.update({ added: [...document.children], touched: [] });
    }
    this.draw();
  }

  private drawSoon(): void {
    if (this.drawing) return;
    this.drawing = true;
    setTimeout(() => {
      this.drawing = false;
      this.draw();
    }, drawDelayMs);
  }

  private draw(): void {
    const { outbox, choices, adapter } = this;
    if (this.life.signal.aborted) return;
    if (!this.sheet && outbox.notices.size === 0) return this.overlay.hide();
    this.overlay.show(
      <Control
        outbox={outbox}
        choices={choices}
        shift={adapter.shift}
        choose={(change) => this.choose(change)}
      />,
      choices.left,
    );
  }
}

export function runSheet(adapter: SheetAdapter): void {
  const life = takeOver();
  if (life) new SheetRunner(adapter, life).start();
}
