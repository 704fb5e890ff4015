import type { AnyRoll } from "../actions/action";
import { parseDice } from "../dice/parse";
import { fixedValue } from "../dice/walk";
import type { Change } from "./effect";
import type { Step } from "./steps";

// Pathfinder 2e's typed bonuses and penalties.

/** An addition with its amount worked out for this roll. */
export function settled(change: Change, amount = "0", { properties }: AnyRoll): Change {
  if (change.type !== "add" || !(change.subtracts ?? change.halfIfAgile)) return change;
  const written = change.formula ?? amount;
  const value = fixedValue(parseDice(written));
  if (change.subtracts)
    return { ...change, formula: Number.isNaN(value) ? `-(${written})` : `${-Math.abs(value)}` };
  return properties?.includes("agile") && value ? { ...change, formula: `${Math.floor(value / 2)}` } : change;
}

function typedValue({ change, effect }: Step): { type: string; value: number } | undefined {
  if (change.type !== "add" || !change.bonusType) return undefined;
  const value = fixedValue(parseDice(change.formula ?? effect.amount ?? "0"));
  return Number.isNaN(value)
    ? undefined
    : { type: `${change.bonusType} ${value < 0 ? "penalty" : "bonus"}`, value };
}

/** Why `step` does not count beside the others, if it does not. Of two that are equal, the first counts. */
export function outweighed(step: Step, steps: Step[]): string | undefined {
  const own = typedValue(step);
  const size = (one: Step): number => Math.abs(typedValue(one)?.value ?? 0);
  const [best] = steps
    .filter((other) => typedValue(other)?.type === own?.type)
    .sort((a, b) => size(b) - size(a));
  return own && best && best !== step
    ? `it does not stack with the ${own.type} of ${best.effect.name}`
    : undefined;
}
