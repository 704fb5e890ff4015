import type { Identity } from "../actions/action";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import type { Character } from "./character";

// A character is known by site and sheet id. Where either is missing, the name stands in.

export function identityOf({ name, site, sheetId }: Character): Identity {
  return { character: name, site, sheetId };
}

export function keyOf({ character, site = "", sheetId }: Identity): string {
  return sheetId ? `${site}/${sheetId}` : `${site}/name:${character}`;
}

/** Those that `who` may mean, the likeliest first. */
function candidates(characters: Character[], who: Identity): Character[] {
  const key = keyOf(who);
  const exact = characters.find((one) => keyOf(identityOf(one)) === key);
  if (exact) return [exact];
  const namesakes = characters.filter(
    ({ name, sheetId }) => name === who.character && !(sheetId && who.sheetId),
  );
  const onSite = namesakes.filter(({ site }) => site === (who.site ?? site));
  return onSite.length > 0 ? onSite : namesakes.filter(({ site }) => !site);
}

export function findCharacter(characters: Character[], who: Identity): Character | undefined {
  return candidates(characters, who)[0];
}

export const isAmbiguous = (characters: Character[], who: Identity): boolean =>
  candidates(characters, who).length > 1;

/** A page without ids cannot tell namesakes apart, which matters once they would roll or be routed differently. */
export function assertOneCharacter(characters: Character[], who: Identity): void {
  const states = candidates(characters, who).map(({ campaign, effects, critical, profile }) =>
    JSON.stringify([
      campaign,
      critical,
      effects.filter(({ on }) => on),
      profile?.classes,
      profile?.species,
      profile?.subclasses,
    ]),
  );
  if (new Set(states).size > 1)
    refuse(
      `You have several characters named “${who.character}”, and this page does not say which this is. Use its own sheet.`,
    );
}

/** The stored character with the name and id that it has now, which is the same object if they are as stored; or a new one. */
export function characterFor(characters: Character[], who: Identity): Character {
  const stored = findCharacter(characters, who);
  const name = who.character || (stored?.name ?? "");
  const [site, sheetId] = [who.site ?? stored?.site, who.sheetId ?? stored?.sheetId];
  if (!stored) return { name, site, sheetId, campaign: null, effects: [] };
  return stored.name === name && stored.site === site && stored.sheetId === sheetId
    ? stored
    : { ...stored, name, site, sheetId };
}

/** For what a command does later: the name on it may be out of date by then. */
export function storedOrNew(characters: Character[], who: Identity): Character {
  return findCharacter(characters, who) ?? characterFor([], who);
}

/** Past the limit, those with nothing of the user's on them go. */
export function withoutIdle(characters: Character[], limit: number = limits.characters): Character[] {
  return characters.filter(
    ({ campaign, effects, inStep }, index) =>
      index < limit || campaign !== null || effects.length > 0 || inStep,
  );
}

/** The list with `character` changed in place, or added. */
export function withCharacter(characters: Character[], character: Character): Character[] {
  const before = findCharacter(characters, identityOf(character));
  if (before) return characters.map((other) => (other === before ? character : other));
  return [...withoutIdle(characters, limits.characters - 1), character];
}

/** The same list if `character` already leads it, so that most clicks need not store it. */
export function withLatest(characters: Character[], character: Character): Character[] {
  if (!character.name || characters[0] === character) return characters;
  return [character, ...withCharacter(characters, character).filter((other) => other !== character)];
}
