import type { Identity } from "../../src/actions/action";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Character } from "../../src/rules/character";
import { everyEffect, stateOf } from "../../src/rules/character-effects";
import { assertOneCharacter, characterFor, withCharacter } from "../../src/rules/characters";
import { concentratesOn, effectOfSpell } from "../../src/rules/concentration";
import { effectRow } from "../character-view";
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

export const setEdition: Handler<"setEdition"> = (context, { edition, ...who }, origin) =>
  change(context, who, origin, () => ({ edition }));

export const placeControl: Handler<"placeControl"> = ({ store }, place) => {
  const { settings } = store.documents;
  const others = settings.controlPlaces.filter(({ host }) => host !== place.host).slice(-limits.campaigns);
  return store.commit({ documents: { settings: { ...settings, controlPlaces: [...others, place] } } });
};

export const hinted: Handler<"hinted"> = (context, who, origin) =>
  change(context, who, origin, () => ({ hinted: true }));

export const offerEffect: Handler<"offerEffect"> = async (context, { spell, ...who }, origin) => {
  const offered = spell && effectOfSpell(spell);
  if (offered || !spell) await change(context, who, origin, () => ({ offered }));
};

export const effectChoices: Handler<"effectChoices"> = (
  { store: { documents } },
  who,
  { site = who.site },
) => {
  const character = characterFor(documents.characters, { ...who, site });
  return everyEffect(character, documents).map((effect) =>
    effectRow(
      { ...effect, amount: effect.amount && (stateOf(character, effect.name)?.amount ?? effect.amount) },
      false,
    ),
  );
};

export const setEffect: Handler<"setEffect"> = async (
  context,
  { name, on, amount: typed, cast, ...who },
  origin,
) => {
  let news: string | undefined;
  await change(context, who, origin, (character) => {
    const { automatic = false } =
      everyEffect(character, context.store.documents).find((effect) => sameName(effect.name, name)) ??
      refuse(`There is no effect named “${name}”.`);
    const before = stateOf(character, name);
    const state = {
      name,
      on,
      amount: (typed ?? before?.amount) || undefined,
      cast: (on && (cast || before?.cast)) || undefined,
    };
    const others = character.effects.filter((other) => other !== before);
    const ended = concentratesOn(state) ? others.filter(concentratesOn) : [];
    if (ended.length > 0)
      news = `${ended.map((one) => one.name).join(" and ")} ended: you now concentrate on ${name}.`;
    return {
      effects: [
        ...others.map((other) => (ended.includes(other) ? { ...other, on: false, cast: undefined } : other)),
        ...(on || automatic || state.amount ? [state] : []),
      ],
      offered: sameName(character.offered ?? "", name) ? undefined : character.offered,
    };
  });
  return news;
};
