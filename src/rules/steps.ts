import type { Roll } from "../actions/parts";
import { parseDice, safeLabel } from "../dice/parse";
import type { Dice, DiceModifier, Pool } from "../dice/types";
import { withLabel } from "../dice/walk";
import type { Change, Effect } from "./effect";

/** An effect that is on. One that is `automatic` was turned on by what the sheet shows, and not by the user. */
export type Active = Effect & { automatic?: boolean };

/** One thing that an effect does to this roll. */
export interface Step {
  effect: Active;
  change: Change;
}

export const has = (steps: Step[], type: Change["type"]): boolean =>
  steps.some(({ change }) => change.type === type);

export function valuesOf(steps: Step[], type: Change["type"]): number[] {
  return steps.flatMap(({ change }) => (change.type === type && "value" in change ? change.value : []));
}

export function withModifier(pool: Pool, modifier: DiceModifier): Pool {
  return { ...pool, modifiers: [...pool.modifiers, modifier] };
}

export function rerolled(pool: Pool, steps: Step[]): Pool {
  const value = Math.max(0, ...valuesOf(steps, "reroll"));
  return value ? withModifier(pool, { type: "rerollOnce", on: { is: "atMost", value } }) : pool;
}

export function additions(steps: Step[], adjust: (dice: Dice) => Dice): Roll[] {
  return steps.flatMap(({ effect, change }) => {
    if (change.type !== "add") return [];
    const dice = adjust(parseDice(change.formula ?? effect.amount ?? "0"));
    return { dice: withLabel(dice, safeLabel(effect.name)), type: change.damageType || undefined };
  });
}
