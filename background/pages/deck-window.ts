import browser, { type Tabs } from "webextension-polyfill";
import { deckPage, raiseDeck, toggleDeck } from "../../src/protocol/messaging";

export async function openDeckWindow(spell?: string): Promise<void> {
  const isOpen = spell === undefined && (await browser.runtime.sendMessage(raiseDeck).catch(() => false));
  const url = deckPage + (spell === undefined ? "" : `#${new URLSearchParams({ spell })}`);
  if (isOpen !== true) await browser.windows.create({ url, type: "popup", width: 400, height: 680 });
}

/** In a game the deck opens in the page, and anywhere else in its window. */
export async function onShortcut(tab: Tabs.Tab | undefined): Promise<void> {
  const isInGame =
    tab?.id !== undefined && (await browser.tabs.sendMessage(tab.id, toggleDeck).catch(() => false));
  if (isInGame !== true) await openDeckWindow();
}
