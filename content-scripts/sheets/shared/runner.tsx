import type { Mode, RollAction, SheetAction } from "../../../src/actions/action";
import { combineModes } from "../../../src/actions/advantage";
import type { ShownOnPage } from "../../../src/actions/party";
import { ifReadable } from "../../../src/base/refusal";
import { isSelectionMonsters } from "../../../src/protocol/messaging";
import { answerDiagnostics } from "../../shared/diagnostics";
import { ask, cutOff, onMessage, onNudge, wakeOnReturn } from "../../shared/extension";
import { takeOver } from "../../shared/lifetime";
import { readTabValue, writeTabValue } from "../../shared/tab-storage";
import type { Roller, SheetAdapter } from "./adapter";
import { isSecret, sendReading } from "./clicks";
import { Control, type Choices } from "./control/control";
import type { Want } from "./control/many-rolls";
import { Notices } from "./control/notices";
import { Overlay } from "./control/overlay";
import { all, ours } from "./dom";
import { modeOfKeys, opposite } from "./keys";
import { OfferButtons } from "./offer-buttons";
import { Outbox } from "./outbox";
import { matchesWithin, watchPage, type PageChange } from "./page-watcher";
import { keepFromSite, onPersonsClick, watchLongPresses, withholdPresses } from "./presses";
import { ProfileKeeper } from "./profile-keeper";
import { showTurnInTitle } from "./title";

/** Drawing waits this long, so that it never competes with a roll on its way. */
const drawDelayMs = 25;

const wholePage = (): PageChange => ({ added: [...document.children], touched: [] });

/** Does the listening, the keys, the notices and the shutdown for any site's adapter. */
export class SheetRunner {
  private readonly overlay = new Overlay();
  readonly outbox = new Outbox(() => this.drawSoon());
  private readonly buttons: OfferButtons;
  private readonly profiles: ProfileKeeper;
  choices: Choices = { mode: undefined, paused: readTabValue("paused") !== null, open: false };
  /** An element that proves that a sheet is on the page. */
  private sheet: Element | undefined;
  private path = "";
  private drawing = false;
  /** For a page that has sent rolls but shows no sheet that we know. */
  alwaysShown = false;
  onPause: ((isPaused: boolean) => void) | undefined;
  private rolls: RollAction[] = [];
  private wasLongPress: (click: Event) => boolean = () => false;

  constructor(
    private readonly adapter: SheetAdapter,
    readonly life: AbortController,
  ) {
    this.buttons = new OfferButtons(adapter.offerRules);
    this.profiles = new ProfileKeeper(adapter, this.outbox, life.signal, (element = this.sheet) => {
      if (element && !life.signal.aborted && !cutOff())
        this.profiles.note(this.identified(adapter.roller(element), element), element);
    });
  }

  start(): void {
    const { signal } = this.life;
    // An older version that the browser has killed leaves its elements behind.
    for (const leftover of all(document, `[${ours}]`)) leftover.remove();
    signal.addEventListener("abort", () => {
      this.buttons.removeAll();
      this.overlay.hide();
      showTurnInTitle(false);
    });
    answerDiagnostics(this.adapter, signal, () => ({
      facts: { sheetFound: !!this.sheet, paused: this.choices.paused },
      failures: this.outbox.failures,
    }));
    onPersonsClick(signal, (event, target) => this.clicked(event, target));
    if (this.adapter.rollsOnPress) {
      withholdPresses(signal, (target, event) => this.wouldTake(target, event));
      this.wasLongPress = watchLongPresses(signal);
    }
    onMessage(isSelectionMonsters, signal, () => this.isSelectionMonsters());
    wakeOnReturn(() => (!!this.sheet || this.alwaysShown) && !this.choices.paused, signal);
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

  private get shift(): Mode {
    return this.outbox.view?.keysSwapped ? opposite(this.adapter.shift) : this.adapter.shift;
  }

  private wouldTake(target: Element, { altKey = false }: Partial<MouseEvent>): boolean {
    if (this.choices.paused) return false;
    if (this.buttons.offerAt(target)) return true;
    const reading = this.adapter.read(target);
    return !!reading && (isSecret(reading, altKey, this.outbox) || !!ifReadable(() => reading.action()));
  }

  clicked(event: MouseEvent | KeyboardEvent, target: Element): void {
    if (this.choices.paused) return;

    this.profiles.clicked(target);
    const [spell, { view }] = [this.adapter.spellCastAt?.(target), this.outbox];
    if (spell && view?.character) this.outbox.set(spell, "offerEffect", { ...view.character.who, spell });
    const offer = this.buttons.offerAt(target);
    const reading = offer ?? this.adapter.read(target);
    if (!reading || (reading.sitesOwn && !event.altKey)) return;
    const intent = {
      keyMode: modeOfKeys(event, this.shift),
      controlMode: this.choices.mode,
      altKey: event.altKey,
      identified: (action: SheetAction) => {
        const identified = this.identified(action, target);
        this.profiles.note(identified, target);
        return identified;
      },
    };
    this.overlay.avoided = target;
    this.choices.hint = undefined;
    const opensSitesMenu = !offer && this.wasLongPress(event);
    const taken =
      opensSitesMenu ||
      (cutOff() ? this.standDown(reading.label) : sendReading(reading, intent, this.outbox));
    if (reading.keptFromSite || (taken && !reading.sharedWithSite)) keepFromSite(event);
  }

  /** On a page that shows no character, all of the text is the monster's, its lair's included. */
  private isSelectionMonsters(): boolean {
    const { anchorNode = null } = getSelection() ?? {};
    const start = anchorNode instanceof Element ? anchorNode : anchorNode?.parentElement;
    return !!start?.closest(this.adapter.monsters) || !!this.adapter.roller().monster;
  }

  /** The extension was updated or turned off, and no successor has come. The site gets its clicks back. */
  standDown(label: string): false {
    this.life.abort();
    const reason = "Dicewire was updated or turned off. Reload this page and your game's tab.";
    const notice = { id: "", state: "failed", label, reason } as const;
    this.overlay.show(<Notices notices={[notice]} dismiss={() => this.overlay.hide()} />);
    return false;
  }

  private identified<Whose extends Roller>(whose: Whose, element: Element): Whose {
    return whose.monster ? whose : { ...whose, ...this.adapter.identify(element, whose.character) };
  }

  private pageChanged(change: PageChange): void {
    if (!this.choices.paused) this.buttons.update(change);
    const before = this.sheet;
    const sheet = (this.sheet = before?.isConnected ? before : this.findSheet(change));
    const wasSweptAway = sheet && !this.overlay.host.isConnected;
    if (sheet !== before || wasSweptAway) this.drawSoon();
    if (!sheet) return;
    this.profiles.pageChanged(change);
    const nameMayDiffer = sheet !== before || change.touched.some((part) => sheet.contains(part));
    // Between namesakes only the address changes.
    if (nameMayDiffer || this.path !== location.pathname) this.followCharacter(sheet, !before);
  }

  /** Only a sheet that has just gone is worth a search of the whole page, for another that was there already. */
  private findSheet({ added }: PageChange): Element | undefined {
    const { presence } = this.adapter;
    const [fresh] = added.flatMap((root) => matchesWithin(root, presence));
    return fresh ?? (this.sheet && document.querySelector(presence)) ?? undefined;
  }

  private followCharacter(sheet: Element, isFirst: boolean): void {
    this.path = location.pathname;
    const [roller, before] = [this.identified(this.adapter.roller(), sheet), this.outbox.roller];
    if (!isFirst && roller.character === before.character && roller.sheetId === before.sheetId) return;
    this.outbox.roller = roller;
    if (this.adapter.profile) this.profiles.readSoon();
    this.outbox.refresh();
  }

  /** Every roll that the page shows now. A button that whispers by itself is left out, as a menu would not. */
  private rollsOnPage(): ShownOnPage[] {
    const sheets = all(document, this.adapter.sheets);
    return all(document, `${this.adapter.rollButtons}, button[${ours}]`).flatMap((button) => {
      const reading = this.buttons.offerAt(button) ?? this.adapter.read(button);
      const action = ifReadable(() => (reading?.hidden?.() ? undefined : reading?.action()));
      if (!action || action.kind === "card") return [];
      const place = sheets.findLastIndex((one) => one.contains(button));
      return {
        ...this.identified(action, button),
        place,
        spell: undefined,
        damage: undefined,
        otherDamage: undefined,
        buttons: undefined,
      };
    });
  }

  private postMany(label: string, want: Want): void {
    const [rolls, { hidden }, { mode }] = [this.rollsOnPage(), this.outbox, this.choices];
    this.outbox.track(label, hidden, (id) =>
      ask("postMany", { id, rolls, hidden, want: { ...want, ...(want.card === "group" && { mode }) } }),
    );
  }

  private rollSave(concentration: number): void {
    const { outbox } = this;
    const save = this.rollsOnPage().find(
      ({ kind, ability, character }) =>
        kind === "save" && ability === "Constitution" && character === outbox.roller.character,
    );
    if (!save) return outbox.fail("Constitution save", "Open the tab that shows it.");
    const mode = combineModes([save.mode, this.choices.mode]);
    outbox.send({ ...save, mode, concentration, note: `Concentration, DC ${concentration}` }, false);
  }

  private choose(change: Partial<Choices>): void {
    this.choices = { ...this.choices, ...change };
    writeTabValue("paused", this.choices.paused ? "yes" : null);
    if (change.paused !== undefined) {
      this.onPause?.(change.paused);
      if (change.paused) this.buttons.removeAll();
      else this.buttons.update(wholePage());
    }
    if (change.open) this.rolls = this.rollsOnPage();
    this.draw();
  }

  private hintOnce(): void {
    const character = this.outbox.view?.character;
    if (!character?.needsFeatures || character.hinted || document.hidden) return;
    character.hinted = true;
    this.choices.hint = this.adapter.profile?.featuresTab;
    this.outbox.set("Dicewire", "hinted", character.who);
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
    const { outbox, choices } = this;
    if (outbox.forbidden) this.life.abort();
    if (this.life.signal.aborted) return;
    showTurnInTitle(!!this.sheet && !choices.paused && outbox.view?.character?.turn?.isOwn);
    if (!this.sheet && !this.alwaysShown && outbox.notices.size === 0 && !outbox.asking)
      return this.overlay.hide();
    this.hintOnce();
    this.overlay.show(
      <Control
        outbox={outbox}
        choices={choices}
        shift={this.shift}
        choose={(change) => this.choose(change)}
        rolls={this.rolls}
        rollSave={(difficulty) => this.rollSave(difficulty)}
        post={(label, want) => this.postMany(label, want)}
      />,
      choices.place ?? outbox.view?.place,
    );
  }
}

export function runSheet(adapter: SheetAdapter): SheetRunner | undefined {
  const life = takeOver();
  const runner = life && new SheetRunner(adapter, life);
  runner?.start();
  return runner;
}
