import type { Identity } from "../../src/actions/action";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Character } from "../../src/rules/character";
import { assertOneCharacter, characterFor, withCharacter } from "../../src/rules/characters";
import { allEffects } from "../../src/rules/presets";
import type { Context, Handler, Origin } from "../context";

/** A page speaks only for its own site's characters. The popup says which site it means. */
function change(
  { store }: Context,
  { character: name, sheetId, site }: Identity,
  origin: Origin,
  edit: (character: Character) => Partial<Character>,
): Promise<void> {
  const { characters } = store.documents;
  const who = { character: name, sheetId, site: origin.site ?? site };
  assertOneCharacter(characters, who);
  const character = characterFor(characters, who);
  return store.commit({
    documents: { characters: withCharacter(characters, { ...character, ...edit(character) }) },
  });
}

export const tieCharacter: Handler<"tieCharacter"> = (context, { campaign, ...who }, origin) =>
  change(context, who, origin, () => ({ campaign }));

export const setCritical: Handler<"setCritical"> = (context, { on, ...who }, origin) =>
  change(context, who, origin, () => ({ critical: on ? { name: null } : undefined, hit: undefined }));

export const setEffect: Handler<"setEffect"> = (context, { name, on, amount, ...who }, origin) => {
  if (!allEffects(context.store.documents).some((effect) => sameName(effect.name, name)))
    refuse(`There is no effect named “${name}”.`);
  return change(context, who, origin, ({ effects }) => {
    const before = effects.find((state) => sameName(state.name, name));
    const state = { name, on, amount: amount ?? before?.amount };
    return {
      effects: [...effects.filter((other) => other !== before), ...(on || state.amount ? [state] : [])],
    };
  });
};
