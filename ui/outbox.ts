import type { Action } from "../src/actions/action";
import { keyOf, whoOf, type Identity, type Roller } from "../src/actions/identity";
import { limits } from "../src/base/limits";
import { oneAtATime } from "../src/base/one-at-a-time";
import { reasonOf } from "../src/base/refusal";
import { randomId, shorten } from "../src/base/text";
import type { PageCheck } from "../src/checks/findings";
import type { Audience } from "../src/delivery/audience";
import { isDone } from "../src/delivery/done";
import { withoutUserText } from "../src/protocol/diagnostics";
import type { Reply, RequestOf, RequestType } from "../src/protocol/messages";
import { Forbidden, NoAnswer } from "../src/protocol/messaging";
import type { SheetView, Status, Typed } from "../src/protocol/views";
import type { Answers, Question } from "../src/reading/macro/questions";
import type { RelayLink, RollRequest } from "./character/link";
import { copyText } from "./clipboard";
import { ask, cutOff } from "./extension";
import { noteLostClick } from "./lost-clicks";

export interface Notice
  extends Pick<Status, "id" | "state" | "label">, Partial<Omit<Status, "id" | "state" | "label">> {
  /** The relay has it, and it is not finished. */
  followed?: boolean;
  /** For a click that could not be read: what its report is made from. */
  check?: () => PageCheck;
}

/** A macro or a sheet's button that waits for answers. */
interface Asking {
  name: string;
  questions: Question[];
  /** The answers that were refused, to be mended. */
  given?: Answers;
  answer(answers: Answers, onRefusal: () => void): void;
}

const deliveredShownMs = 10_000;
/** Drawing “Sending” any sooner would slow the start of a stopped worker, on which the roll waits. */
const workerStartMs = 200;
/** A safety net for a nudge that a stopped worker never sent. */
const recheckMs = 3000;

/** Sends this page's clicks to the relay in order, and keeps a truthful notice for each. */
export class Outbox<View extends SheetView = SheetView> implements RelayLink {
  readonly notices = new Map<string, Notice>();
  view: View | undefined;
  /** Why the relay gave no view. */
  problem: string | undefined;
  /** The user has turned Dicewire off for this site. */
  forbidden = false;
  roller: Identity = { character: "" };
  /** All that this page has rolled for, by key. Their prompts are shown here. */
  readonly others = new Map<string, Roller>();
  asking: Asking | undefined;
  /** What the relay said of the last change, until the next click. */
  news: string | undefined;
  /** The last few refusals, for diagnostics. */
  failures: string[] = [];
  readonly page = randomId();
  /** The latest click. Only it may take the clipboard, which holds one text, and only once. */
  private mayCopy: string | undefined;
  private sending: Promise<void> = Promise.resolve();
  private recheck: ReturnType<typeof setTimeout> | undefined;

  constructor(protected readonly changed: () => void) {}

  /** The relay's word on who sees a roll of the creature on show. */
  get seenBy(): Audience["to"] {
    return this.view?.seenBy[this.roller.monster ? "monster" : "character"] ?? "everyone";
  }

  /** What the control shows at the click binds the roll, whatever the setting is when it arrives. */
  get hidden(): boolean {
    return this.seenBy !== "everyone";
  }

  /** Where dice and lines go. On a sheet the relay decides that. */
  get campaign(): string | undefined {
    return undefined;
  }

  remember(who: Roller): void {
    if (who.character) this.others.set(keyOf(who), whoOf(who));
  }

  send(action: Action, hide: boolean, modes: Pick<RequestOf<"submit">, "keyMode" | "pageMode">): void {
    this.remember(this.roller);
    this.roller = (action.wildShape && action.owner) || whoOf(action);
    const hidden = hide || this.hidden;
    this.track(action.label, hidden, (id) => ask("submit", { id, action, hidden, ...modes }));
  }

  roll<Type extends RollRequest>(
    label: string,
    type: Type,
    body: Omit<RequestOf<Type>, "id" | "hidden">,
    altKey: boolean,
  ): void {
    const hidden = altKey || (this.hidden && keyOf(body) === keyOf(this.roller));
    this.track(label, hidden, (id) => ask(type, { ...body, id, hidden } as RequestOf<Type>));
  }

  runMacro(name: string, answers: Answers, hide: boolean): void {
    const { roller: who, campaign } = this;
    const hidden = hide || this.hidden;
    this.runLines(
      name,
      (id, given) => ask("runPinned", { id, name, ...who, answers: given, hidden, campaign }),
      answers,
      hidden,
    );
  }

  /** For a macro or a typed line, which may ask questions first and may queue several commands. */
  protected runLines(
    name: string,
    send: (id: string, answers: Answers) => Promise<Typed>,
    answers: Answers,
    hidden: boolean,
    onRefusal?: () => void,
  ): void {
    this.track(name, hidden, async (id) => {
      const { ids, questions, news } = await send(id, answers).catch((error) => {
        if (!(error instanceof NoAnswer)) onRefusal?.();
        throw error;
      });
      for (const other of ids.slice(1))
        this.notices.set(other, { id: other, state: "sending", label: name, followed: true });
      this.news = news;
      if (questions.length > 0)
        this.askFor({
          name,
          questions,
          answer: (more, askAgain) => this.runLines(name, send, [...answers, ...more], hidden, askAgain),
        });
      if (ids.length === 0) this.dismiss(id);
    });
  }

  tell(news: string | undefined, insteadOf = ""): void {
    this.notices.delete(insteadOf);
    this.news = news;
    this.changed();
  }

  askFor(asking: Outbox["asking"]): void {
    this.asking = asking;
    this.changed();
  }

  /** Shows a notice for a request that queues a command under the id it is given. */
  track(label: string, hidden: boolean, request: (id: string) => Promise<unknown>): string {
    const id = randomId();
    const notice: Notice = { id, state: "sending", label: shorten(label, 80), hidden };
    const refused = [...this.notices.values()].filter(
      (other) => other.state === "failed" && other.followed === undefined && other.label === notice.label,
    );
    this.notices.set(id, notice);
    this.news = undefined;
    // One at a time, so that a retry cannot be overtaken by the next click.
    this.sending = this.sending.then(async () => {
      try {
        const news = await request(id);
        // An answer in words stands for a request that has queued nothing.
        if (typeof news === "string") return this.tell(news, id);
        notice.followed = true;
        // An earlier refusal of this roll has been mended.
        for (const other of refused) this.notices.delete(other.id);
        this.mayCopy = id;
        this.recheckLater();
        this.changed();
      } catch (error) {
        const state = error instanceof NoAnswer ? "unconfirmed" : "failed";
        this.showFailure({ ...notice, state, reason: reasonOf(error) });
        if (cutOff()) noteLostClick();
      }
    });
    setTimeout(this.changed, workerStartMs);
    return id;
  }

  ask<Type extends RequestType>(type: Type, body: RequestOf<Type>): Promise<Reply<Type>> {
    const answer = this.sending.then(() => ask(type, body));
    this.sending = answer.then(this.refresh, () => {});
    return answer;
  }

  set<Type extends RequestType>(label: string, type: Type, body: RequestOf<Type>): void {
    this.ask(type, body).then(
      (news) => typeof news === "string" && this.tell(news),
      (error) => this.fail(label, reasonOf(error)),
    );
  }

  fail(label: string, reason: string, check?: Notice["check"]): void {
    this.showFailure({ id: randomId(), state: "failed", label: shorten(label, 80), reason, check });
  }

  private showFailure(notice: Notice): void {
    this.notices.set(notice.id, notice);
    this.failures = [...this.failures.slice(-4), withoutUserText(notice.reason ?? "")];
    this.changed();
  }

  dismiss(id: string): void {
    if (this.notices.delete(id)) this.changed();
  }

  /** Settles when all that has been asked so far is answered, and the view is as new as that. */
  async settled(): Promise<void> {
    await this.sending;
    await this.update();
  }

  protected load(ids: string[]): Promise<View> {
    const others = [...this.others.values()].slice(-limits.rowsPerCard);
    return ask("sheetView", {
      page: this.page,
      host: location.hostname,
      ...this.roller,
      ids,
      others,
    }) as Promise<View>;
  }

  readonly refresh = oneAtATime(() => this.update());

  private async update(): Promise<void> {
    const ids = [...this.notices.values()].flatMap(({ id, followed }) => (followed ? id : []));

    try {
      this.view = await this.load(ids);
      this.problem = undefined;
      const statuses = new Map(this.view.statuses.map((status) => [status.id, status]));
      for (const id of ids) if (!(await this.copied(statuses.get(id)))) this.follow(id, statuses.get(id));
    } catch (error) {
      this.problem = reasonOf(error);
      this.forbidden = error instanceof Forbidden;
    }
    this.recheckLater();
    this.changed();
  }

  private async copied(status: Status | undefined): Promise<boolean> {
    if (!status || status.id !== this.mayCopy) return false;
    this.mayCopy = undefined;
    if (!status.toCopy || !(await copyText(status.toCopy))) return false;
    await ask("copied", { id: status.id });
    return true;
  }

  private follow(id: string, status: Status | undefined): void {
    // No status means that the user has cleared the history.
    if (!status || status.state === "discarded") this.notices.delete(id);
    if (!status || !this.notices.has(id)) return;
    this.notices.set(id, { ...status, followed: !isDone(status) && status.state !== "failed" });
    if (isDone(status)) setTimeout(() => this.dismiss(id), deliveredShownMs * (status.reason ? 2 : 1));
  }

  private recheckLater(): void {
    clearTimeout(this.recheck);
    const moving = ({ state, followed }: Notice): unknown =>
      followed && (state === "waiting" || state === "sending");
    if (!this.problem && [...this.notices.values()].some(moving))
      this.recheck = setTimeout(this.refresh, recheckMs);
  }
}
