import { oneAtATime } from "../../../src/base/one-at-a-time";
import { randomId } from "../../../src/base/text";
import { checkPage } from "../../../src/checks/findings";
import type { RequestOf } from "../../../src/protocol/messages";
import { Forbidden } from "../../../src/protocol/messaging";
import { guardPresses } from "../../../ui/presses";
import { answerDiagnostics } from "../../shared/diagnostics";
import { ask, cutOff, onMessage, onNudge } from "../../../ui/extension";
import type { Courier, GameAdapter, GameDescription } from "./adapter";
import { BoardKeeper } from "./board-keeper";
import { ChatButtons } from "./chat-buttons";
import type { DeckDock } from "../../shared/deck-dock";
import { Ledger } from "./ledger";
import { checkGame } from "./self-check";

/** A safety net only, and slow enough to let the worker sleep. */
const slowPollMs = 60_000;
/** While the game starts, some of what we wait for changes no node. */
const startingCheckMs = 1000;

/** The game tab's side of delivery: announce the game, poll, post, report. */
export class GameTab {
  private readonly ledger = new Ledger();
  private readonly adapter: GameAdapter;
  private readonly buttons = new ChatButtons(() => this.page);
  private readonly board: BoardKeeper | undefined;
  /** Changes when the page is put away, which voids any command still on its way here. */
  private page = randomId();
  private reporting: Promise<unknown> = Promise.resolve();
  /** What the relay was last told. */
  private told = "";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly life: AbortController,
    adapterFor: (courier: Courier) => GameAdapter,
    private readonly dock?: Pick<DeckDock, "follow" | "key">,
  ) {
    this.adapter = adapterFor({
      ledger: this.ledger,
      report: (report) => this.report(report),
      buttonRolled: (mark) => this.buttons.rolled(mark),
      changed: () => this.pollIfChanged(),
    });
    this.board = this.adapter.hasBoard ? new BoardKeeper(() => this.page, life.signal) : undefined;
  }

  start(): void {
    const { signal } = this.life;
    onNudge("tabletop", signal, () => {
      this.adapter.checkDeadline();
      this.poll();
    });
    onMessage("board", signal, () => {
      this.board?.report();
      return true;
    });
    for (const type of ["visibilitychange", "resume"]) {
      document.addEventListener(type, () => (type === "resume" || !document.hidden) && this.poll(), {
        signal,
      });
    }
    window.addEventListener("pageshow", ({ persisted }) => persisted && this.poll(), { signal });
    const markAt = ({ target }: Event): string | undefined =>
      target instanceof Element ? this.adapter.buttonAt(target) : undefined;
    guardPresses(window, { signal, applies: (event) => !!markAt(event) });
    window.addEventListener("click", (event) => this.buttons.clicked(event, markAt(event)), {
      capture: true,
      signal,
    });
    window.addEventListener("pagehide", () => this.leave(), { signal });
    answerDiagnostics(this.adapter, signal, () => ({ facts: this.adapter.facts(), failures: [] }));
    onMessage(checkPage, signal, () => checkGame(this.adapter));
    const observer = new MutationObserver((records) => this.pageChanged(records));
    if (this.adapter.pageChanged) observer.observe(document, { childList: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
    this.poll();
  }

  private pageChanged(records: MutationRecord[]): void {
    this.adapter.pageChanged?.(records);
    this.pollIfChanged();
  }

  private pollIfChanged(): void {
    if (this.adapter.summary() !== this.told) this.poll();
  }

  private readonly poll = oneAtATime(async () => {
    let ready = false;
    try {
      ready = await this.pollOnce();
    } catch (error) {
      // The user has turned this site off. Other troubles are shown on the sheet and in the popup, and the timer tries again.
      if (error instanceof Forbidden) this.life.abort();
    }
    clearTimeout(this.timer);
    // The notice on the sheet asks for the reload; here there is nothing left to do.
    if (cutOff()) this.life.abort();
    if (this.life.signal.aborted) return;
    const starting = !ready && performance.now() < slowPollMs * 2;
    this.timer = setTimeout(this.poll, starting ? startingCheckMs : slowPollMs);
  });

  private describe(): GameDescription | undefined {
    this.told = this.adapter.summary();
    return this.adapter.describe();
  }

  private async pollOnce(): Promise<boolean> {
    await this.reporting;
    const first = !this.life.signal.aborted && this.describe();
    if (!first) return false;
    let { page } = this;
    let game = first;
    const { delivery, watches, outdated, deck } = await ask("poll", (repeat) => {
      page = this.page;
      if (repeat) game = this.describe() ?? game;
      return { ...game, page, deckKey: this.dock?.key, ledger: this.ledger.read() };
    });
    this.adapter.watch(watches);
    this.buttons.outdated = outdated;
    if (delivery) {
      // If it is not pressed here, the next poll's ledger gives it back to the queue.
      if (page === this.page && Date.now() <= delivery.pressBy) await this.adapter.post(delivery);
      this.poll();
    } else {
      this.board?.reportIfChanged();
      this.dock?.follow(deck);
    }
    return game.ready;
  }

  private report(report: RequestOf<"report">): void {
    // A report that never arrives leaves its command unconfirmed, and the relay has us look again.
    this.reporting = this.reporting.then(() => ask("report", report)).catch(() => {});
  }

  private leave(): void {
    ask("leave", { page: this.page, ledger: this.ledger.read() }).catch(() => {});
    this.page = randomId();
  }
}
