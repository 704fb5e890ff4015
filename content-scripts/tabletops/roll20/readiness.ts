import type { ChatBox } from "./chat-box";
import { selectors } from "./selectors";

/** Old messages are replayed at the start. Without the welcome that ends the replay, allow it this long. */
const replayMs = 2000;

/** The box can exist before chat works, and text sent too early is dropped without a trace. */
export class Readiness {
  private working = false;
  private firstMessageAt: number | undefined;

  isReady({ log }: ChatBox): boolean {
    if (this.working) return true;
    if (log.querySelector(selectors.message)) this.firstMessageAt ??= Date.now();
    const replayed = Date.now() - (this.firstMessageAt ?? Infinity) >= replayMs;
    return (this.working = replayed || !!log.querySelector(selectors.systemMessage));
  }
}
