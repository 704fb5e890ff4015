import type { Mode } from "../../../../src/actions/parts";
import type { ShownOnPage } from "../../../../src/actions/party";
import { ask } from "../../../../ui/extension";
import { readTabValue, writeTabValue } from "../../../../ui/tab-storage";
import type { Gatherer } from "../gatherer";
import { opposite } from "../../../../ui/keys";
import type { Notice, Outbox } from "../../../../ui/outbox";
import { checkSheet } from "../self-check";
import type { SheetPage } from "../sheet-page";
import { showTurnInTitle } from "../title";
import { Control, type Choices } from "./control";
import type { Want } from "./many-rolls";
import { Notices } from "../../../../ui/notices";
import { Overlay } from "./overlay";

/** Drawing waits this long, so that it never competes with a roll on its way. */
const drawDelayMs = 25;

const modeKey = (): string => `mode:${location.pathname}`;

/** Keeps the control on the page, and what the player has set in it for this page alone. */
export class Presenter {
  readonly overlay = new Overlay();
  choices: Choices = { paused: readTabValue("paused") !== null, open: false };
  /** For a page that has sent rolls but shows no sheet that we know. */
  alwaysShown = false;
  private isDue = false;
  /** Those that the page showed when the player last came to the control. */
  private rolls: ShownOnPage[] = [];
  private spells: string[] = [];

  constructor(
    private readonly page: SheetPage,
    private readonly gatherer: Gatherer,
    private readonly outbox: Outbox,
    private readonly life: AbortController,
    private readonly onPause: (isPaused: boolean) => void,
  ) {
    life.signal.addEventListener("abort", () => {
      this.overlay.hide();
      showTurnInTitle(false);
    });
  }

  get shift(): Mode {
    const { shift } = this.page.adapter;
    return this.outbox.view?.keysSwapped ? opposite(shift) : shift;
  }

  /** On a page of monsters or of several characters, advantage is the page's. On a character's sheet it is that character's. */
  get pageMode(): Mode | undefined {
    return (["advantage", "disadvantage"] as const).find((mode) => mode === readTabValue(modeKey()));
  }

  drawSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    setTimeout(() => {
      this.isDue = false;
      this.draw();
    }, drawDelayMs);
  }

  /** For a script that has stopped: one last notice. */
  showAlone(notice: Notice): void {
    this.overlay.show(<Notices notices={[notice]} link={this.outbox} dismiss={() => this.overlay.hide()} />);
  }

  private choose(change: Partial<Choices>): void {
    this.choices = { ...this.choices, ...change };
    writeTabValue("paused", this.choices.paused ? "yes" : null);
    if (change.paused !== undefined) this.onPause(change.paused);
    if (change.open) [this.rolls, this.spells] = [this.page.rolls(), this.page.adapter.spells?.() ?? []];
    this.draw();
  }

  private setPageMode(mode: Mode | undefined): void {
    writeTabValue(modeKey(), mode ?? null);
    this.draw();
  }

  private postMany(label: string, want: Want): void {
    const rolls = this.page.rolls();
    const { outbox, pageMode: mode } = this;
    const { hidden } = outbox;
    for (const roll of rolls) outbox.remember(roll);
    outbox.track(label, hidden, (id) =>
      ask("postMany", { id, rolls, hidden, want: { ...want, ...(want.card === "group" && { mode }) } }),
    );
  }

  private hintOnce(): void {
    const character = this.outbox.view?.character;
    if (!character?.needsFeatures || character.hinted || document.hidden) return;
    character.hinted = true;
    this.choices.hint = this.page.adapter.profile?.featuresTab;
    this.outbox.set("Dicewire", "hinted", character.who);
  }

  private draw(): void {
    const { outbox, choices, page, gatherer } = this;
    if (outbox.forbidden) this.life.abort();
    if (this.life.signal.aborted) return;
    showTurnInTitle(!!page.sheet && !choices.paused && outbox.view?.character?.turn?.isOwn);
    const hasReason = page.sheet ?? (this.alwaysShown || gatherer.showsList || choices.isSilent);
    if (!hasReason && outbox.notices.size === 0 && !outbox.asking) return this.overlay.hide();
    this.hintOnce();
    this.overlay.show(
      <Control
        outbox={outbox}
        choices={choices}
        shift={this.shift}
        pageMode={this.pageMode}
        setPageMode={(mode) => this.setPageMode(mode)}
        choose={(change) => this.choose(change)}
        rolls={this.rolls}
        spells={this.spells}
        check={() => checkSheet(page)}
        addList={gatherer.showsList ? () => gatherer.addList() : undefined}
        keepAll={choices.open && gatherer.all.length > 0 ? () => gatherer.keepAll() : undefined}
        post={(label, want) => this.postMany(label, want)}
      />,
      choices.place ?? outbox.view?.place,
    );
  }
}
