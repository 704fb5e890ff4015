import type { JSX } from "preact";
import { ordinal } from "../../src/base/text";
import { fileSite, type Sheet } from "../../src/creatures/sheet";
import { slotsLeft, withSlotUsed, type SlotsUsed } from "../../src/creatures/slots";

interface SlotsProps {
  sheet: Sheet;
  used: SlotsUsed | undefined;
  setUsed: (used: SlotsUsed) => void;
}

/** How many slots of each level are left. Pressing one gives back a slot that was counted here. */
export function SlotCounts({
  sheet: { slots = [], site },
  used = {},
  setUsed,
}: SlotsProps): JSX.Element | null {
  if (slots.length === 0) return null;
  return (
    <div class="slots" role="group" aria-label="Spell slots">
      {slots.map(({ level, most }) => (
        <button
          key={level}
          aria-disabled={!used[level]}
          aria-description={used[level] ? "Gives one back" : undefined}
          title={used[level] ? `${used[level]} used here. Press to give one back.` : "Slots left"}
          onClick={() => used[level] && setUsed(withSlotUsed(used, level, -1) ?? {})}
        >
          {ordinal(level)}: <b>{slotsLeft(slots, used, level)}</b> {most ? `of ${most}` : "left"}
        </button>
      ))}
      {site === fileSite && (
        <button class="quiet" onClick={() => setUsed({})}>
          Restore all
        </button>
      )}
    </div>
  );
}
