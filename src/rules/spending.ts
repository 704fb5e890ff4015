import type { AnyRoll } from "../actions/action";
import { sameName } from "../base/text";
import type { Creature, Tick } from "../creatures/creature";
import { printDice } from "../dice/print";
import { effectsInPlay, ownEffects } from "./creature-effects";
import type { Effect } from "./effect";
import type { Trait } from "./features/detect";
import type { RulesContext } from "./settings";

/**
 * The creature after a roll has used these effects. `before` has the ticks that went off, to be given back if the roll
 * is never posted. An amount that was changed from the sheet's, such as a smite's slot, was for this roll alone.
 */
export function spend(
  creature: Creature,
  used: Effect[],
  context: RulesContext,
  skill?: string,
): { creature: Creature; before: Tick[] } {
  const passing = used.filter(({ lasts }) => lasts !== "untilOff");
  const before: Tick[] = [];
  if (passing.length === 0) return { creature, before };
  const own = ownEffects(creature, context);
  const effects = creature.effects.map((tick): Tick => {
    const isIt = ({ name }: Effect): boolean => sameName(name, tick.name);
    const effect = passing.find(isIt);
    if (!effect) return tick;
    if (effect.lasts === "oneSkill") return { ...tick, skill };
    const amount = own.some(isIt) ? undefined : tick.amount;
    if (!tick.on) return { ...tick, amount };
    before.push(tick);
    return { ...tick, on: false, spent: effect.renews, amount };
  });
  return { creature: { ...creature, effects }, before };
}

/** The level of the slot that each of these takes, as a smite does. Its amount tells which. */
export function slotsOfRiders(
  used: Trait[],
  roll: Partial<AnyRoll>,
  creature: Creature,
  context: RulesContext,
): number[] {
  const bought = new Map(used.flatMap(({ name, slots }) => (slots ? [[name, slots]] : [])));
  return [...bought].flatMap(([name, slots]) => {
    const [own] = (roll.feature === name && roll.rolls) || [];
    const amount = own
      ? printDice(own.dice)
      : effectsInPlay(creature, context, [name]).find((one) => one.name === name)?.amount;
    return slots.indexOf(amount ?? "") + 1 || [];
  });
}
