import browser, { type Tabs } from "webextension-polyfill";
import { queryOf } from "../../src/protocol/dock";
import { deckPage, raiseDeck, toggleDeck } from "../../src/protocol/messaging";
import type { DeckWindow } from "../platform";

export async function openDeckWindow({ spell, ...standIn }: DeckWindow = {}): Promise<void> {
  const query = queryOf(standIn);
  const isOpen =
    spell === undefined && (await browser.runtime.sendMessage(raiseDeck + query).catch(() => false));
  const url = deckPage + query + (spell === undefined ? "" : `#${new URLSearchParams({ spell })}`);
  if (isOpen !== true) await browser.windows.create({ url, type: "popup", width: 400, height: 680 });
}

/** In a game the deck opens in the page, and anywhere else in its window. */
export async function onShortcut(tab: Tabs.Tab | undefined): Promise<void> {
  const isInGame =
    tab?.id !== undefined && (await browser.tabs.sendMessage(tab.id, toggleDeck).catch(() => false));
  if (isInGame !== true) await openDeckWindow();
}
