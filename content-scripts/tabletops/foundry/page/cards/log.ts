// The cards among the chat's latest messages.

import { limits } from "../../../../../src/base/limits";
import { announcementIn } from "../../../../../src/chat/announcements";
import { cardOf } from "../../../../../src/chat/bounded";
import type { ChatCard } from "../../../../../src/chat/card";
import { api, type StoredMessage } from "../api";
import { contentOf, parsedHtml, wordsIn } from "./message";

const arrivals = new WeakMap<StoredMessage, number>();
const known = new WeakMap<StoredMessage, { readsAll: boolean; isLive: boolean; cards: ChatCard[] }>();

/** Foundry's hook tells only of messages that come while the page is open. */
export const noteArrival = (message: StoredMessage | undefined): void =>
  void (message && arrivals.set(message, Date.now()));

function read(message: StoredMessage, readsAll: boolean): ChatCard[] {
  const { id = "", author, speaker, timestamp = 0, isAuthor = false } = message;
  const content = parsedHtml(message.content);
  const announcement = announcementIn(wordsIn(content), !!author?.isGM && !message.rolls?.length);
  const heading = {
    id,
    at: arrivals.get(message) ?? timestamp,
    isLive: arrivals.has(message),
    isOwn: isAuthor,
    by: speaker?.alias ?? author?.name ?? "",
    announcement,
  };
  return cardOf(heading, readsAll && !announcement ? contentOf(message, content) : {});
}

export function latestCards(readsAll: boolean): ChatCard[] {
  const latest = api.isReady ? [...(api.game.messages.values?.() ?? [])].slice(-limits.cardsRead) : [];
  return latest.flatMap((message) => {
    // Every client has the hidden rolls too. What the GM has whispered to themselves is a monster's.
    if (!message.isContentVisible || (message.isAuthor && message.whisper?.length)) return [];
    const isLive = arrivals.has(message);
    const before = known.get(message);
    if (before?.readsAll === readsAll && before.isLive === isLive) return before.cards;
    let cards: ChatCard[] = [];
    try {
      cards = read(message, readsAll);
    } catch {
      // A module's message may hold anything, and must not hide the others.
    }
    known.set(message, { readsAll, isLive, cards });
    return cards;
  });
}
