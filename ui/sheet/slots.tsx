import type { JSX } from "preact";
import { ordinal } from "../../src/base/text";
import { usedOf, type Counted } from "../../src/creatures/counting";
import { fileSite, type Sheet } from "../../src/creatures/sheet";
import { slotCounter, slotsLeft } from "../../src/creatures/slots";
import type { RequestOf } from "../../src/protocol/messages";

interface SlotsProps {
  sheet: Sheet;
  creature: Counted;
  setCounters: (counters: RequestOf<"setCounters">["counters"]) => void;
}

/** How many slots of each level are left. Pressing one gives back a slot that was counted here. */
export function SlotCounts({
  sheet: { slots = [], site },
  creature,
  setCounters,
}: SlotsProps): JSX.Element | null {
  if (slots.length === 0) return null;
  const used = (level: number): number => usedOf(creature, slotCounter(level));
  return (
    <div class="slots" role="group" aria-label="Spell slots">
      {slots.map(({ level, most }) => (
        <button
          key={level}
          aria-disabled={!used(level)}
          aria-description={used(level) ? "Gives one back" : undefined}
          title={used(level) ? `${used(level)} used here. Press to give one back.` : "Slots left"}
          onClick={() => used(level) && setCounters([{ counter: slotCounter(level), used: used(level) - 1 }])}
        >
          {ordinal(level)}: <b>{slotsLeft(slots, creature, level)}</b> {most ? `of ${most}` : "left"}
        </button>
      ))}
      {site === fileSite && (
        <button
          class="quiet"
          onClick={() => setCounters(slots.map(({ level }) => ({ counter: slotCounter(level), used: 0 })))}
        >
          Restore all
        </button>
      )}
    </div>
  );
}
