import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { RequestOf } from "../../src/protocol/messages";
import type { HitView } from "../../src/protocol/views";
import { SlotSelect } from "./effect-chips";
import type { CharacterProps } from "./link";

type Part = HitView["parts"][number];

function PartButton({
  part: shown,
  roll,
}: {
  part: Part;
  roll: (part: RequestOf<"rollForHit">["part"], altKey: boolean) => void;
}): JSX.Element {
  const { caption, label, part, slots = [], isRolled } = shown;
  const [slot, setSlot] = useState<string>();
  const amount = slot ?? shown.amount;
  // A rolled part keeps its place and the keyboard's focus, so that nothing moves.
  return (
    <span class="part">
      <button
        aria-disabled={isRolled}
        aria-label={caption}
        aria-description={label}
        title={amount}
        onClick={({ altKey }) => isRolled || roll("rider" in part ? { ...part, amount } : part, altKey)}
      >
        {"rider" in part ? `+ ${part.rider}` : caption}
      </button>
      {"rider" in part && slots.length > 1 && (
        <SlotSelect name={`${part.rider} for this hit`} slots={slots} value={amount} onChange={setSlot} />
      )}
    </span>
  );
}

/** What can still be rolled for a creature's open hit. It goes when all of that is rolled, or its time is up. Under a later result it `isNamed`. */
export function HitNote({
  character: { who, hit, criticalRule },
  link,
  isNamed,
}: CharacterProps & { isNamed?: boolean }): JSX.Element | null {
  const [dismissed, setDismissed] = useState<string>();
  const state = hit && `${hit.id} ${hit.parts.length}`;
  useEffect(() => {
    const timer = hit && setTimeout(() => setDismissed(state), hit.endsAt - Date.now());
    return () => clearTimeout(timer);
  }, [state, hit?.endsAt]);
  if (!hit || (!hit.awaitsCritical && (dismissed === state || hit.parts.every(({ isRolled }) => isRolled))))
    return null;
  const { id, name, awaitsCritical, parts } = hit;
  return (
    <div
      class={awaitsCritical ? "notice hit critical" : "notice hit"}
      role="group"
      aria-label={`Hit with ${name ?? "any weapon"}`}
    >
      <div>
        {awaitsCritical && (
          <p>
            <b>Critical hit!</b> {name ?? "The next"} damage{" "}
            {criticalRule === "maximum" ? "adds its maximum" : "is doubled"}.
          </p>
        )}
        <div class="buttons">
          {isNamed && !awaitsCritical && name && <span class="muted">{name}:</span>}
          {parts.map((part) => (
            <PartButton
              key={`${id} ${part.caption}`}
              part={part}
              roll={(chosen, altKey) =>
                link.roll(part.label, "rollForHit", { ...who, hit: id, part: chosen }, altKey)
              }
            />
          ))}
        </div>
      </div>
      <button
        class="plain"
        aria-label={awaitsCritical ? "Cancel the critical hit" : "Dismiss this hit"}
        onClick={() =>
          awaitsCritical
            ? link.set("Critical hit", "setCritical", { ...who, on: false })
            : setDismissed(state)
        }
      >
        ×
      </button>
    </div>
  );
}
