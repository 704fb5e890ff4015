import { fingerprint, type Echo } from "../../../src/tabletops/roll20/echo";
import { selectors } from "./selectors";

export function idOf(message: Element): string | null {
  return message.getAttribute("data-messageid");
}

export function lastMessageId(log: Element): string | null {
  let message = log.lastElementChild;
  while (message && !idOf(message)) message = message.previousElementSibling;
  return message && idOf(message);
}

/** Roll20 moves the tooltip to another attribute once it has been hovered. */
export function tooltipOf(inlineRoll: Element): string {
  return inlineRoll.getAttribute("title") || (inlineRoll.getAttribute("original-title") ?? "");
}

/** Roll20 leaves the speaker out while the same one continues. In another language the heading tells nothing, so what was said must. */
function isOwnWhisper(whisper: Element, { nonce, words }: Echo): boolean {
  let message: Element | null = whisper;
  while (message && !message.querySelector(selectors.by)) message = message.previousElementSibling;
  const by = message?.querySelector(selectors.by)?.textContent?.trim() ?? "";
  if (by.startsWith("(To ") || (message !== whisper && !!message?.matches(".you"))) return true;
  return !by.startsWith("(From ") && !!(nonce ?? words) && !isEmpty(whisper);
}

export function isOwn(message: Element, echo: Echo, playerId: string | undefined): boolean {
  const { kind } = echo;
  if (kind === "any")
    return (["general", "rollresult", "whisper", "emote", "desc"] as const).some((one) =>
      isOwn(message, { ...echo, kind: one }, playerId),
    );
  if (kind === "nothing" || !message.classList.contains(kind)) return false;
  switch (kind) {
    case "general":
      return message.matches(".you");
    case "rollresult":
      // A GM roll lacks the `you` class.
      return message.matches(".you") || message.getAttribute("data-playerid") === playerId;
    case "whisper":
      return isOwnWhisper(message, echo);
    case "emote":
    case "desc":
      // Nothing marks their sender.
      return true;
  }
}

export function saysWhatWasSent(message: Element, { kind, nonce, words }: Echo): boolean {
  if (nonce)
    return [...message.querySelectorAll(selectors.inlineRoll)].some((roll) =>
      tooltipOf(roll).includes(nonce),
    );
  const said = kind === "rollresult" ? message.querySelector(selectors.formula) : message;
  return fingerprint(said?.textContent ?? "").includes(words);
}

export function isEmpty(message: Element): boolean {
  const said = [...message.childNodes].filter(
    (node) => !(node as Partial<Element>).matches?.(selectors.trimmings),
  );
  return said.every(
    (node) => !node.textContent?.trim() && !(node as Partial<Element>).querySelector?.("img"),
  );
}

/** A damage button's roll carries its mark as a label. */
export const markIn = (text: string): string | undefined => /\bwb[a-z0-9]{6}\d{1,3}\b/.exec(text)?.[0];

export function buttonRolledIn(message: Partial<Element>): string | undefined {
  const roll = message.querySelector?.(selectors.inlineRoll);
  return roll ? markIn(tooltipOf(roll)) : undefined;
}
