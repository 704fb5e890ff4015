import { refuse } from "../base/refusal";
import { sameName } from "../base/text";
import type { Creature, Tick } from "../creatures/creature";
import { withoutPrompt } from "../creatures/prompt-queue";
import { concentrating, isCastersOwn } from "./concentration";
import { everyEffect, tickOf } from "./creature-effects";
import type { RulesContext } from "./settings";

/** An empty amount goes back to the one that follows from the sheet. Rounds start its count anew. */
export type Switch = Pick<Tick, "name" | "on" | "amount" | "rounds"> & { cast?: boolean };

/** What the screens call a spell that has no effect of its own to tick. */
export const concentrationName = (spell: string): string => `Concentrating on ${spell}`;

/** The creature with the user's word on an effect, and what else that has changed. */
export function switched(
  before: Creature,
  { name: written, on, amount, cast, rounds, isGift }: Switch & { isGift?: boolean },
  rules: RulesContext,
  now: number,
): { creature: Creature; news?: string } {
  const { spell = "" } = before.concentration ?? {};
  const endsSpell = !on && (sameName(written, spell) || written === concentrationName(spell));
  const creature = endsSpell ? { ...before, concentration: undefined } : before;
  const effect = everyEffect(creature, rules).find((one) => sameName(one.name, written));
  if (!effect && !rounds) return endsSpell ? { creature } : refuse(`There is no effect named “${written}”.`);
  const name = effect?.name ?? written;
  const earlier = tickOf(creature, name);
  const goesOn = on && earlier?.on && !rounds && !cast;
  const tick: Tick = {
    name,
    on,
    amount: (amount ?? earlier?.amount) || undefined,
    // A status is known only by its rounds. A known effect goes back to its own.
    rounds: rounds ?? (goesOn || effect?.modifiers.length === 0 ? earlier?.rounds : undefined),
    isGift: (goesOn ? earlier.isGift : isGift) || undefined,
    clock: goesOn ? earlier.clock : undefined,
  };
  const begins = on && !goesOn && !isGift && (cast || isCastersOwn(name) || name === spell);
  const { creature: caster, news } = begins
    ? concentrating(creature, name, now)
    : { creature, news: undefined };
  const effects = [
    ...caster.effects.filter((other) => other !== earlier),
    // A tick that says only what the sheet says is not kept, so such a feature is as it was before it was unticked.
    ...(on !== !!effect?.automatic || tick.amount || tick.rounds ? [tick] : []),
  ];
  const prompts = caster.prompts.filter(
    (prompt) => goesOn || !("effect" in prompt) || prompt.effect !== name,
  );
  return { creature: withoutPrompt({ ...caster, effects, prompts }, `ended ${name}`), news };
}
