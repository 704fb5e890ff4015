import { sameName } from "../src/base/text";
import type { CharacterView } from "../src/protocol/views";
import { characterNamed } from "../src/rules/characters";
import { describeEffect } from "../src/rules/effect-words";
import { allEffects } from "../src/rules/presets";
import type { Context } from "./context";

export function characterView({ store: { documents } }: Context, name: string): CharacterView | undefined {
  if (!name) return undefined;
  const { effects: states, critical } = characterNamed(documents.characters, name);
  const effects = allEffects(documents).map((effect) => {
    const state = states.find((one) => sameName(one.name, effect.name));
    const amount = effect.amount && (state?.amount ?? effect.amount);
    return { name: effect.name, on: !!state?.on, amount, description: describeEffect({ ...effect, amount }) };
  });
  return { name, effects, critical, criticalRule: documents.settings.criticalRule };
}
