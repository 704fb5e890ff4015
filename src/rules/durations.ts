import { sameName } from "../base/text";
import type { Character } from "./character";
import { everyEffect } from "./character-effects";
import { ticked, type Clock, type Step } from "./clock";
import type { HouseRules } from "./settings";

type State = Character["effects"][number];

export function roundsOf(state: State, character: Character, rules: HouseRules): number | undefined {
  return state.rounds ?? everyEffect(character, rules).find(({ name }) => sameName(name, state.name))?.rounds;
}

export function roundsLeft({ clock }: State, rounds: number): number {
  return rounds - Math.max(0, clock?.passed ?? 0);
}

/** An effect keeps its amount. A status of the user's own naming leaves nothing behind. */
const forgotten = ({ name, amount, rounds }: State): State[] =>
  rounds && !amount ? [] : [{ name, amount, on: false }];

/** One that has run out is counted for one round more, in which stepping back restores it. */
export function afterStep(character: Character, rules: HouseRules, step: Step): Character {
  const effects = character.effects.flatMap((state): State[] => {
    const rounds = (state.on || state.ranOut) && roundsOf(state, character, rules);
    if (!rounds) return [state];
    const clock = ticked(state.clock ?? { passed: 0 }, step);
    const on = clock.passed < rounds;
    return clock.passed > rounds ? forgotten(state) : [{ ...state, on, clock, ranOut: !on || undefined }];
  });
  return { ...character, effects };
}

export function withClocks(character: Character, change: (clock: Clock) => Clock): Character {
  const effects = character.effects.map((state) =>
    state.clock ? { ...state, clock: change(state.clock) } : state,
  );
  return { ...character, effects };
}

/** At the start of its turn, what it has used once a turn is on again. */
export function renewed(character: Character): Character {
  const effects = character.effects.map((state) =>
    state.spent ? { ...state, on: true, spent: undefined } : state,
  );
  return { ...character, effects };
}

/** What is left of a duration goes into the next fight. Nothing else does. */
export function betweenFights(character: Character): Character {
  const effects = character.effects.flatMap((state) =>
    state.on
      ? { ...state, clock: state.clock && { passed: Math.max(0, state.clock.passed) } }
      : forgotten(state),
  );
  return { ...character, effects };
}
