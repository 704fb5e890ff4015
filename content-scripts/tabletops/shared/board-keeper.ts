import { limits } from "../../../src/base/limits";
import { oneAtATime } from "../../../src/base/one-at-a-time";
import type { Orders, Reading, Report, Wanted } from "../../../src/tokens/reading";
import { ask } from "../../../ui/extension";
import { hear, inTrouble, tell, type Sight } from "./board-bridge";

/** In case the script in the page is replaced while it writes. */
const longestWriteMs = 30_000;
/** A game's parts load without an event, so it is looked at again, ever more rarely, until this long passes between looks. */
const lastRetryMs = 32_000;

/** Tells the relay what the game's tokens and tracker show, and carries out its writes. */
export class BoardKeeper {
  private wanted: Wanted = { characters: [], watched: [] };
  private sight: Sight | undefined;
  /** The last is kept once it is told. */
  private trackers: Report["trackers"] = [];
  private told = "";
  private writing: { batch: string | undefined; deadline: ReturnType<typeof setTimeout> } | undefined;
  private tried: string | undefined;
  private retry: { afterMs: number; timer?: ReturnType<typeof setTimeout> } = { afterMs: 250 };

  constructor(
    private readonly page: () => string,
    private readonly signal: AbortSignal,
  ) {
    hear("sight", signal, (sight) => (this.sight = sight));
    hear("changed", signal, () => this.reportIfChanged());
    hear("settled", signal, () => this.settled());
  }

  reportIfChanged(): void {
    if (this.summary(this.look()) !== this.told) this.report();
  }

  readonly report = oneAtATime(async () => {
    if (this.signal.aborted) return;
    const reading = this.look();
    const { trackers, tried } = this;
    const report: Report = {
      reading,
      cards: this.sight?.cards ?? [],
      trackers,
      tried,
      wanted: JSON.stringify(this.wanted),
      busy: !!this.writing,
    };
    this.told = this.summary(reading);
    try {
      const orders = await ask("board", { page: this.page(), report });
      this.trackers = this.trackers.slice(
        Math.max(0, this.trackers.indexOf(trackers.at(-1) as Report["trackers"][0])),
      );
      if (orders) this.obey(orders, reading);
    } catch {
      // The next poll tries again. Until then the sheet does not say that it is synced.
      this.told = "";
    }
  });

  private summary(reading: Reading): string {
    return JSON.stringify([this.page(), reading, this.sight?.cards, this.trackers.at(-1)?.serial]);
  }

  private look(): Reading {
    this.sight = undefined;
    tell("look", this.wanted);
    const { reading, tracker } =
      (this.sight as Sight | undefined) ??
      inTrouble("Reload the game's tab, so that Dicewire can reach its tokens.");
    const last = this.trackers.at(-1);
    if (tracker !== undefined && JSON.stringify(tracker) !== JSON.stringify(last?.tracker))
      this.trackers = [
        ...this.trackers.slice(1 - limits.trackerRows),
        { serial: (last?.serial ?? 0) + 1, tracker },
      ];
    if (reading.trouble && !this.retry.timer && this.retry.afterMs <= lastRetryMs) this.lookAgainLater();
    return reading;
  }

  private lookAgainLater(): void {
    const { afterMs } = this.retry;
    this.retry.timer = setTimeout(() => {
      this.retry = { afterMs: afterMs * 2 };
      if (!this.signal.aborted) this.reportIfChanged();
    }, afterMs);
  }

  private obey({ wanted, writes, entries, rows, batch }: Orders, told: Reading): void {
    const hasMoved =
      writes.length > 0 && JSON.stringify(this.look().candidates) !== JSON.stringify(told.candidates);
    if ((writes.length + entries.length > 0 || rows) && !hasMoved && !this.signal.aborted) {
      this.writing = { batch, deadline: setTimeout(() => this.settled(), longestWriteMs) };
      tell("write", { writes, entries, rows });
    }
    const wantsOther = JSON.stringify(wanted) !== JSON.stringify(this.wanted);
    this.wanted = wanted;
    // Writes that were decided on an older reading could overwrite what the table has changed since.
    if (hasMoved || wantsOther) this.report();
  }

  private settled(): void {
    if (!this.writing) return;
    clearTimeout(this.writing.deadline);
    this.tried = this.writing.batch;
    this.writing = undefined;
    this.report();
  }
}
