import { refuse } from "../base/refusal";
import { sameName } from "../base/text";
import type { Character } from "./character";
import { everyEffect, stateOf } from "./character-effects";
import { concentratesOn } from "./concentration";
import type { HouseRules } from "./settings";

type State = Character["effects"][number];

/** An empty amount goes back to the one that follows from the sheet. Rounds start its count anew. */
export type Switch = Pick<State, "name" | "on" | "amount" | "cast" | "rounds">;

/** The character with the user's word on an effect, and what else that has changed. */
export function switched(
  character: Character,
  { name: written, on, amount, cast, rounds }: Switch,
  rules: HouseRules,
): { character: Character; news?: string } {
  const effect = everyEffect(character, rules).find((one) => sameName(one.name, written));
  if (!effect && !rounds) refuse(`There is no effect named “${written}”.`);
  const name = effect?.name ?? written;
  const before = stateOf(character, name);
  const goesOn = on && before?.on && !rounds && !cast;
  const state: State = {
    name,
    on,
    amount: (amount ?? before?.amount) || undefined,
    cast: (on && (cast || before?.cast)) || undefined,
    // A status is known only by its rounds. A known effect goes back to its own.
    rounds: rounds ?? (goesOn || effect?.modifiers.length === 0 ? before?.rounds : undefined),
    clock: goesOn ? before.clock : undefined,
  };
  const others = character.effects.filter((other) => other !== before);
  const ended = concentratesOn(state) ? others.filter(concentratesOn) : [];
  const effects = [
    ...others.map((other) => (ended.includes(other) ? { ...other, on: false, cast: undefined } : other)),
    ...(on || effect?.automatic || state.amount || state.rounds ? [state] : []),
  ];
  return {
    character: {
      ...character,
      effects,
      offered: sameName(character.offered ?? "", name) ? undefined : character.offered,
    },
    news:
      ended.length > 0
        ? `${ended.map((one) => one.name).join(" and ")} ended: you now concentrate on ${name}.`
        : undefined,
  };
}
