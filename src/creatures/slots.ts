import { ordinal, plural } from "../base/text";
import type { Slots } from "./entry";

/** By level: the slots that were used away from the sheet, and are not marked on it. */
export type SlotsUsed = Record<string, number>;

function tidied(counts: [string, number][]): SlotsUsed | undefined {
  const used = counts.filter(([, count]) => count > 0);
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

export function withSlotUsed(used: SlotsUsed = {}, level: number, count = 1): SlotsUsed | undefined {
  return tidied(Object.entries({ ...used, [level]: (used[level] ?? 0) + count }));
}

/** Each slot that the sheet has lost since is one of ours that was marked. One that it has gained tells of a rest. */
export function afterMarking(
  used: SlotsUsed = {},
  before: Slots = [],
  after: Slots = [],
): SlotsUsed | undefined {
  const leftIn = (slots: Slots, level: string): number =>
    slots.find((one) => `${one.level}` === level)?.left ?? NaN;
  return tidied(
    Object.entries(used).map(([level, count]) => {
      const marked = leftIn(before, level) - leftIn(after, level) || 0;
      return [level, marked < 0 ? 0 : count - marked];
    }),
  );
}

export function slotsLeft(slots: Slots = [], used: SlotsUsed = {}, level: number): number | undefined {
  const shown = slots.find((one) => one.level === level);
  return shown && Math.max(0, shown.left - (used[level] ?? 0));
}

/** "2 slots of 1st level, 1 slot of 3rd level" */
export function describeSlots(used: SlotsUsed): string {
  return Object.entries(used)
    .map(([level, count]) => `${plural(count, "slot")} of ${ordinal(Number(level))} level`)
    .join(", ");
}
