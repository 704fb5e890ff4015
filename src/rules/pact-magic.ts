// A warlock's slots, which are counted with any others of their level, and spent before them.

import { spentOf, usedOf, withCounters, withUsed, type Counted } from "../creatures/counting";
import { missingOf, slotCounter } from "../creatures/counts";
import { levelsIn, type Profile } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";

interface Pact {
  level: number;
  count: number;
}

export const pactMagic = (warlock: number): Pact => ({
  level: Math.min(5, Math.ceil(warlock / 2)),
  count: [1, 2, 11, 17].filter((from) => warlock >= from).length,
});

export const pactOf = (profile: Profile | undefined): Pact =>
  pactMagic((profile && levelsIn(profile).get("warlock")) ?? 0);

export function pactSlotsSpent(sheet: Sheet, creature: Counted): number {
  const { level, count } = pactOf(sheet.profile);
  const counter = slotCounter(level);
  const { notPact = 0 } = spentOf(creature, counter) ?? {};
  return Math.max(0, Math.min(count, missingOf(sheet, creature, counter) - notPact));
}

/** After a short rest the pact's slots are back, so any that are still spent must wait for a long one. */
export function withPactRested<One extends Counted>(sheet: Sheet, creature: One): One {
  const counter = slotCounter(pactOf(sheet.profile).level);
  const notPact = counter.level && missingOf(sheet, creature, counter);
  if (!notPact) return creature;
  const others = (creature.counters ?? []).filter(({ name }) => name !== counter.name);
  return withCounters(creature, [...others, { ...counter, used: 0, ...spentOf(creature, counter), notPact }]);
}

/** The slots rise with the warlock's level, and those that were spent stay spent. */
export function withPactMoved<One extends Counted>(
  creature: One,
  before: Sheet | undefined,
  after: Profile | undefined,
): One {
  const { level: earlier, count } = pactOf(before?.profile);
  const { level: later } = pactOf(after);
  if (!before || !earlier || !later || earlier === later) return creature;
  const from = slotCounter(earlier);
  const to = slotCounter(later);
  const used = usedOf(creature, from);
  const moved = used > 0 ? Math.min(used, pactSlotsSpent(before, creature)) : Math.max(used, -count);
  return withUsed(withUsed(creature, from, used - moved), to, usedOf(creature, to) + moved);
}
