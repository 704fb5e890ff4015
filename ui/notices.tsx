import type { ComponentChildren, JSX } from "preact";
import { isDone } from "../src/delivery/done";
import { resultDetails, stateNames } from "./status-words";
import type { RelayLink } from "./character/link";
import { AudienceChoice } from "./character/prompts";
import { Report } from "./report";
import type { Notice } from "./outbox";
import { RollHere } from "./roll-here";

export function headline({ state, campaignName, hidden }: Notice): string {
  if (state === "failed") return "Failed, not posted";
  if (state === "shown" || state === "rolled") return stateNames[state];
  const place =
    isDone({ state }) && campaignName ? ` ${state === "copied" ? "for" : "to"} ${campaignName}` : "";
  return `${stateNames[state]}${place}${hidden ? " · GM only" : ""}`;
}

/** The newest, and the newest that needs the user, so that a burst cannot push a failure out of sight. */
function pick(notices: Notice[]): Notice[] {
  const urgent = notices.findLast(
    ({ state }) => state === "failed" || state === "unconfirmed" || state === "held",
  );
  return notices.filter((notice) => notice === urgent || notice === notices.at(-1));
}

interface NoticesProps {
  notices: Notice[];
  link: RelayLink;
  children?: ComponentChildren;
  dismiss: (id: string) => void;
}

export function Notices({ notices, link, dismiss, children }: NoticesProps): JSX.Element {
  const visible = pick(notices);
  const more = notices.filter((notice) => !isDone(notice) && !visible.includes(notice)).length;
  return (
    <div class="notices" role="status">
      {more > 0 && <div class="notice">{more} more not delivered</div>}
      {visible.map((notice) => (
        <div key={notice.id} class={`notice roll ${notice.state}`}>
          <b>{notice.label}</b>{" "}
          <div>
            <p class="state">{headline(notice)}</p>
            {notice.text && <p class="card-text">{notice.text}</p>}
            {notice.reason && <p>{notice.reason}</p>}
            <RollHere status={notice} roll={(id) => link.set(notice.label, "rollHere", { id })} />
            {notice.check && <Report check={notice.check} />}
            {notice.needsAudience && <AudienceChoice id={notice.id} label={notice.label} link={link} />}
          </div>
          {notice.result && (
            <p class="result">
              <b>{notice.result.total}</b> {resultDetails(notice.result)}
            </p>
          )}
          {notice.state !== "sending" && (notice.state !== "delivered" || notice.reason) && (
            <button class="plain" aria-label={`Dismiss ${notice.label}`} onClick={() => dismiss(notice.id)}>
              ×
            </button>
          )}
        </div>
      ))}
      {children}
    </div>
  );
}
