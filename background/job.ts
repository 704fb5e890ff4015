import type { RequestType } from "../src/protocol/messages";
import type { Context } from "./context";
import type { Platform } from "./platform";

type Task = (context: Context) => unknown;

/** A game tab that is awake answers a nudge well within this. */
const pollWithinMs = 10;

function isPollNear({ store, tabs }: Context, platform: Platform): boolean {
  const [command] = store.queue.commands;
  return tabs.tables.some(
    ({ tab, ready, campaign }) => ready && campaign === command?.campaign && platform.hasPort(tab),
  );
}

/** One turn's work in the relay's line. */
export class Job {
  followWith: (next: Job | undefined) => void = () => {};
  private readonly next = new Promise<Job | undefined>((resolve) => (this.followWith = resolve));
  private answer: (reply: unknown) => void = () => {};
  /** Settles only for a poll that was carried out with the click before it. */
  readonly earlyReply = new Promise<unknown>((resolve) => (this.answer = resolve));

  constructor(
    private task: Task,
    private readonly type?: RequestType,
  ) {}

  async carryOut(context: Context, platform: Platform): Promise<unknown> {
    if (this.type !== "submit" || context.store.queue.commands.length > 0) return this.task(context);
    // If anything fails nothing is kept, and each request meets its own trouble in its own turn.
    return this.withItsPoll(context, platform).catch(() => this.task(context));
  }

  /** A lone click and the poll that it has asked for share one write. Neither is answered before that. */
  private async withItsPoll(context: Context, platform: Platform): Promise<void> {
    const joined = await context.store.inOneWrite(async () => {
      await this.task(context);
      const poll = isPollNear(context, platform) && (await this.nextIfPoll(platform));
      return poll && { poll, reply: await poll.task({ ...context, now: platform.now() }) };
    });
    if (!joined) return;
    joined.poll.task = () => {};
    joined.poll.answer(joined.reply);
  }

  private async nextIfPoll(platform: Platform): Promise<Job | undefined> {
    const cancel = platform.after(pollWithinMs, () => this.followWith(undefined));
    const next = await this.next;
    cancel();
    return next?.type === "poll" ? next : undefined;
  }
}
