import { Check, EyeOff } from "lucide";
import type { JSX } from "preact";
import { headline } from "../../ui/notices";
import type { Notice } from "../../ui/outbox";
import { resultDetails } from "../../ui/status-words";
import { Icon } from "../icon";

const luckOf = (sides: number, face: number): string =>
  sides === 20 && face === 20 ? " best" : sides === 20 && face === 1 ? " worst" : "";

/** A roll that has arrived: its dice and its total. Where it went is said only to those who ask. In a log it has a `byline`. */
export function Thrown({ notice, byline }: { notice: Notice; byline?: string }): JSX.Element {
  const { label, result, faces = [], reason, text, hidden, state } = notice;
  // The deck shows the latest attacks one by one below.
  const isList = !!result?.lines && !label.endsWith("damage");
  const details =
    result && !isList && resultDetails({ ...result, natural: faces.length > 0 ? undefined : result.natural });
  return (
    <div
      class={`notice thrown${isList && !byline ? " brief" : result?.critical ? " critical" : ""}`}
      role={byline ? undefined : "status"}
    >
      <div>
        <p class="label" title={headline(notice)}>
          <b>{label}</b>{" "}
          <span class={state === "delivered" ? "unseen" : "state"}>{byline ?? headline(notice)}</span>
          {state !== "rolled" && <Icon of={hidden ? EyeOff : Check} />}
        </p>{" "}
        {result && (faces.length > 0 || details) && (
          <p class="dice">
            {faces.flatMap(({ sides, faces: all }) =>
              all.map((face) => (
                <>
                  <span class={`die d${sides}${luckOf(sides, face)}`} title={`d${sides}`}>
                    {face}
                  </span>{" "}
                </>
              )),
            )}
            <span class="details">{details}</span>
          </p>
        )}
        {text && (byline || !isList) && <p class="card-text">{text}</p>}
        {reason && <p class="muted">{reason}</p>}
      </div>{" "}
      {result && (
        <b class={isList && !byline ? "unseen" : "total"}>
          <span class="unseen">Total </span>
          {isList ? result.lines?.map(({ total }) => total).join(", ") : result.total}
        </b>
      )}
    </div>
  );
}
