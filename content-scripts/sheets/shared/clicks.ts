import type { Action } from "../../../src/actions/action";
import type { Mode } from "../../../src/actions/parts";
import { reasonOf } from "../../../src/base/refusal";
import type { PageCheck } from "../../../src/checks/findings";
import type { Reading } from "./adapter";
import type { Outbox } from "../../../ui/outbox";

/** What the keys and the control say of one click. */
export interface Intent {
  /** From a key, which speaks for this click alone and so overrides the control and the site. */
  keyMode: Mode | undefined;
  pageMode: Mode | undefined;
  altKey: boolean;
  /** Adds what the page says of whose the action is. */
  identified: (action: Action) => Action;
  /** For the report of a click that cannot be read. */
  check?: () => PageCheck;
}

/** The site's own roll goes to a log that others see, so a click that was meant to be secret never falls back on it. */
export function isSecret(reading: Reading, altKey: boolean, outbox: Outbox): boolean {
  return altKey || (!reading.sitesOwn && outbox.hidden);
}

/** Sends what a button means, asks its questions, or shows why not. Returns whether the click is dealt with. */
export function sendReading(
  reading: Reading,
  intent: Intent,
  outbox: Outbox,
  onRefusal?: () => void,
): boolean {
  try {
    const asks = reading.asks?.();
    if (asks?.questions.length) {
      const hidden = { ...intent, altKey: intent.altKey || outbox.hidden };
      outbox.askFor({
        name: reading.label,
        questions: asks.questions,
        answer: (answers, askAgain) => sendReading(asks.answered(answers), hidden, outbox, askAgain),
      });
    } else
      outbox.send(intent.identified(reading.action()), intent.altKey || !!reading.hidden?.(), {
        keyMode: intent.keyMode,
        pageMode: intent.pageMode,
      });
    return true;
  } catch (error) {
    const isSites = !reading.keptFromSite && !reading.sharedWithSite;
    const withheld = isSites && isSecret(reading, intent.altKey, outbox);
    const fate = withheld
      ? " It was kept from the site too, whose log others may see."
      : " Dicewire left it to the site.";
    outbox.fail(reading.label, reasonOf(error) + (isSites ? fate : ""), intent.check);
    onRefusal?.();
    return withheld;
  }
}
