// What a player's card does to a creature of the fight.

import type { Blow } from "../chat/blows";
import type { D20 } from "../chat/card";
import type { Monster } from "../deck/monster";
import { gameRules } from "../rules/games/list";
import { woundOf, type TypedWound } from "./wounds";

export type Verdict = "critical" | "hit" | "miss";

function verdictOf({ total, natural, isCritical }: D20, armourClass: number, { block }: Monster): Verdict {
  const { saves, naturalHigh } = gameRules[block.game];
  if (naturalHigh === "critical" && isCritical) return "critical";
  if (naturalHigh === "critical" && natural === 1) return "miss";
  // Elsewhere an attack is judged as a save is.
  const degree = saves.degreeOf({ total, natural }, armourClass);
  return degree === "criticalSuccess" ? "critical" : degree === "success" ? "hit" : "miss";
}

/** Two where the card has two d20s that differ in it, and none where either side is not known. */
export function verdictsOf({ attack = [] }: Blow, monster: Monster | undefined): Verdict[] {
  const armourClass = monster?.armourClass;
  return monster && armourClass !== undefined
    ? [...new Set(attack.map((d20) => verdictOf(d20, armourClass, monster)))]
    : [];
}

/** A bare number meets no defence, since its type is not known. Half is taken before the defences, as after a save. */
export function effectOf(
  { amount }: Blow,
  monster: Monster | undefined,
  isHalf = false,
): TypedWound | undefined {
  if (!amount) return undefined;
  if (amount.kind === "damage") return woundOf(amount.parts, monster, [], isHalf);
  const points = amount.parts.reduce((sum, part) => sum + part.amount, 0);
  return { points: isHalf ? Math.floor(points / 2) : points, reasons: [] };
}
