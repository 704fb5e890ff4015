import { limits } from "../../src/limits";
import type { Request } from "../../src/messages";
import { oneLine, shorten } from "../../src/text";
import type { Delivery, Watch } from "../../src/views";
import { isTalkingToSelf, pressSend, switchSpeaker, type ChatBox } from "./chat-box";
import { EchoWatcher } from "./echo-watcher";
import { Ledger } from "./ledger";
import { isEmpty } from "./log-messages";
import { selectors } from "./selectors";
import { shownRolls } from "./shown-rolls";

type Report = Request<"report">;

interface Attempt {
  delivery: Delivery;
  /** The errors that were in the log before the press. */
  oldErrors: Set<Element>;
  error?: string;
  /** Roll20 emptied the box. */
  taken?: boolean;
  deadline: number;
  timer?: ReturnType<typeof setTimeout>;
  end(): void;
}

/** An error in the log may be for something the player typed, so the echo still gets this long. */
const afterErrorMs = 500;
/** How long to make sure that a press which Roll20 ignored really posted nothing. */
const afterIgnoredMs = 1500;

function hintFor(warning: string | undefined, { text }: Delivery): string | undefined {
  if (isTalkingToSelf())
    return "Only you saw it: Roll20 is in “Talking to yourself” mode. Type /talktomyself to end it.";
  if (!warning) return undefined;
  return text.includes("&{tracker}")
    ? "It is not in the turn tracker. Select your token in Roll20 before you roll initiative."
    : `Roll20 warned: ${warning}`;
}

/** Posts one command at a time and reports what became of it. What it does not report, the ledger tells. */
export class Poster {
  readonly ledger = new Ledger();
  private attempt: Attempt | undefined;
  private readonly echoes = new EchoWatcher((token, message) => this.echoed(token, message));

  constructor(private readonly report: (report: Report) => void) {}

  /** Resolves when the next command may go. */
  async post(box: ChatBox, delivery: Delivery): Promise<void> {
    const { token, text, echo, speaker, echoBy } = delivery;
    const oldErrors = new Set(box.log.querySelectorAll(selectors.error));
    const ended = new Promise<void>(
      (end) => (this.attempt = { delivery, oldErrors, deadline: Infinity, end }),
    );
    this.echoes.expect(token, echo, box.log);
    const restoreSpeaker = speaker === undefined ? (): void => {} : switchSpeaker(box, speaker);
    this.ledger.note(token);
    const taken = pressSend(box, text);
    if (this.attempt) this.attempt.taken = taken;
    // For commands, Roll20 reads the speaker again when the dice come back.
    if (!/^\//m.test(text)) restoreSpeaker();
    if (taken && echo.kind === "nothing") this.waitUntil(Date.now() + afterErrorMs);
    this.waitUntil(taken ? echoBy : Math.min(echoBy, Date.now() + afterIgnoredMs));
    await ended;
    restoreSpeaker();
    if (!taken) {
      this.ledger.note(null);
      this.echoes.forget(token);
    }
  }

  watch(box: ChatBox, watches: Watch[]): void {
    this.echoes.adopt(watches);
    this.echoes.scan(box);
  }

  logChanged(box: ChatBox): void {
    const { attempt } = this;
    const error =
      attempt && [...box.log.querySelectorAll(selectors.error)].find((one) => !attempt.oldErrors.has(one));
    if (attempt && error && !attempt.error) {
      attempt.error = shorten(oneLine(error.textContent ?? ""), limits.fieldLength / 2);
      if (!attempt.delivery.echo.mayWarn) this.waitUntil(Date.now() + afterErrorMs);
    }
    this.echoes.scan(box);
  }

  /** A hidden tab's timers run late, so a nudge checks the deadline too. */
  checkDeadline(): void {
    if (this.attempt && Date.now() >= this.attempt.deadline) this.giveUp();
  }

  private waitUntil(deadline: number): void {
    const { attempt } = this;
    if (!attempt || deadline >= attempt.deadline) return;
    attempt.deadline = deadline;
    clearTimeout(attempt.timer);
    attempt.timer = setTimeout(() => this.giveUp(), deadline - Date.now());
  }

  private giveUp(): void {
    const { delivery, error } = this.attempt ?? {};
    // The tracker's complaint never stops a roll. Any other error with no echo after it did.
    if (delivery && error && !(delivery.echo.mayWarn && delivery.text.includes("&{tracker"))) {
      this.echoes.forget(delivery.token);
      this.report({ token: delivery.token, state: "failed", note: `Roll20 said: ${error}` });
    } else if (delivery?.echo.kind === "nothing" && this.attempt?.taken) {
      this.report({
        token: delivery.token,
        state: "delivered",
        note: "Roll20 took it. A Mod command shows nothing, so that is all Dicewire knows.",
      });
    }
    this.endAttempt();
  }

  private echoed(token: string, message: Element): void {
    const attempt = this.attempt?.delivery.token === token ? this.attempt : undefined;
    const warning = attempt?.delivery.echo.mayWarn ? attempt.error : undefined;
    this.report({
      token,
      state: isEmpty(message) ? "empty" : "delivered",
      rolls: shownRolls(message),
      note: attempt && hintFor(warning, attempt.delivery),
    });
    if (attempt) this.endAttempt();
  }

  private endAttempt(): void {
    clearTimeout(this.attempt?.timer);
    this.attempt?.end();
    this.attempt = undefined;
  }
}
