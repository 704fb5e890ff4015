// The spells that go on after their cast, and may roll again.

import type { Creature } from "../creatures/creature";
import { heldBy } from "./concentration";

/** It lasts a minute without concentration in 2014. A fight's minute takes about this long to play. */
const unheld = { spell: "Spiritual Weapon", lastsMs: 45 * 60_000 };

export function withCastNoted(
  creature: Creature,
  spell: string,
  slot: number | undefined,
  at: number,
): Creature {
  const held = creature.concentration?.spell;
  if (spell !== held && spell !== unheld.spell) return creature;
  const others = (creature.casts ?? []).filter(
    (cast) => cast.spell !== spell && [held, unheld.spell].includes(cast.spell),
  );
  return { ...creature, casts: [...others, { spell, slot, at, isHeld: spell === held }] };
}

export const runningSpells = (creature: Creature, now: number): NonNullable<Creature["casts"]> =>
  (creature.casts ?? []).filter(({ spell, at, isHeld }) =>
    isHeld ? heldBy(creature, now)?.name === spell : now - at < unheld.lastsMs,
  );
