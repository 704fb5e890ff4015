import type { Identity } from "../src/actions/action";
import type { CharacterView, EffectRow, OptionsView } from "../src/protocol/views";
import type { Character } from "../src/rules/character";
import { editionOf, effectsInPlay, ownEffects } from "../src/rules/character-effects";
import { characterFor, identityOf } from "../src/rules/characters";
import { describeEffect } from "../src/rules/effect-words";
import { conditionsShown } from "../src/rules/features/conditions";
import type { Trait } from "../src/rules/features/detect";
import { editionOnSheet } from "../src/rules/features/listing";
import { sheetSites } from "../src/sites/list";
import { roundsShown } from "../src/tokens/marks";
import { route, type Context } from "./context";
import { linkOf, liveBoard } from "./tokens/boards";
import { questionsFor } from "./tokens/prompts";
import { tokenView, turnView } from "./tokens/token-view";

/** Namesakes are told apart by their site, and on one site by its id for them. */
export function shownAs({ name, site, sheetId }: Character, characters: Character[]): string {
  const namesakes = characters.filter((other) => other.name === name);
  if (namesakes.length < 2 || !site) return name;
  const isShared = namesakes.filter((other) => other.site === site).length > 1;
  const place =
    isShared && sheetId ? `sheet ${sheetId}` : (sheetSites.find(({ id }) => id === site)?.name ?? site);
  return `${name} (${place})`;
}

export function effectRow(effect: Trait, on: boolean): EffectRow {
  const { name, amount, slots } = effect;
  return { name, on, amount, slots, description: describeEffect(effect) };
}

export function aboutCharacter(
  character: Character,
  characters: Character[],
): OptionsView["characters"][number] {
  const { profile, edition } = character;
  return {
    who: identityOf(character),
    shownAs: shownAs(character, characters),
    classes: profile?.classes,
    edition: { told: editionOnSheet(profile), chosen: edition },
  };
}

export function characterView(context: Context, who: Identity): CharacterView | undefined {
  if (!who.character) return undefined;
  const { documents } = context.store;
  const [character, campaign] = [characterFor(documents.characters, who), route(context, who)];
  const { profile, hinted, critical } = character;
  const board = liveBoard(context, campaign);
  const link = linkOf(board, character);
  const shown = conditionsShown(profile?.conditions ?? [], editionOf(character, documents));
  const standing = ownEffects(character, documents).filter(
    ({ name, automatic }) => automatic && !shown.some((condition) => condition.name === name),
  );
  return {
    ...aboutCharacter(character, documents.characters),
    who,
    effects: effectsInPlay(character, documents).map((effect) => ({
      ...effectRow(effect, effect.on),
      standing: standing.some(({ name }) => name === effect.name),
      left: roundsShown(character, effect.name, effect.rounds, !!board?.fight),
    })),
    prompts: questionsFor(context, character, link).map(({ id, about, text, save, choices }) => ({
      ...{ id, about, text, save },
      choices: choices.map(([caption]) => caption),
    })),
    token: tokenView(context, character, campaign),
    turn: turnView(board, link),
    needsFeatures: !!profile && !profile.complete,
    hinted,
    critical,
    // In another game a critical hit is a button on the card.
    criticalRule: character.game ? "off" : documents.settings.criticalRule,
  };
}
