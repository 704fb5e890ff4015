import type { JSX } from "preact";
import { stateNames } from "../src/protocol/views";
import { ask, useLive } from "./relay";

/** What became of each send of one command, by name. Give it a new key for new ids. */
export function Receipts({ ids }: { ids: string[] }): JSX.Element {
  const { view = [] } = useLive(() => ask("statuses", { ids }));
  return (
    <ul class="receipts" aria-label="Sent">
      {view.map(({ id, label, state, reason, result }) => (
        <li key={id}>
          <div class="line">
            <span class="grow">{label}</span> {result && <b>{result.total}</b>}{" "}
            <span class={`tag ${state}`}>{stateNames[state]}</span>
          </div>
          {reason && <p class="muted">{reason}</p>}
        </li>
      ))}
    </ul>
  );
}
