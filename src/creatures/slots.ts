// A slot's counter holds what was used away from the sheet and is not marked there. The sheet knows the rest.

import { ordinal, plural } from "../base/text";
import { usedOf, withUsed, type Counted } from "./counting";
import type { Slots } from "./entry";
import type { Counter } from "./counter";

export const slotCounter = (level: number): Counter => ({ name: `slot ${level}`, most: 99, level });

/** Each slot that the sheet has lost since is one of ours that was marked. One that it has gained tells of a rest. */
export function afterMarking<One extends Counted>(creature: One, before: Slots = [], after: Slots = []): One {
  const leftIn = (slots: Slots, level?: number): number =>
    slots.find((one) => one.level === level)?.left ?? NaN;
  return (creature.counters ?? []).reduce((counted, counter) => {
    const marked = leftIn(before, counter.level) - leftIn(after, counter.level);
    return marked ? withUsed(counted, counter, marked < 0 ? 0 : counter.used - marked) : counted;
  }, creature);
}

export function slotsLeft(slots: Slots = [], creature: Counted, level: number): number | undefined {
  const shown = slots.find((one) => one.level === level);
  return shown && Math.max(0, shown.left - usedOf(creature, slotCounter(level)));
}

/** "2 slots of 1st level" for each level. */
export const describeSlots = ({ counters = [] }: Counted): string[] =>
  counters
    .toSorted((first, second) => (first.level ?? 0) - (second.level ?? 0))
    .flatMap(({ level, used }) => (level ? `${plural(used, "slot")} of ${ordinal(level)} level` : []));
