import { limits } from "../base/limits";
import type { Character } from "../library/documents";

export function characterNamed(characters: Character[], name: string): Character {
  return characters.find((character) => character.name === name) ?? { name, campaign: null, effects: [] };
}

/** The list with `character` changed in place, or added. Past the limit, those with nothing of the user's on them go. */
export function withCharacter(characters: Character[], character: Character): Character[] {
  if (characters.some(({ name }) => name === character.name)) {
    return characters.map((other) => (other.name === character.name ? character : other));
  }
  const kept = characters.filter(
    ({ campaign, effects }, index) =>
      index < limits.characters - 1 || campaign !== null || effects.length > 0,
  );
  return [...kept, character];
}

/** The same list if `character` already leads it, so that most clicks need not store it. */
export function withLatest(characters: Character[], character: Character): Character[] {
  if (!character.name || characters[0] === character) return characters;
  return [character, ...withCharacter(characters, character).filter((other) => other !== character)];
}
