import { limits, timing } from "../../../src/base/limits";
import { oneLine, shorten } from "../../../src/base/text";
import type { RequestOf } from "../../../src/protocol/messages";
import type { Delivery } from "../../../src/protocol/poll-reply";
import type { Echo } from "../../../src/tabletops/roll20/echo";
import { Ledger } from "../shared/ledger";
import { isShown, isTalkingToSelf, pressSend, switchSpeaker, type ChatBox, type Press } from "./chat-box";
import { EchoWatcher, type ChatWatch } from "./echo-watcher";
import { isEmpty } from "./log-messages";
import { selectors } from "./selectors";
import { shownRolls } from "./shown-rolls";

type Report = RequestOf<"report">;
type ChatDelivery = Omit<Delivery, "receipt"> & { echo: Echo };

interface Attempt {
  delivery: ChatDelivery;
  press: Press;
  /** The errors that have been looked at. */
  seen: Set<Element>;
  /** An error that is known to be about this send. */
  error?: string;
  awaits?: Report["awaits"];
  deadline: number;
  timer?: ReturnType<typeof setTimeout>;
  end(): void;
}

/** How long a command that shows nothing gets to raise an error. */
const silenceMs = 500;
/** Text that stays in the box this long, with no echo, was not sent. */
const ignoredAfterMs = 3000;
const boxCheckMs = 50;

const prompts = { throw: selectors.diceInHand, target: selectors.targetPrompt } as const;

function hintFor(warning: string | undefined, { text }: ChatDelivery): string | undefined {
  if (isTalkingToSelf())
    return "Only you saw it: Roll20 is in “Talking to yourself” mode. Type /talktomyself off to end it.";
  if (!warning) return undefined;
  return text.includes("&{tracker}")
    ? "It is not in the turn tracker. Select your token in Roll20 before you roll initiative."
    : `Roll20 warned: ${warning}`;
}

/** Posts one command at a time and reports what became of it. What it does not report, the ledger tells. */
export class Poster {
  private attempt: Attempt | undefined;
  private readonly echoes = new EchoWatcher((token, message, echo) => this.echoed(token, message, echo));
  private readonly promptWatcher = new MutationObserver(() => this.checkPrompts());

  constructor(
    private readonly ledger: Ledger,
    private readonly report: (report: Report) => void,
  ) {}

  /** Resolves when the next command may go. */
  async post(box: ChatBox, delivery: ChatDelivery): Promise<void> {
    const { token, text, echo, speaker, echoBy } = delivery;
    const seen = new Set(box.log.querySelectorAll(selectors.error));
    this.echoes.expect(token, echo, box.log);
    const restoreSpeaker = speaker === undefined ? (): void => {} : switchSpeaker(box, speaker);
    this.ledger.note(token);
    const press = pressSend(box, text);
    const taken = press.state() === "taken";
    // For commands, Roll20 reads the speaker again when the dice come back.
    if (taken && !/^\//m.test(text)) restoreSpeaker();
    // Some chats empty their box a moment after Send.
    const checkBox = (): void => {
      if (press.state() === "left") return;
      clearInterval(boxCheck);
      press.restoreDraft();
      if (!this.attempt?.awaits) this.waitUntil(this.deadlineOnceTaken(echoBy));
    };
    const boxCheck = taken ? undefined : setInterval(checkBox, boxCheckMs);
    await new Promise<void>((end) => {
      this.attempt = { delivery, press, seen, deadline: Infinity, end };
      this.waitUntil(taken ? this.deadlineOnceTaken(echoBy) : Math.min(echoBy, Date.now() + ignoredAfterMs));
      for (const prompt of document.querySelectorAll(Object.values(prompts).join()))
        this.promptWatcher.observe(prompt, { attributes: true });
      this.checkPrompts();
      this.readErrors(box, true);
    });
    clearInterval(boxCheck);
    press.restoreDraft();
    restoreSpeaker();
  }

  watch(box: ChatBox, watches: ChatWatch[]): void {
    this.echoes.adopt(watches);
    this.echoes.scan(box);
  }

  logChanged(box: ChatBox): void {
    this.readErrors(box, false);
    this.echoes.scan(box);
  }

  checkDeadline(): void {
    if (this.attempt && Date.now() >= this.attempt.deadline) this.deadlinePassed();
  }

  private deadlineOnceTaken(echoBy: number): number {
    return this.attempt?.delivery.echo.kind === "nothing" ? Date.now() + silenceMs : echoBy;
  }

  /** An error is ours if the press itself raised it, or if it names our reader. Any other may be for something else. */
  private readErrors({ log }: ChatBox, duringPress: boolean): void {
    const { attempt } = this;
    if (!attempt) return;
    const { text, echo } = attempt.delivery;
    const [, quoted, reader = quoted] = /^\/w (?:"([^"]*)"|(\S+))/.exec(text) ?? [];
    for (const element of log.querySelectorAll(selectors.error)) {
      if (attempt.seen.has(element)) continue;
      attempt.seen.add(element);
      const error = oneLine(element.textContent ?? "");
      const namesReader = !!reader && error.endsWith(`: ${reader}`);
      // The complaint about the tracker comes with the dice, and stops nothing.
      if (!duringPress && !namesReader && !text.includes("&{tracker")) continue;
      attempt.error = shorten(error, limits.fieldLength / 2);
      if (namesReader || !echo.mayWarn) return this.fail(attempt);
    }
  }

  private checkPrompts(): void {
    const { attempt } = this;
    const awaits = (["throw", "target"] as const).find((kind) =>
      isShown(document.querySelector(prompts[kind])),
    );
    if (!attempt || attempt.awaits === awaits) return;
    attempt.awaits = awaits;
    this.report({ token: attempt.delivery.token, state: "sending", awaits });
    this.waitUntil(awaits ? Infinity : this.deadlineOnceTaken(Date.now() + timing.echoWithinMs));
  }

  private waitUntil(deadline: number): void {
    const { attempt } = this;
    if (!attempt) return;
    attempt.deadline = deadline;
    clearTimeout(attempt.timer);
    if (deadline < Infinity) attempt.timer = setTimeout(() => this.deadlinePassed(), deadline - Date.now());
  }

  private deadlinePassed(): void {
    const { attempt } = this;
    if (!attempt) return;
    const { token, text, echo } = attempt.delivery;
    if (attempt.error && !text.includes("&{tracker")) return this.fail(attempt);
    if (attempt.press.state() === "left") {
      // The one proof that nothing was sent, so the one case in which it may be pressed again.
      this.ledger.note(null);
      this.echoes.forget(token);
    } else if (echo.kind === "nothing") {
      this.report({
        token,
        state: "delivered",
        note: "Roll20 took it. This command shows you nothing, so that is all Dicewire knows.",
      });
    }
    this.endAttempt();
  }

  private fail({ delivery: { token }, error }: Attempt): void {
    this.echoes.forget(token);
    this.report({ token, state: "failed", said: error });
    this.endAttempt();
  }

  private echoed(token: string, message: Element, { mayBeEmpty }: Echo): void {
    const attempt = this.attempt?.delivery.token === token ? this.attempt : undefined;
    this.report({
      token,
      state: mayBeEmpty && isEmpty(message) ? "empty" : "delivered",
      rolls: shownRolls(message),
      note: attempt && hintFor(attempt.error, attempt.delivery),
    });
    if (attempt) this.endAttempt();
  }

  private endAttempt(): void {
    this.promptWatcher.disconnect();
    clearTimeout(this.attempt?.timer);
    this.attempt?.end();
    this.attempt = undefined;
  }
}
