import { timing } from "../../../src/base/limits";
import type { Echo, Receipt } from "../../../src/tabletops/roll20/echo";
import { ownPlayerId, type ChatBox } from "./chat-box";
import { idOf, isEmpty, isOwn, saysWhatWasSent } from "./log-messages";

export type ChatWatch = Receipt & { token: string };

interface Watcher {
  echo: Echo;
  /** The messages that came after the send. */
  candidates(messages: Element[]): Element[];
  /** Set for this page's own sends, which it watches longer than the relay asks. */
  until?: number;
}

/** Roll20's log holds about 100 messages. */
const claimsKept = 300;

/** Finds our own messages in the log, on time or late. Each message answers for one send only. */
export class EchoWatcher {
  private readonly watchers = new Map<string, Watcher>();
  /** By id, since Roll20 can insert one message twice. */
  private readonly claimed = new Set<string | null>();

  constructor(private readonly found: (token: string, message: Element, echo: Echo) => void) {}

  /** Call just before the press. */
  expect(token: string, echo: Echo, log: Element): void {
    // Their ids are read afterwards, since the press waits for this.
    const earlier = log.querySelectorAll(":scope > *");
    let known: Set<string | null> | undefined;
    this.watchers.delete(token);
    this.watchers.set(token, {
      echo,
      candidates: (messages) =>
        messages.filter((message) => !(known ??= new Set(Array.from(earlier, idOf))).has(idOf(message))),
      until: Date.now() + timing.holdAfterMs,
    });
  }

  /** Takes on the sends of earlier pages and other tabs, and drops those that no longer matter. */
  adopt(watches: ChatWatch[]): void {
    for (const [token, { until = 0 }] of this.watchers) if (until < Date.now()) this.watchers.delete(token);
    for (const { token, echo, after } of watches) {
      if (this.watchers.has(token)) continue;
      const candidates = (messages: Element[]): Element[] => {
        if (echo.nonce || after === null) return messages;
        const start = messages.findIndex((message) => idOf(message) === after);
        return start < 0 ? [] : messages.slice(start + 1);
      };
      this.watchers.set(token, { echo, candidates });
    }
  }

  forget(token: string): void {
    this.watchers.delete(token);
  }

  scan(box: ChatBox): void {
    if (this.watchers.size === 0) return;
    const messages = [...box.log.children].filter(idOf);
    const playerId = ownPlayerId(box);
    // Newest first: of two equal sends, the one holding up the queue gets the first echo.
    for (const [token, watcher] of [...this.watchers].reverse()) {
      const { echo } = watcher;
      // An empty message has no nonce, so only the page that pressed Send can tell that it is new.
      const mayBeEmpty = echo.mayBeEmpty && !!watcher.until;
      const message = watcher
        .candidates(messages)
        .find(
          (one) =>
            !this.claimed.has(idOf(one)) &&
            isOwn(one, echo, playerId) &&
            (saysWhatWasSent(one, echo) || (mayBeEmpty && isEmpty(one))),
        );
      if (!message) continue;
      this.claimed.add(idOf(message));
      if (this.claimed.size > claimsKept) this.claimed.delete(this.claimed.values().next().value ?? null);
      this.watchers.delete(token);
      this.found(token, message, echo);
    }
  }
}
