import type { PreparedDice, PreparedRoll } from "../actions/prepared";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { add, constant, sumOf, termsOf } from "../dice/build";
import type { Dice, Group, Pool } from "../dice/types";
import { childrenOf, poolsOf } from "../dice/walk";

export const criticalRules = ["double", "maximum", "off"] as const;
export type CriticalRule = (typeof criticalRules)[number];

export function highestOf({ count, sides, modifiers }: Pool): number {
  let kept = count;
  for (const modifier of modifiers) {
    if (modifier.type === "keep") kept = Math.min(kept, modifier.count);
    if (modifier.type === "drop") kept = Math.max(0, kept - modifier.count);
  }
  return Math.min(kept * (sides === "F" ? 1 : sides), limits.number);
}

function isRolledTwice(dice: Dice): dice is Group {
  return (
    dice.type === "group" &&
    dice.members.length === 2 &&
    JSON.stringify(dice.members[0]) === JSON.stringify(dice.members[1])
  );
}

/** What a critical hit adds: the dice again, or their maximum. Bonuses and penalties are left out. */
export function criticalExtra(dice: Dice, rule: CriticalRule): Dice {
  switch (dice.type) {
    case "pool":
      return rule === "maximum" ? { ...constant(highestOf(dice)), label: "critical" } : dice;
    case "sum":
      return add(...dice.terms.filter(({ sign }) => sign > 0).map((term) => criticalExtra(term.dice, rule)));
    case "atLeast":
    case "group": {
      // A die with a minimum keeps it when it is rolled again.
      const [first = constant(0)] = childrenOf(dice);
      return rule === "double" && first.type === "pool" && !isRolledTwice(dice)
        ? dice
        : criticalExtra(first, rule);
    }
    case "operation":
      return poolsOf(dice.left).length > 0
        ? { ...dice, left: criticalExtra(dice.left, rule) }
        : { ...dice, right: criticalExtra(dice.right, rule) };
    case "call":
      return { ...dice, argument: criticalExtra(dice.argument, rule) };
    case "constant":
      return constant(0);
  }
}

/** `1d6+1` becomes `2d6+1`, or `1d6+6+1`. */
export function doubled(dice: Dice, rule: CriticalRule): Dice {
  const terms = termsOf(dice).flatMap((term) => {
    const part = term.dice;
    if (term.sign < 0 || poolsOf(part).length === 0) return term;
    if (isRolledTwice(part))
      return { ...term, dice: { ...part, members: part.members.map((member) => doubled(member, rule)) } };
    if (part.type === "sum") return termsOf(doubled(part, rule));
    const merges =
      rule === "double" &&
      part.type === "pool" &&
      part.count * 2 <= limits.diceCount &&
      !part.modifiers.some((modifier) => "end" in modifier);
    return merges
      ? { ...term, dice: { ...part, count: part.count * 2 } }
      : [term, ...termsOf(criticalExtra(part, rule))];
  });
  return sumOf(terms);
}

interface Damage {
  rolls: PreparedDice[];
  effects?: string[];
}

/** The rolls as `change` makes them, with the dice that effects add only to a critical hit. */
export function withCriticalDice<Rolled extends Damage>(
  damage: Rolled,
  change: (dice: Dice) => Dice,
): Rolled {
  const effects = [
    ...new Set([
      ...(damage.effects ?? []),
      ...damage.rolls.flatMap(({ onCritical }) => onCritical?.effects ?? []),
    ]),
  ];
  const rolls = damage.rolls.map(({ onCritical, ...roll }) => ({
    ...roll,
    dice: onCritical ? add(change(roll.dice), onCritical.dice) : change(roll.dice),
  }));
  return { ...damage, rolls, effects: effects.length > 0 ? effects : undefined };
}

/** What damage that has been rolled lacks, now that its attack has turned out to be a critical hit. */
export function missingCriticalDice(damage: PreparedRoll, rule: CriticalRule): PreparedRoll {
  const extra = withCriticalDice(damage, (dice) => criticalExtra(dice, rule));
  return {
    ...extra,
    label: shorten(`${damage.label}, critical extra`, limits.nameLength),
    fields: undefined,
    text: undefined,
    buttons: undefined,
  };
}
