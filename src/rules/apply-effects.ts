import type { Roll, RollAction } from "../actions/action";
import { combineModes, decidingDie, replaceDie, withMode } from "../actions/advantage";
import { sameName } from "../base/text";
import { add, atLeast, eachAtLeast } from "../dice/build";
import { parseDice, safeLabel } from "../dice/parse";
import type { Dice, DiceModifier, Pool } from "../dice/types";
import { childrenOf, mapLeaves, withLabel } from "../dice/walk";
import { doubled, type CriticalRule } from "./critical";
import type { Change, Effect, Modifier } from "./effect";
import { whyNotApplied } from "./restrictions";

/** One thing that an effect does to this roll. */
interface Step {
  effect: Effect;
  change: Change;
}

function aimsAt({ rolls, ability, label }: Modifier, action: RollAction): boolean {
  return (
    rolls.some((kind) => kind === action.kind) &&
    (!ability || ability === action.ability) &&
    (!label || action.label.toLowerCase().includes(label.toLowerCase()))
  );
}

function someNode(dice: Dice, test: (node: Dice) => boolean): boolean {
  return test(dice) || childrenOf(dice).some((child) => someNode(child, test));
}

/** Whether the roll came from the sheet with this already in it. */
function isIncluded({ effect, change }: Step, { name, rolls, criticalFrom = 20 }: RollAction): boolean {
  const has = (test: (node: Dice) => boolean): boolean => rolls.some(({ dice }) => someNode(dice, test));
  const names = (text = ""): boolean => sameName(safeLabel(text), safeLabel(effect.name));
  switch (change.type) {
    case "add":
      return (
        names(name) ||
        rolls.some((roll) => names(roll.type) || names(roll.name)) ||
        has((node) => "label" in node && names(node.label))
      );
    case "reroll":
      return has(
        (node) => node.type === "pool" && node.modifiers.some(({ type }) => type.startsWith("reroll")),
      );
    case "minimum":
      return has((node) => node.type === "atLeast" || node.type === "group");
    case "critical":
      return criticalFrom <= change.value;
    default:
      return false;
  }
}

function valuesOf(steps: Step[], type: Change["type"]): number[] {
  return steps.flatMap(({ change }) => (change.type === type && "value" in change ? change.value : []));
}

function withModifier(pool: Pool, modifier: DiceModifier): Pool {
  return { ...pool, modifiers: [...pool.modifiers, modifier] };
}

function rerolled(pool: Pool, steps: Step[]): Pool {
  const value = Math.max(0, ...valuesOf(steps, "reroll"));
  return value ? withModifier(pool, { type: "rerollOnce", on: { is: "atMost", value } }) : pool;
}

function additions(steps: Step[], adjust: (dice: Dice) => Dice): Roll[] {
  return steps.flatMap(({ effect, change }) => {
    if (change.type !== "add") return [];
    const dice = adjust(parseDice(change.formula ?? effect.amount ?? "0"));
    return { dice: withLabel(dice, safeLabel(effect.name)), type: change.damageType || undefined };
  });
}

function neverCritical(dice: Dice): Dice {
  return mapLeaves(dice, (leaf) =>
    leaf.type === "pool" ? withModifier(leaf, { type: "neverCritical" }) : leaf,
  );
}

function onD20(action: RollAction, steps: Step[]): RollAction {
  const modes = steps.map(({ change: { type } }) =>
    type === "advantage" || type === "disadvantage" ? type : undefined,
  );
  const die = decidingDie(action);
  let next = { ...action, mode: die && combineModes([action.mode, ...modes]) };
  if (die) {
    const value = Math.min(action.criticalFrom ?? 20, ...valuesOf(steps, "critical"));
    const minimum = Math.max(0, ...valuesOf(steps, "minimum"));
    let pool = withMode(rerolled(die, steps), next.mode);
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

/** Rerolls and minimums are for the sheet's own dice, not for those that other effects add. */
function onDamage(action: RollAction, steps: Step[], rule: CriticalRule): RollAction {
  const minimum = Math.max(0, ...valuesOf(steps, "minimum"));
  // A site that has doubled its own dice has not doubled ours.
  const asSiteDid = (dice: Dice): Dice => (action.critical && rule !== "off" ? doubled(dice, rule) : dice);
  const own = action.rolls.map(({ undoubled, ...roll }) => ({
    ...roll,
    dice: mapLeaves(undoubled ? asSiteDid(roll.dice) : roll.dice, (leaf) => {
      if (leaf.type !== "pool") return leaf;
      return minimum ? eachAtLeast(rerolled(leaf, steps), minimum) : rerolled(leaf, steps);
    }),
  }));
  const extras = additions(steps, asSiteDid);
  const untyped = extras.filter(({ type }) => !type).map(({ dice }) => dice);
  const rolls = own.map((roll, index) =>
    index === 0 && untyped.length > 0 ? { ...roll, dice: add(roll.dice, ...untyped) } : roll,
  );
  return { ...action, mode: undefined, rolls: [...rolls, ...extras.filter(({ type }) => type)] };
}

export interface Applied {
  action: RollAction;
  /** The effects that touched the roll. */
  used: Effect[];
  /** For each that might have and did not, a sentence with the reason. */
  skipped: string[];
}

/** Writes the mode and the effects into the dice. `onHit` are those that another part of the same hit has. */
export function applyEffects(
  action: RollAction,
  effects: Effect[],
  rule: CriticalRule,
  onHit: string[] = [],
): Applied {
  const isDamage = action.kind === "damage";
  const works = ({ type }: Change): boolean =>
    type === "add" ||
    (isDamage
      ? type === "reroll" || type === "minimum"
      : !!decidingDie(action) && (type !== "critical" || action.kind === "attack"));
  const obstacleOf = (step: Step, only: Modifier["only"]): string | undefined => {
    if (isIncluded(step, action)) return "the roll already has it";
    return step.change.type === "add" && onHit.includes(step.effect.name)
      ? "this hit already has it"
      : whyNotApplied(only, action);
  };
  const candidates = effects.flatMap((effect) =>
    effect.modifiers
      .filter((modifier) => aimsAt(modifier, action) && works(modifier.change))
      .map(({ change, only }) => ({ effect, change, obstacle: obstacleOf({ effect, change }, only) })),
  );
  const steps = candidates.filter(({ obstacle }) => !obstacle);
  const used = new Set(steps.map(({ effect }) => effect));
  const skipped = new Map(
    candidates
      .filter(({ effect }) => !used.has(effect))
      .map(({ effect, obstacle }) => [effect.name, obstacle]),
  );
  return {
    action: isDamage ? onDamage(action, steps, rule) : onD20(action, steps),
    used: [...used],
    skipped: [...skipped].map(([name, obstacle]) => `${name} was not applied: ${obstacle}.`),
  };
}
