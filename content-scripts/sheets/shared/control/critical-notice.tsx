import type { JSX } from "preact";
import type { CharacterView } from "../../../../src/protocol/views";
import type { Outbox } from "../outbox";

interface CriticalNoticeProps {
  outbox: Outbox;
  character: CharacterView;
}

/** Stays up for as long as the next damage roll will be changed. */
export function CriticalNotice({
  outbox,
  character: { who, critical, criticalRule },
}: CriticalNoticeProps): JSX.Element | null {
  if (!critical || criticalRule === "off") return null;
  return (
    <div class="notice delivered">
      <div>
        <b>Critical hit!</b>{" "}
        <p>
          The next {critical.name} damage roll{" "}
          {criticalRule === "double" ? "doubles its dice" : "adds its dice's maximum"}.
        </p>
      </div>
      <button
        aria-label="Cancel the critical hit"
        onClick={() => outbox.set("Critical hit", "setCritical", { ...who, on: false })}
      >
        Cancel
      </button>
    </div>
  );
}
