// The cards among the chat's latest messages.

import { limits } from "../../../../../src/base/limits";
import type { Labelled } from "../../../../../src/chat/amounts";
import { announcementIn } from "../../../../../src/chat/announcements";
import { cardOf, type Heading } from "../../../../../src/chat/bounded";
import type { ChatCard } from "../../../../../src/chat/card";
import { idOf } from "../../log-messages";
import { selectors } from "../../selectors";
import { game } from "../api";
import { contentOf, furtherDamageIn, mayContinue } from "./message";
import { wordsIn } from "./shown";

const alphabet = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
/** A message's id begins with its time. */
const timeOf = (message: Element): number =>
  [...(idOf(message) ?? "").slice(0, 8)].reduce((time, digit) => time * 64 + alphabet.indexOf(digit), 0);

/** The messages of one send are no further apart. */
const oneSendMs = 1500;

/** Roll20 leaves the speaker out while the same one goes on. */
function speakerOf(message: Element): string {
  let named: Element | null = message;
  while (named && !named.querySelector(selectors.by)) named = named.previousElementSibling;
  return named?.querySelector(selectors.by)?.textContent?.trim().replace(/:$/, "") ?? "";
}

function continues(message: Element | null, before: Element | null): message is Element {
  return (
    !!message &&
    !!before &&
    mayContinue(message) &&
    timeOf(message) - timeOf(before) < oneSendMs &&
    speakerOf(message) === speakerOf(before) &&
    !!furtherDamageIn(message) &&
    !!furtherDamageIn(before)
  );
}

function damageAfter(message: Element): Labelled[] {
  const next = message.nextElementSibling;
  return continues(next, message) ? [...(furtherDamageIn(next) ?? []), ...damageAfter(next)] : [];
}

function wordsBefore(message: Element): Element[] {
  const all: Element[] = [];
  for (
    let one = message.previousElementSibling;
    one && all.length < limits.cardsRead;
    one = one.previousElementSibling
  ) {
    if (timeOf(message) - timeOf(one) > oneSendMs || !idOf(one) || one.querySelector(selectors.total)) break;
    all.push(one);
  }
  return all;
}

export class ChatLog {
  private log: Element | null = null;
  private read: { readsAll: boolean; cards: ChatCard[] } | undefined;
  /** Null until the game's history has loaded. */
  private history: Set<string | null> | null = null;
  private seenAt = new Map<string, number>();

  cards(readsAll: boolean, changed: () => void): ChatCard[] {
    this.watch(changed);
    if (this.read?.readsAll !== readsAll) this.read = { readsAll, cards: this.readLatest(readsAll) };
    return this.read.cards;
  }

  /** While the chat is popped out, its nodes are in another window and go on as they were. */
  private watch(changed: () => void): void {
    const log = document.querySelector(selectors.log);
    if (!log || log === this.log) return;
    this.log = log;
    this.history &&= new Set([...log.children].map(idOf));
    this.read = undefined;
    new MutationObserver(() => {
      this.read = undefined;
      changed();
    }).observe(log, { childList: true });
  }

  private readLatest(readsAll: boolean): ChatCard[] {
    const all = [...(this.log?.children ?? [])];
    // The welcome follows the history, unless the log has been cut back since.
    const hasLoaded = all.length >= 100 || all.some((one) => one.matches(selectors.systemMessage));
    if (hasLoaded) this.history ??= new Set(all.map(idOf));
    const latest = new Map(
      all.slice(-limits.cardsRead).flatMap((one) => (idOf(one) ? [[idOf(one) ?? "", one] as const] : [])),
    );
    this.seenAt = new Map([...latest.keys()].map((id) => [id, this.seenAt.get(id) ?? Date.now()]));
    return [...latest].flatMap(([id, message]) => {
      const heading = this.headingOf(id, message);
      // What the GM has whispered to themselves is a monster's.
      if (heading.by.startsWith("(To ") && !heading.announcement) return [];
      const isRead = readsAll && !heading.announcement && !continues(message, message.previousElementSibling);
      return cardOf(heading, isRead ? contentOf(message, damageAfter(message), wordsBefore(message)) : {});
    });
  }

  private headingOf(id: string, message: Element): Heading {
    const isLive = this.history?.has(id) === false;
    const isNameless = message.matches(".emote, .desc");
    return {
      id,
      isLive,
      at: isLive ? (this.seenAt.get(id) ?? 0) : timeOf(message),
      // A GM roll lacks the `you` class.
      isOwn: message.matches(".you") || message.getAttribute("data-playerid") === game.currentPlayer?.id,
      by: isNameless ? "" : speakerOf(message).replace(/^\(From (.*)\)$/, "$1"),
      // Any player can put "(GM)" into their name, but only a GM can post a description.
      announcement: announcementIn(wordsIn(message), message.matches(".desc")),
    };
  }
}
