import browser, { type Menus, type Tabs } from "webextension-polyfill";
import { pause } from "../../src/base/pause";
import { randomId } from "../../src/base/text";
import type { Answer, Envelope, Reply } from "../../src/protocol/messages";
import { isSelectionMonsters } from "../../src/protocol/messaging";
import { sheetSites } from "../../src/sites/list";
import { showToast } from "../../ui/toast";

export async function syncMenuItem(isWanted: boolean): Promise<void> {
  await browser.contextMenus.removeAll();
  if (!isWanted) return;
  browser.contextMenus.create({
    id: "roll-selection",
    title: "Roll with Dicewire",
    contexts: ["selection"],
  });
}

/** A page that is busy must not hold the roll up for long. */
const patienceMs = 1000;

/** The page's own script knows best. The address is enough where it has none, or does not answer. */
async function showsMonsters(
  { frameId = 0, pageUrl, frameUrl }: Menus.OnClickData,
  tab: Tabs.Tab | undefined,
): Promise<boolean> {
  if (
    [pageUrl, frameUrl, tab?.url].some((address = "") =>
      sheetSites.some(({ monsterPages }) => monsterPages.test(address)),
    )
  )
    return true;
  if (tab?.id === undefined) return false;
  const answer = browser.tabs.sendMessage(tab.id, isSelectionMonsters, { frameId }).catch(() => false);
  // In doubt, a secret is safer kept.
  return (await Promise.race([answer, pause(patienceMs).then(() => true)])) === true;
}

function newsOf(answer: Answer): string {
  if (!answer.ok) return `Dicewire rolled nothing. ${answer.reason}`;
  const { hidden, reason } = (answer.value as Reply<"rollSelection">) ?? {};
  const news = [hidden && "This roll goes to the GM only.", reason].filter(Boolean).join(" ");
  return news && `Dicewire: ${news}`;
}

export async function rollSelected(
  send: (request: Envelope) => Promise<Answer>,
  click: Menus.OnClickData,
  tab: Tabs.Tab | undefined,
): Promise<void> {
  const body = {
    id: randomId(),
    text: click.selectionText ?? "",
    monster: await showsMonsters(click, tab),
    tab: tab?.id,
  };
  const request: Envelope = { type: "rollSelection", body, repeat: false };
  const news = newsOf(await send(request));
  if (!news || tab?.id === undefined) return;
  // The menu click grants this tab for a moment. Some pages, such as PDFs, take no script at all.
  await browser.scripting
    .executeScript({ target: { tabId: tab.id }, func: showToast, args: [news] })
    .catch(() => {});
}
