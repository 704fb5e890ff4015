import type { PageReport } from "../../../src/protocol/diagnostics";
import type { RequestOf } from "../../../src/protocol/messages";
import type { Delivery, Watch } from "../../../src/protocol/poll-reply";
import type { Diagnosed } from "../../shared/diagnostics";
import { Ledger } from "./ledger";

export type GameDescription = Omit<RequestOf<"poll">, "page" | "ledger">;

/** What the polling loop lends to a tabletop's script. */
export interface Courier {
  ledger: Ledger;
  report: (report: RequestOf<"report">) => void;
  /** The chat shows the roll of the damage button with this mark, whoever pressed it. */
  buttonRolled: (mark: string) => void;
  /** Polls if the adapter's summary has changed. */
  changed: () => void;
}

/** All that the polling loop needs to know about a tabletop's page. */
export interface GameAdapter extends Diagnosed {
  /** A script in the page serves its tokens and tracker. */
  hasBoard?: boolean;
  /** Undefined until the page knows its game. */
  describe(): GameDescription | undefined;
  /** Cheap enough for every change to the page, and different whenever the relay should hear from us. */
  summary(): string;
  facts(): PageReport["facts"];
  /** For a tabletop that is read through its page. */
  pageChanged?(records: MutationRecord[]): void;
  /** Looks out for sends whose message may still turn up. */
  watch(watches: Watch[]): void;
  /** Notes the command in the ledger as it posts it. Resolves when the next may go. */
  post(delivery: Delivery): Promise<void>;
  /** The mark of the damage button at `target`. */
  buttonAt(target: Element): string | undefined;
  /** A hidden tab's timers run late, so a nudge has it look at the clock. */
  checkDeadline(): void;
}
