import { limits } from "../../../src/base/limits";
import { truncate } from "../../../src/base/text";
import { selectors } from "./selectors";

export interface ChatBox {
  textarea: HTMLTextAreaElement;
  button: HTMLElement;
  speakers: HTMLSelectElement;
  log: Element;
}

/** Looked up at each use: Roll20 replaces these nodes, and moves them to another window. */
export function findChatBox(): ChatBox | undefined {
  const input = document.querySelector(selectors.input);
  if (!input) return undefined;
  const textarea = input.querySelector("textarea");
  const button = input.querySelector<HTMLElement>(selectors.sendButton) ?? input.querySelector("button");
  const speakers = input.querySelector<HTMLSelectElement>(selectors.speakers);
  const log = document.querySelector(selectors.log);
  return textarea && button && speakers?.options.length && log
    ? { textarea, button, speakers, log }
    : undefined;
}

function characterOptions({ speakers }: ChatBox): HTMLOptionElement[] {
  return [...speakers.options].filter(
    ({ value, text }) => value.startsWith("character|") && text.length <= limits.nameLength,
  );
}

export function speakerNames(box: ChatBox): string[] {
  return characterOptions(box).map(({ text }) => text);
}

function playerOption({ speakers }: ChatBox): HTMLOptionElement | undefined {
  return [...speakers.options].find(({ value }) => value.startsWith("player|"));
}

export function playerName(box: ChatBox): string | undefined {
  const option = playerOption(box);
  return option && truncate(option.text, limits.nameLength);
}

export function ownPlayerId(box: ChatBox): string | undefined {
  return playerOption(box)?.value.slice("player|".length);
}

/** Selects the speaker and returns what undoes it. No `change` event, or Roll20 would save the choice. */
export function switchSpeaker(box: ChatBox, name: string | null): () => void {
  const { speakers } = box;
  const before = speakers.value;
  const wanted =
    (characterOptions(box).find(({ text }) => text === name) ?? playerOption(box))?.value ?? before;
  speakers.value = wanted;
  return () => {
    // A different value means that the player has chosen meanwhile.
    if (speakers.value === wanted) speakers.value = before;
  };
}

/** The GM who rejoins as a player keeps their id. */
export function accountKey(box: ChatBox): string {
  return `${ownPlayerId(box)}${playerName(box)?.endsWith(" (GM)") ? " GM" : ""}`;
}

export interface Press {
  /** The box has been emptied, is as we left it, or has been typed in. */
  state(): "taken" | "left" | "edited";
  /** Puts the player's draft back. It is safe to repeat. */
  restoreDraft(): void;
}

/** Sends `text`. The draft comes back at once if Roll20 takes the text at once. */
export function pressSend({ textarea, button }: ChatBox, text: string): Press {
  const { value, selectionStart, selectionEnd, selectionDirection } = textarea;
  // Reading this forces a layout, which an empty box is not worth.
  const scrollTop = value ? textarea.scrollTop : 0;
  const focused = document.activeElement as HTMLElement | null;
  textarea.value = text;
  const sent = textarea.value;
  // Roll20 gives its box the focus. Keys would go astray before a frame, such as the deck's, had it back.
  const { inert } = textarea;
  if (focused !== textarea && focused !== document.body) textarea.inert = true;
  button.click();
  textarea.inert = inert;
  if (document.activeElement !== focused) {
    textarea.blur();
    focused?.focus({ preventScroll: true });
  }
  let final: ReturnType<Press["state"]> | undefined;
  const state: Press["state"] = () =>
    final ?? (textarea.value === "" ? "taken" : textarea.value === sent ? "left" : "edited");
  const restoreDraft = (): void => {
    if (final) return;
    final = state();
    textarea.value = value + textarea.value.replace(sent, "");
    textarea.setSelectionRange(selectionStart, selectionEnd, selectionDirection);
    if (scrollTop) textarea.scrollTop = scrollTop;
  };
  if (state() === "taken") restoreDraft();
  return { state, restoreDraft };
}

export function isShown(element: Element | null): boolean {
  return !!element && getComputedStyle(element).display !== "none";
}

/** The same element tells of dice on their way, in any language with dots after it. */
export function isTalkingToSelf(): boolean {
  const notifier = document.querySelector(selectors.notifier);
  const text = notifier?.textContent?.trim();
  return !!text && !/\.\.\.|…|^rolling/i.test(text) && isShown(notifier);
}
