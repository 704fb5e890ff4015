import { render } from "preact";
import browser from "webextension-polyfill";
import { onMessage, onNudge, wakeOnReturn } from "../ui/extension";
import { fileSite, sheetPage } from "../src/creatures/sheet";
import { deckKeyIn, type Greeting, type ToDock } from "../src/protocol/dock";
import { raiseDeck } from "../src/protocol/messaging";
import { guardPresses } from "../ui/presses";
import { Deck } from "./deck";
import { findBox, firstControl } from "./box/finder";
import { DeckLink } from "./link";

// The deck is one page, in a frame of the game's tab or in a window of its own.

const { signal } = new AbortController();
const isFramed = window !== window.top;
// A game's page must not be able to fill the form.
const spell = (!isFramed && new URLSearchParams(location.hash.slice(1)).get("spell")) || undefined;

// A file's own page is the deck, wide, with that character.
const fileId =
  !isFramed && location.pathname.endsWith(sheetPage)
    ? (new URLSearchParams(location.search).get("id") ?? "")
    : undefined;

let isLost: boolean | undefined;
let dock: MessagePort | undefined;
const tellDock = (message: ToDock): void => dock?.postMessage(message);

const link: DeckLink = new DeckLink(() => {
  draw();
  const { turn, prompts = [] } = link.view?.character ?? {};
  const { fight, members = [] } = link.view?.fight ?? {};
  tellDock(
    turn?.isOwn ||
      fight?.run?.turn ||
      members.some((one) => one.prompts.some(({ choices }) => choices.length > 0)) ||
      prompts.some(({ choices }) => choices.length > 0)
      ? "calls"
      : "quiet",
  );
});

function draw(): void {
  const { character } = link.view ?? {};
  if (fileId !== undefined && character) document.title = character.shownAs;
  // Another character must not pass for the one that the address names.
  isLost ??= fileId === undefined || !link.view ? undefined : character?.who.sheetId !== fileId;
  if (isLost)
    return render(
      <h1 class="banner">This character is not here. Add it under Options → Characters.</h1>,
      document.body,
    );
  render(<Deck link={link} spell={spell} leave={() => tellDock("close")} />, document.body);
}

function opened(): void {
  firstControl()?.focus();
  findBox()?.select();
  link.opened();
}

async function raise(): Promise<void> {
  await browser.windows.update((await browser.windows.getCurrent()).id ?? -1, { focused: true });
  opened();
}

guardPresses(window);
draw();
if (fileId === undefined) link.refresh();
else link.show({ character: "", site: fileSite, sheetId: fileId });
onNudge("deck", signal, link.refresh);
wakeOnReturn(() => true, signal);

if (isFramed) {
  window.addEventListener("message", ({ ports: [port], data }: MessageEvent<Partial<Greeting> | null>) => {
    if (dock || !port || !data?.key || data.key !== deckKeyIn(location.href)) return;
    dock = port;
    dock.onmessage = opened;
    tellDock("ready");
    if (data.isOpen) opened();
  });
  // The frame gets the focus a moment before it is told why. No key may be lost meanwhile.
  window.addEventListener("focus", () => document.activeElement === document.body && firstControl()?.focus());
} else {
  if (!spell) findBox()?.focus();
  if (fileId === undefined)
    onMessage(raiseDeck + location.search, signal, () => {
      void raise();
      return true;
    });
}
