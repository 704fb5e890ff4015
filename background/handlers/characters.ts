import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Character } from "../../src/library/documents";
import { characterNamed, withCharacter } from "../../src/rules/characters";
import { allEffects } from "../../src/rules/presets";
import type { Context, Handler } from "../context";

function change(
  { store }: Context,
  name: string,
  edit: (character: Character) => Partial<Character>,
): Promise<void> {
  const { characters } = store.documents;
  const character = characterNamed(characters, name);
  return store.commit({
    documents: { characters: withCharacter(characters, { ...character, ...edit(character) }) },
  });
}

export const tieCharacter: Handler<"tieCharacter"> = (context, { name, campaign }) =>
  change(context, name, () => ({ campaign }));

export const setCritical: Handler<"setCritical"> = (context, { character, on }) =>
  change(context, character, () => ({ critical: on ? { name: null } : undefined, hit: undefined }));

export const setEffect: Handler<"setEffect"> = (context, { character, name, on, amount }) => {
  if (!allEffects(context.store.documents).some((effect) => sameName(effect.name, name)))
    refuse(`There is no effect named “${name}”.`);
  return change(context, character, ({ effects }) => {
    const before = effects.find((state) => sameName(state.name, name));
    const state = { name, on, amount: amount ?? before?.amount };
    return {
      effects: [...effects.filter((other) => other !== before), ...(on || state.amount ? [state] : [])],
    };
  });
};
