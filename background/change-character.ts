import type { Identity } from "../src/actions/action";
import type { Character } from "../src/rules/character";
import { assertOneCharacter, characterFor, withCharacter } from "../src/rules/characters";
import type { Context, Origin } from "./context";

/** A page speaks only for its own site's characters. The popup says which site it means. */
export function changeCharacter(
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
