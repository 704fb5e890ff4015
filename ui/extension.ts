import browser from "webextension-polyfill";
import { RelayClient, type Nudge, type Port } from "../src/protocol/messaging";

const { runtime } = browser;

const relay = new RelayClient(runtime);
export const { ask } = relay;
// The back/forward cache closes a page's port without telling it.
window.addEventListener("pageshow", ({ persisted }) => persisted && relay.reset());

/** For a script whose requests take another way. It must come before the first request. */
export function connectThrough(connect: () => Port): void {
  relay.connect = connect;
}

/** True once an update or a reload of the extension has orphaned this script. */
export function cutOff(): boolean {
  return relay.cutOff;
}

/** A stopped worker takes a tenth of a second to start, so it is woken as the player comes back to the page. */
export function wakeOnReturn(isWanted: () => boolean, signal: AbortSignal): void {
  const listener = ({ isTrusted }: Event): void => void (isTrusted && isWanted() && relay.warmUp());
  for (const type of ["focus", "pointermove", "pointerdown", "keydown"])
    window.addEventListener(type, listener, { capture: true, passive: true, signal });
}

/** Answers one kind of message from the extension's other parts. */
export function onMessage(kind: string, signal: AbortSignal, answer: () => unknown): void {
  const listener = (message: unknown, _sender: unknown, reply: (value: unknown) => void): void => {
    const value = message === kind ? answer() : undefined;
    if (value !== undefined) reply(value);
  };
  runtime.onMessage.addListener(listener as () => void);
  signal.addEventListener(
    "abort",
    () => cutOff() || runtime.onMessage.removeListener(listener as () => void),
  );
}

export function onNudge(script: Nudge, signal: AbortSignal, react: () => void): void {
  relay.onNudge = react;
  onMessage(script, signal, () => {
    react();
    return true;
  });
}
