import { limits } from "../../src/base/limits";
import { everyEffect, stateOf } from "../../src/rules/character-effects";
import { characterFor } from "../../src/rules/characters";
import { effectOfSpell } from "../../src/rules/concentration";
import { switched } from "../../src/rules/switching";
import { changeCharacter } from "../change-character";
import { effectRow } from "../character-view";
import type { Handler } from "../context";

export const tieCharacter: Handler<"tieCharacter"> = (context, { campaign, ...who }, origin) =>
  changeCharacter(context, who, origin, () => ({ campaign }));

export const setCritical: Handler<"setCritical"> = (context, { on, ...who }, origin) =>
  changeCharacter(context, who, origin, () => ({
    critical: on ? { name: null } : undefined,
    hit: undefined,
  }));

export const setEdition: Handler<"setEdition"> = (context, { edition, ...who }, origin) =>
  changeCharacter(context, who, origin, () => ({ edition }));

export const placeControl: Handler<"placeControl"> = ({ store }, place) => {
  const { settings } = store.documents;
  const others = settings.controlPlaces.filter(({ host }) => host !== place.host).slice(-limits.campaigns);
  return store.commit({ documents: { settings: { ...settings, controlPlaces: [...others, place] } } });
};

export const hinted: Handler<"hinted"> = (context, who, origin) =>
  changeCharacter(context, who, origin, () => ({ hinted: true }));

export const offerEffect: Handler<"offerEffect"> = async (context, { spell, ...who }, origin) => {
  const offered = effectOfSpell(spell);
  if (offered) await changeCharacter(context, who, origin, () => ({ offered }));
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
  { name, on, amount, cast, ...who },
  origin,
) => {
  let news: string | undefined;
  await changeCharacter(context, who, origin, (before) => {
    const after = switched(before, { name, on, amount, cast }, context.store.documents);
    news = after.news;
    return after.character;
  });
  return news;
};
