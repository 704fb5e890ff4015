import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isDone } from "../src/delivery/done";
import { CopyButton, copyCommand } from "./copy-button";
import { ask } from "./extension";
import { useLive } from "./relay";
import { RollHere } from "./roll-here";
import { stateNames } from "./status-words";

interface ReceiptsProps {
  ids: string[];
  onDelivered?: () => void;
  onFailed?: () => void;
}

/** What became of each send of one command, by name. Give it a new key for new ids. */
export function Receipts({ ids, onDelivered, onFailed }: ReceiptsProps): JSX.Element {
  const { view = [], problem, act } = useLive(() => ask("statuses", { ids }));
  const [first] = view;
  // The clipboard holds one text, so any further lines wait for their buttons.
  useEffect(() => void (first && copyCommand(first)), [first?.id]);
  const isDelivered = view.length > 0 && view.every(isDone);
  useEffect(() => void (isDelivered && onDelivered?.()), [isDelivered]);
  const hasFailed = view.some(({ state }) => state === "failed");
  useEffect(() => void (hasFailed && onFailed?.()), [hasFailed]);
  return (
    <ul class="receipts" aria-label="Sent">
      {view.map((status) => {
        const { id, label, state, reason, result, toCopy, text } = status;
        return (
          <li key={id}>
            <div class="line">
              <span class="grow">{label}</span> {result && <b>{result.total}</b>}{" "}
              <span class={`tag ${state}`}>{stateNames[state]}</span>
              <CopyButton status={status} />
            </div>
            {text && <p class="muted card-text">{text}</p>}
            {reason && !toCopy && <p class="muted">{reason}</p>}
            <RollHere status={status} roll={() => void act("rollHere", { id })} />
          </li>
        );
      })}
      {problem && <li role="alert">{problem}</li>}
    </ul>
  );
}
