import { Check, EyeOff } from "lucide";
import type { JSX } from "preact";
import { headline } from "../../ui/notices";
import type { Notice } from "../../ui/outbox";
import { resultDetails } from "../../ui/status-words";
import { Icon } from "../icon";

const luckOf = (sides: number, face: number): string =>
  sides === 20 && face === 20 ? " best" : sides === 20 && face === 1 ? " worst" : "";

/** A roll that has arrived: its dice and its total. Where it went is said only to those who ask. */
export function Thrown({ notice }: { notice: Notice }): JSX.Element {
  const { label, result, faces = [], reason, hidden, state } = notice;
  const isList = !!result?.lines && !label.endsWith("damage");
  const details =
    result && !isList && resultDetails({ ...result, natural: faces.length > 0 ? undefined : result.natural });
  return (
    <div class={`notice thrown${isList ? " brief" : result?.critical ? " critical" : ""}`} role="status">
      <div>
        <p class="label" title={headline(notice)}>
          <b>{label}</b> <span class={state === "delivered" ? "unseen" : "state"}>{headline(notice)}</span>
          <Icon of={hidden ? EyeOff : Check} />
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
        {reason && <p class="muted">{reason}</p>}
      </div>{" "}
      {result && (
        <b class={isList ? "unseen" : "total"}>
          <span class="unseen">Total </span>
          {isList ? result.lines?.map(({ total }) => total).join(", ") : result.total}
        </b>
      )}
    </div>
  );
}
