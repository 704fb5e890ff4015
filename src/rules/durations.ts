import { sameName } from "../base/text";
import { ticked, type Clock, type Step } from "../creatures/clock";
import { withCountersRenewed } from "../creatures/counting";
import type { Creature, Tick } from "../creatures/creature";
import { everyEffect } from "./creature-effects";
import type { RulesContext } from "./settings";

export function roundsOf(tick: Tick, creature: Creature, rules: RulesContext): number | undefined {
  return tick.rounds ?? everyEffect(creature, rules).find(({ name }) => sameName(name, tick.name))?.rounds;
}

export function roundsLeft({ clock }: Tick, rounds: number): number {
  return rounds - Math.max(0, clock?.passed ?? 0);
}

/** An effect keeps its amount. A status of the user's own naming leaves nothing behind. */
const forgotten = ({ name, amount, rounds }: Tick): Tick[] =>
  rounds && !amount ? [] : [{ name, amount, on: false }];

/** One that has run out is counted for one round more, in which stepping back restores it. */
export function afterStep(creature: Creature, rules: RulesContext, step: Step): Creature {
  const effects = creature.effects.flatMap((tick): Tick[] => {
    const rounds = (tick.on || tick.ranOut) && roundsOf(tick, creature, rules);
    if (!rounds) return [tick];
    const clock = ticked(tick.clock ?? { passed: 0 }, step);
    const on = clock.passed < rounds;
    return clock.passed > rounds ? forgotten(tick) : [{ ...tick, on, clock, ranOut: !on || undefined }];
  });
  const hasRunOut = effects.some(({ name, ranOut }) => ranOut && name === creature.concentration?.spell);
  return { ...creature, effects, concentration: hasRunOut ? undefined : creature.concentration };
}

export function withClocks(creature: Creature, change: (clock: Clock) => Clock): Creature {
  const effects = creature.effects.map((tick) =>
    tick.clock ? { ...tick, clock: change(tick.clock) } : tick,
  );
  return { ...creature, effects };
}

/** At the start of its turn, what it has used once a turn is on again. */
export function renewed(creature: Creature): Creature {
  const effects = creature.effects.map((tick) =>
    tick.spent ? { ...tick, on: true, spent: undefined } : tick,
  );
  return withCountersRenewed({ ...creature, effects });
}

/** What is left of a duration goes into the next fight. Nothing else does. */
export function betweenFights(creature: Creature): Creature {
  const effects = creature.effects.flatMap((tick) =>
    tick.on ? { ...tick, clock: tick.clock && { passed: Math.max(0, tick.clock.passed) } } : forgotten(tick),
  );
  return { ...creature, effects };
}
