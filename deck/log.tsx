import type { JSX } from "preact";
import type { HistoryRow } from "../src/protocol/views";
import { Thrown } from "./outcome/thrown";

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });
const calendar = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

const when = (at: number): string =>
  (calendar.format(at) === calendar.format() ? clock : calendar).format(at);

/** What "Just me" has rolled, newest first. */
export function Log({ rows }: { rows: HistoryRow[] }): JSX.Element {
  if (rows.length === 0) return <p class="muted">Nothing has been rolled here yet.</p>;
  return (
    <ol class="log" aria-label="Log" tabIndex={0}>
      {rows.map((row) => (
        <li key={row.id}>
          <Thrown
            notice={{ ...row, reason: undefined }}
            byline={[row.character, when(row.finishedAt)].filter(Boolean).join(" · ")}
          />
        </li>
      ))}
    </ol>
  );
}
