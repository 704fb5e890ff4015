import type { JSX } from "preact";
import { resultDetails, stateNames } from "../ui/status-words";
import type { Status } from "../src/protocol/views";

function age(since: number): string {
  const seconds = Math.max(0, Math.floor((Date.now() - since) / 1000));
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  return seconds < 86_400 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} d`;
}

/** The lines that a queued and a finished command have in common. */
export function Summary({ status, since }: { status: Status; since: number }): JSX.Element {
  const { label, state, character, campaignName, hidden, reason, result, text } = status;
  return (
    <>
      <div class="line">
        <b class="grow">{label}</b> {result && <b class="total">{result.total}</b>}{" "}
        <span class={`tag ${state}`}>{stateNames[state]}</span>
      </div>
      <p class="muted">
        {[
          result && resultDetails(result),
          character,
          campaignName,
          hidden && state !== "rolled" && "GM only",
          age(since).replace(" ", "\u00a0"),
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
      {text && <p class="muted card-text">{text}</p>}
      {reason && <p class="reason">{reason}</p>}
    </>
  );
}
