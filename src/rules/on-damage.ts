import type { AnyRoll } from "../actions/action";
import type { PreparedDice } from "../actions/prepared";
import { add, constant, eachAtLeast, keepHighest, sumOf, termsOf } from "../dice/build";
import { parseDice, safeLabel } from "../dice/parse";
import type { Dice, Pool } from "../dice/types";
import { mapLeaves, poolsOf, withLabel } from "../dice/walk";
import { criticalExtra, highestOf, withCriticalDice, type CriticalRule } from "./critical";
import type { GameRules } from "./games/game";
import type { RuleSettings } from "./settings";
import { additions, has, rerolled, valuesOf, type Step } from "./steps";

function rolledTwice(dice: Dice): Dice {
  const terms = termsOf(dice);
  const thrown = terms.filter((term) => term.sign > 0 && poolsOf(term.dice).length > 0);
  if (thrown.length === 0) return dice;
  const group: Dice = { type: "group", members: [sumOf(thrown), sumOf(thrown)], modifiers: [keepHighest] };
  return sumOf([{ sign: 1, dice: group }, ...terms.filter((term) => !thrown.includes(term))]);
}

function criticalDice(steps: Step[], weapon: Dice, adjust: (pool: Pool) => Dice): PreparedDice["onCritical"] {
  const [die] = poolsOf(weapon);
  const extras = steps.flatMap(({ effect: { name }, change }) => {
    if (change.type !== "onCritical") return [];
    const dice = change.formula
      ? parseDice(change.formula)
      : die && change.value > 0 && adjust({ ...die, count: change.value });
    return dice ? { name, dice: withLabel(dice, safeLabel(name)) } : [];
  });
  return extras.length > 0
    ? { dice: add(...extras.map(({ dice }) => dice)), effects: extras.map(({ name }) => name) }
    : undefined;
}

/** Nothing is left to double, so a critical hit adds the same again. */
function maximised(roll: PreparedDice, rule: CriticalRule): PreparedDice {
  const highest = (dice: Dice): Dice =>
    mapLeaves(dice, (leaf) =>
      leaf.type === "pool" ? { ...constant(highestOf(leaf)), label: leaf.label } : leaf,
    );
  const extra = highest(add(criticalExtra(roll.dice, rule), roll.onCritical?.dice ?? constant(0)));
  return {
    ...roll,
    dice: highest(roll.dice),
    onCritical: { dice: extra, effects: roll.onCritical?.effects ?? [] },
  };
}

/** For damage and healing. Rerolls and minimums are for the sheet's own dice, not for those that other effects add. */
export function onDamage(
  action: AnyRoll,
  steps: Step[],
  { game, settings }: { game: GameRules; settings: RuleSettings },
): AnyRoll {
  const minimum = Math.max(0, ...valuesOf(steps, "minimum"));
  const adjust = (pool: Pool): Dice =>
    minimum ? eachAtLeast(rerolled(pool, steps), minimum) : rerolled(pool, steps);
  // A site that has doubled its own dice has not doubled ours.
  const asSiteDid = (dice: Dice): Dice => (action.critical ? game.addedToCritical(dice, settings) : dice);
  const extras = additions(steps, asSiteDid);
  const own = action.rolls.map(({ undoubled, ...roll }, index): PreparedDice => {
    const dice = mapLeaves(undoubled ? asSiteDid(roll.dice) : roll.dice, (leaf) =>
      leaf.type === "pool" ? adjust(leaf) : leaf,
    );
    if (index > 0) return { ...roll, dice };
    const weapon = has(steps, "twice") ? rolledTwice(dice) : dice;
    const untyped = extras.filter(({ type }) => !type).map((extra) => extra.dice);
    const onCritical = criticalDice(steps, roll.dice, adjust);
    return {
      ...roll,
      dice: untyped.length > 0 ? add(weapon, ...untyped) : weapon,
      ...(onCritical && { onCritical }),
    };
  });
  const all = { ...action, mode: undefined, rolls: [...own, ...extras.filter(({ type }) => type)] };
  const rolls = action.critical ? withCriticalDice(all, (dice) => dice).rolls : all.rolls;
  return {
    ...all,
    rolls: has(steps, "maximum") ? rolls.map((roll) => maximised(roll, settings.criticalRule)) : rolls,
  };
}
