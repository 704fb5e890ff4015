import { limits } from "../base/limits";
import { atLeast } from "./build";
import type { Dice, DiceModifier } from "./types";

// Players write some meanings as tricks of notation. Those are kept as what they mean.

/** `{1d20,10}kh1` is a minimum. */
export function groupOf(members: Dice[], modifiers: DiceModifier[]): Dice {
  const [dice, floor] = members;
  const [only] = modifiers;
  const isMinimum =
    members.length === 2 &&
    modifiers.length === 1 &&
    only?.type === "keep" &&
    only.end === "high" &&
    only.count === 1 &&
    dice?.type === "pool" &&
    floor?.type === "constant" &&
    !floor.label &&
    Number.isInteger(floor.value) &&
    floor.value <= limits.diceSides;
  return isMinimum ? atLeast(dice, floor.value) : { type: "group", members, modifiers };
}

/** `cs0cf0` names a face that no die has. */
export function withNeverCritical(modifiers: DiceModifier[]): DiceModifier[] {
  const isZero = (index: number, type: "critical" | "fumble"): boolean => {
    const modifier = modifiers[index];
    return modifier?.type === type && modifier.on.is === "exactly" && modifier.on.value === 0;
  };
  const at = modifiers.findIndex((_, index) => isZero(index, "critical") && isZero(index + 1, "fumble"));
  return at < 0 ? modifiers : modifiers.toSpliced(at, 2, { type: "neverCritical" });
}
