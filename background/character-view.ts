import type { Identity } from "../src/actions/action";
import { sameName } from "../src/base/text";
import type { CharacterView } from "../src/protocol/views";
import type { Character } from "../src/rules/character";
import { characterFor } from "../src/rules/characters";
import { describeEffect } from "../src/rules/effect-words";
import { allEffects } from "../src/rules/presets";
import { sheetSites } from "../src/sites/list";
import type { Context } from "./context";

/** Namesakes are told apart by their site, and on one site by its id for them. */
export function shownAs({ name, site, sheetId }: Character, characters: Character[]): string {
  const namesakes = characters.filter((other) => other.name === name);
  if (namesakes.length < 2 || !site) return name;
  const isShared = namesakes.filter((other) => other.site === site).length > 1;
  const place =
    isShared && sheetId ? `sheet ${sheetId}` : (sheetSites.find(({ id }) => id === site)?.name ?? site);
  return `${name} (${place})`;
}

export function characterView({ store: { documents } }: Context, who: Identity): CharacterView | undefined {
  if (!who.character) return undefined;
  const character = characterFor(documents.characters, who);
  const effects = allEffects(documents).map((effect) => {
    const state = character.effects.find((one) => sameName(one.name, effect.name));
    const amount = effect.amount && (state?.amount ?? effect.amount);
    return { name: effect.name, on: !!state?.on, amount, description: describeEffect({ ...effect, amount }) };
  });
  return {
    who,
    shownAs: shownAs(character, documents.characters),
    effects,
    critical: character.critical,
    criticalRule: documents.settings.criticalRule,
  };
}
