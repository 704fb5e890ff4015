import { refuse } from "../base/refusal";
import { sameName } from "../base/text";
import type { Creature, Tick } from "../creatures/creature";
import { withoutPrompt } from "../creatures/prompt-queue";
import { concentratesOn, offerId } from "./concentration";
import { everyEffect, tickOf } from "./creature-effects";
import type { RulesContext } from "./settings";

/** An empty amount goes back to the one that follows from the sheet. Rounds start its count anew. */
export type Switch = Pick<Tick, "name" | "on" | "amount" | "cast" | "rounds">;

/** The character with the user's word on an effect, and what else that has changed. */
export function switched(
  creature: Creature,
  { name: written, on, amount, cast, rounds }: Switch,
  rules: RulesContext,
): { creature: Creature; news?: string } {
  const effect = everyEffect(creature, rules).find((one) => sameName(one.name, written));
  if (!effect && !rounds) refuse(`There is no effect named “${written}”.`);
  const name = effect?.name ?? written;
  const before = tickOf(creature, name);
  const goesOn = on && before?.on && !rounds && !cast;
  const tick: Tick = {
    name,
    on,
    amount: (amount ?? before?.amount) || undefined,
    cast: (on && (cast || before?.cast)) || undefined,
    // A status is known only by its rounds. A known effect goes back to its own.
    rounds: rounds ?? (goesOn || effect?.modifiers.length === 0 ? before?.rounds : undefined),
    clock: goesOn ? before.clock : undefined,
  };
  const others = creature.effects.filter((other) => other !== before);
  const ended = concentratesOn(tick) ? others.filter(concentratesOn) : [];
  const effects = [
    ...others.map((other) => (ended.includes(other) ? { ...other, on: false, cast: undefined } : other)),
    // A tick that says only what the sheet says is not kept, so such a feature is as it was before it was unticked.
    ...(on !== !!effect?.automatic || tick.amount || tick.rounds || tick.cast ? [tick] : []),
  ];
  // A save that was owed for an earlier casting is not owed for this one.
  const prompts = creature.prompts.filter(
    (prompt) => goesOn || !("effect" in prompt) || prompt.effect !== name,
  );
  return {
    creature: withoutPrompt({ ...creature, effects, prompts }, offerId(name)),
    news:
      ended.length > 0
        ? `${ended.map((one) => one.name).join(" and ")} ended: you now concentrate on ${name}.`
        : undefined,
  };
}
