import type { AnyRoll } from "../actions/action";
import { combineModes, decidingDie, replaceDie, withMode } from "../actions/advantage";
import { add, atLeast } from "../dice/build";
import type { Dice } from "../dice/types";
import { mapLeaves } from "../dice/walk";
import { additions, has, rerolled, valuesOf, withModifier, type Step } from "./steps";

function neverCritical(dice: Dice): Dice {
  return mapLeaves(dice, (leaf) =>
    leaf.type === "pool" ? withModifier(leaf, { type: "neverCritical" }) : leaf,
  );
}

export function onD20(action: AnyRoll, steps: Step[]): AnyRoll {
  const modes = steps.map(({ change: { type } }) =>
    type === "advantage" || type === "disadvantage" ? type : undefined,
  );
  const die = decidingDie(action);
  const mode = has(steps, "forgoAdvantage") ? undefined : combineModes([action.mode, ...modes]);
  let next = { ...action, mode: die && mode };
  if (die) {
    const value = Math.min(action.criticalFrom ?? 20, ...valuesOf(steps, "critical"));
    const minimum = Math.max(0, ...valuesOf(steps, "minimum"));
    let pool = withMode(
      rerolled(die, steps),
      next.mode,
      next.mode === "advantage" && has(steps, "thirdDie") ? 3 : 2,
    );
    if (value < 20) pool = withModifier(pool, { type: "critical", on: { is: "atLeast", value } });
    next = { ...replaceDie(next, die, minimum ? atLeast(pool, minimum) : pool), mode: next.mode };
  }
  const extras = additions(steps, neverCritical).map(({ dice }) => dice);
  return {
    ...next,
    rolls: next.rolls.map((roll, index) =>
      index === 0 && extras.length > 0 ? { ...roll, dice: add(roll.dice, ...extras) } : roll,
    ),
  };
}
