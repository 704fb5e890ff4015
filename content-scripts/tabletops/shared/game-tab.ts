import { oneAtATime } from "../../../src/base/one-at-a-time";
import { randomId } from "../../../src/base/text";
import type { PageReport } from "../../../src/protocol/diagnostics";
import type { Request } from "../../../src/protocol/messages";
import { answerDiagnostics } from "../../shared/diagnostics";
import { ask, cutOff, onNudge } from "../../shared/extension";
import {
  accountKey,
  findChatBox,
  isTalkingToSelf,
  playerName,
  speakerNames,
  type ChatBox,
} from "../roll20/chat-box";
import { identifyGame, type Game } from "../roll20/game";
import { lastMessageId } from "../roll20/log-messages";
import { Poster } from "../roll20/poster";
import { Readiness } from "../roll20/readiness";
import { selectors } from "../roll20/selectors";

/** A safety net only, and slow enough to let the worker sleep. */
const slowPollMs = 60_000;
/** While the game starts, some of what we wait for changes no node. */
const startingCheckMs = 1000;

/** The game tab's side of delivery: announce the game, poll, post, report. */
export class Tabletop {
  private readonly readiness = new Readiness();
  private readonly poster = new Poster((report) => this.report(report));
  /** Changes when the page is put away, which voids any command still on its way here. */
  private page = randomId();
  private reporting: Promise<unknown> = Promise.resolve();
  /** What the relay was last told. */
  private told = "";
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly life: AbortController) {}

  start(): void {
    const { signal } = this.life;
    onNudge("tabletop", signal, () => {
      this.poster.checkDeadline();
      this.poll();
    });
    for (const type of ["visibilitychange", "resume"]) {
      document.addEventListener(type, () => (type === "resume" || !document.hidden) && this.poll(), {
        signal,
      });
    }
    window.addEventListener("pageshow", ({ persisted }) => persisted && this.poll(), { signal });
    window.addEventListener("pagehide", () => this.leave(), { signal });
    answerDiagnostics("roll20", selectors, signal, () => ({ facts: this.facts(), failures: [] }));
    const observer = new MutationObserver((records) => this.pageChanged(records));
    observer.observe(document, { childList: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
    this.poll();
  }

  private facts(): PageReport["facts"] {
    const ready = !!this.readyBox();
    const id = identifyGame(ready)?.id;
    return {
      ready,
      knownBy: id?.startsWith("name:") ? "name" : id ? "id" : "nothing",
      talkingToSelf: isTalkingToSelf(),
    };
  }

  private readyBox(): ChatBox | undefined {
    const box = findChatBox();
    return box && this.readiness.isReady(box) ? box : undefined;
  }

  private pageChanged(records: MutationRecord[]): void {
    const box = this.readyBox();
    if (box && records.some(({ target }) => box.log.contains(target) || target.contains(box.log))) {
      this.poster.logChanged(box);
    }
    if (this.summary(box) !== this.told) this.poll();
  }

  /** Cheap enough for every change to the page, and different whenever the relay should hear from us. */
  private summary(box: ChatBox | undefined): string {
    return `${box?.speakers.length} ${document.title}`;
  }

  private readonly poll = oneAtATime(async () => {
    let ready = false;
    try {
      ready = await this.pollOnce();
    } catch {
      // The relay's troubles are shown on the sheet and in the popup. The timer tries again.
    }
    clearTimeout(this.timer);
    // The notice on the sheet asks for the reload; here there is nothing left to do.
    if (cutOff()) this.life.abort();
    if (this.life.signal.aborted) return;
    const starting = !ready && performance.now() < slowPollMs * 2;
    this.timer = setTimeout(this.poll, starting ? startingCheckMs : slowPollMs);
  });

  private describe({ hasFifthEdition, ...game }: Game): Request<"poll"> {
    const box = this.readyBox();
    this.told = this.summary(box);
    return {
      page: this.page,
      game,
      hasFifthEdition,
      ready: !!box,
      player: box && playerName(box),
      account: box && accountKey(box),
      speakers: box ? speakerNames(box) : [],
      lastMessage: box ? lastMessageId(box.log) : null,
      ledger: this.poster.ledger.read(),
    };
  }

  private async pollOnce(): Promise<boolean> {
    await this.reporting;
    if (this.life.signal.aborted) return false;
    const game = identifyGame(!!this.readyBox());
    if (!game) {
      this.told = this.summary(this.readyBox());
      return false;
    }
    let { page } = this;
    const { delivery, watches } = await ask("poll", () => {
      page = this.page;
      return this.describe(game);
    });
    const box = this.readyBox();
    if (box) this.poster.watch(box, watches);
    if (delivery) {
      // If it is not pressed here, the next poll's ledger gives it back to the queue.
      if (box && page === this.page && Date.now() <= delivery.pressBy) await this.poster.post(box, delivery);
      this.poll();
    }
    return !!box;
  }

  private report(report: Request<"report">): void {
    // A report that never arrives leaves its command unconfirmed, and the relay has us look again.
    this.reporting = this.reporting.then(() => ask("report", report)).catch(() => {});
  }

  private leave(): void {
    ask("leave", { page: this.page, ledger: this.poster.ledger.read() }).catch(() => {});
    this.page = randomId();
  }
}
