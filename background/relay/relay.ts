import { RateLimits } from "../../src/base/rate-limits";
import { reasonOf, Refusal } from "../../src/base/refusal";
import { dueAt } from "../../src/delivery/transitions";
import type { Documents } from "../../src/library/documents";
import type { Answer, Role } from "../../src/protocol/messages";
import { Forbidden, type Nudge } from "../../src/protocol/messaging";
import type { Context, Origin } from "../context";
import { closeHitsOfEarlierRun } from "../creatures/hits";
import { advance } from "../delivery/advance";
import { deadlines } from "../delivery/obstacles";
import { attentionCount } from "../delivery/statuses";
import { pauseEnds, startSends } from "../delivery/worker-sends";
import { Cards } from "../pages/cards";
import { Tabs, type Page } from "../pages/tabs";
import type { Reach } from "../pages/user-sites";
import type { Platform } from "../platform";
import { Bin } from "../storage/bin";
import { Store } from "../storage/store";
import { admit, deckOrigin } from "./gate";
import { handlers } from "./handlers";

type AnyHandler = (context: Context, request: unknown, origin: Origin) => unknown;

/** Sheets and the badge hear of changes this much later, so that they never compete with a delivery. */
const announceDelayMs = 30;

/** What the games' pages are to read and write depends on these. Each is replaced when it changes. */
function basisOfBoards({ store: { documents }, tabs }: Pick<Context, "store" | "tabs">): unknown[] {
  const { creatures, settings, effects, triggers, campaigns, boards, fights, chats, consent } = documents;
  return [
    creatures,
    settings,
    effects,
    triggers,
    campaigns,
    boards,
    fights,
    chats.flatMap(({ call }) => call?.id ?? []).join(),
    consent,
    tabs.sheets,
    tabs.revision,
  ];
}

const writesToTables = ({ fights, creatures }: Documents): boolean =>
  fights.some(({ run }) => run) ||
  creatures.some(({ isSynced, pendingInitiative }) => isSynced ?? pendingInitiative);

/** The only writer of stored state. It may be stopped at any moment, so it keeps nothing only in memory. */
export class Relay {
  private state: Promise<Pick<Context, "store" | "tabs">> | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  private readonly pageEvents = new RateLimits();
  private readonly bin: Bin;
  private readonly cards: Cards;
  private announced = "";
  private toldBoards: unknown[] | undefined;
  private announcing = false;
  private cancelWake = (): void => {};

  constructor(private readonly platform: Platform) {
    this.bin = new Bin(platform);
    this.cards = new Cards(platform);
  }

  async receive(message: unknown, role: Role | undefined, sender: Omit<Origin, "repeat">): Promise<Answer> {
    try {
      const { type, body, repeat } = admit(message, role);
      const handle = handlers[type] as AnyHandler;
      const value = await this.run((context) => {
        const origin = { ...sender, repeat };
        return handle(context, body, role === "deck" ? deckOrigin(origin, context) : origin);
      });
      return { ok: true, value };
    } catch (error) {
      const cause = error instanceof Forbidden ? "forbidden" : error instanceof Refusal ? undefined : "crash";
      return { ok: false, reason: reasonOf(error), ...(cause && { cause }) };
    }
  }

  /** Begins to read the stored state, so that it is there when the request that woke the worker arrives. */
  open(): Promise<Pick<Context, "store" | "tabs">> {
    const { platform } = this;
    return (this.state ??= Promise.all([Store.open(platform), Tabs.open(platform)]).then(
      ([store, tabs]) => ({ store, tabs }),
      (error) => {
        this.state = undefined;
        platform.setBadge("!");
        throw error;
      },
    ));
  }

  /** Catches up with the clock and refreshes the badge. */
  wake(): void {
    // Damage may have stopped waiting for its attack.
    this.inBackground(
      (context) => context.store.queue.commands.some(({ hit }) => hit) && context.nudgeTables(),
    );
  }

  /** What decides where scripts run. */
  reach(): Promise<Reach> {
    return this.run(({ store: { documents } }) => ({
      consent: documents.consent,
      hosts: documents.hosts,
      deckSites: documents.settings.siteDecks.map(({ pattern }) => pattern),
    }));
  }

  /** Its page is no sheet or game of ours any more. It may still show the deck. */
  tabTurnedOff(tab: number): void {
    this.inBackground(({ tabs }) => tabs.turnedOff(tab));
  }

  tabClosed(tab: number): void {
    this.inBackground(({ tabs }) => tabs.closed(tab));
  }

  private inBackground(task: (context: Context) => unknown): void {
    // Whatever went wrong here is reported by the next request that meets it.
    this.run(task).catch(() => {});
  }

  /** Runs tasks one at a time, so that no read ever overlaps a write. */
  private run<Result>(task: (context: Context) => Result | Promise<Result>): Promise<Result> {
    const result = this.turn.then(async () => {
      const context = await this.context();
      const games = context.tabs.revision;
      const { fights } = context.store.documents;
      try {
        // The storage reports a write that fails, and the next request tries again.
        await closeHitsOfEarlierRun(context).catch(() => {});
        await advance(context);
        return await task(context);
      } finally {
        await advance(context);
        // The storage reports a write that fails, and the command waits.
        await startSends(context, this.platform, (later) => this.inBackground(later)).catch(() => {});
        // Another tab of the same game may have to take over.
        if (context.tabs.revision !== games && context.store.queue.commands.length > 0) context.nudgeTables();
        // Before the answer, since a request that has its answer is not repeated to wake a stopped worker.
        if (context.store.documents.fights !== fights) this.tellBoards(context);
        this.announceSoon(context);
      }
    });
    this.turn = result.catch(() => {});
    return result;
  }

  private async context(): Promise<Context> {
    const { platform } = this;
    const { store, tabs } = await this.open();
    // The last worker may have stopped between a write and its nudge.
    this.toldBoards ??= writesToTables(store.documents) ? [] : basisOfBoards({ store, tabs });
    return {
      store,
      tabs,
      bin: this.bin,
      cards: this.cards,
      pageEvents: this.pageEvents,
      now: platform.now(),
      hostsChanged: platform.hostsChanged,
      startReader: platform.startReader,
      openDeck: platform.openDeck,
      openOptions: platform.openOptions,
      nudgeTables: () => this.nudge(tabs.tables, "tabletop"),
      nudgeBoards: () => this.nudge(tabs.tables, "board"),
    };
  }

  private nudge(pages: Page[], script: Nudge): void {
    for (const page of pages) {
      void this.platform.nudge(page.tab, script, page.frame).then((heard) => {
        if (!heard) this.inBackground(({ tabs }) => tabs.left(page));
      });
    }
  }

  private tellBoards(context: Context): void {
    const basis = basisOfBoards(context);
    if (basis.some((part, index) => part !== this.toldBoards?.[index])) context.nudgeBoards();
    this.toldBoards = basis;
  }

  private announceSoon(context: Context): void {
    if (this.announcing) return;
    this.announcing = true;
    this.platform.after(announceDelayMs, () => {
      this.announcing = false;
      this.announce({ ...context, now: this.platform.now() });
    });
  }

  private announce(context: Context): void {
    const { store, tabs } = context;
    const { problem, damaged } = store.storage;
    this.cancelWake();
    const due = Math.min(
      ...store.queue.commands.map(dueAt),
      ...tabs.graceEnds,
      ...deadlines(context),
      ...pauseEnds(context),
    );
    // A timer does not keep the worker alive. If it is stopped first, the next message catches up.
    const delay = Math.max(due - this.platform.now(), problem ? 1000 : 0);
    if (due < Infinity) this.cancelWake = this.platform.after(delay, () => this.wake());

    this.tellBoards(context);

    const attention = attentionCount(context);
    const revision = [
      store.revision,
      tabs.revision,
      this.cards.revision,
      problem,
      damaged.length,
      attention,
    ].join();
    if (revision === this.announced) return;
    this.announced = revision;
    this.platform.setBadge(
      problem || damaged.length > 0 || store.documents.consent === "awaited" ? "!" : String(attention || ""),
    );
    this.nudge(tabs.sheets, "sheet");
    this.nudge(tabs.decks, "deck");
    // The popup follows storage events, and a failed write makes none.
    if (problem) this.platform.session.set({ problemAt: this.platform.now() }).catch(() => {});
  }
}
