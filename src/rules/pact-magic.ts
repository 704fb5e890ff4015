// A warlock's slots, which are counted with any others of their level.

import { usedOf, withUsed, type Counted } from "../creatures/counting";
import { slotCounter } from "../creatures/counts";
import { levelsIn, type Profile } from "../creatures/profile";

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

/** The slots rise with the warlock's level, and those that were spent stay spent. */
export function withPactMoved<One extends Counted>(
  creature: One,
  before: Profile | undefined,
  after: Profile | undefined,
): One {
  const { level: earlier, count } = pactOf(before);
  const { level: later } = pactOf(after);
  if (!earlier || !later || earlier === later) return creature;
  const from = slotCounter(earlier);
  const to = slotCounter(later);
  const used = usedOf(creature, from);
  const moved = Math.sign(used) * Math.min(Math.abs(used), count);
  return withUsed(withUsed(creature, from, used - moved), to, usedOf(creature, to) + moved);
}
