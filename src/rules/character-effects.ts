import { nameKey, sameName } from "../base/text";
import type { Character } from "./character";
import { allConditions, conditionsShown } from "./features/conditions";
import { detectTraits, standingOf, traitOf, type Trait } from "./features/detect";
import { editionOnSheet } from "./features/listing";
import { tables } from "./features/tables";
import { allEffects, effectsForAnyGame } from "./presets";
import type { Edition, Profile } from "./profile";
import type { HouseRules } from "./settings";

type Known = Pick<Character, "profile" | "edition" | "game"> & Partial<Pick<Character, "effects">>;

export function editionOf({ profile, edition }: Known, { settings }: HouseRules): Edition {
  return editionOnSheet(profile) ?? edition ?? settings.edition;
}

/** Each click asks, and a profile rarely changes. */
const detected = new WeakMap<Profile, { basis: string; traits: Trait[] }>();

/** Its features and its conditions. The user's own effect of the same name says what one does. */
export function ownEffects(character: Known, rules: HouseRules): Trait[] {
  const { profile } = character;
  if (!profile || character.game) return [];
  const fallback = { edition: editionOf(character, rules), isChosen: !!character.edition };
  const basis = `${fallback.edition} ${fallback.isChosen}`;
  if (detected.get(profile)?.basis !== basis) {
    const traits = [
      ...conditionsShown(profile.conditions ?? [], fallback.edition),
      ...detectTraits(profile, fallback),
    ];
    detected.set(profile, { basis, traits });
  }
  return (detected.get(profile)?.traits ?? []).map((trait) => {
    const users = rules.effects.find(({ name }) => sameName(name, trait.name));
    return users ? { ...trait, ...users, amount: users.amount && (trait.amount ?? users.amount) } : trait;
  });
}

/** All that a character could be given. Features that it lacks come last, and only those without a score in their amount. */
export function everyEffect(character: Known, rules: HouseRules): Trait[] {
  const edition = editionOf(character, rules);
  const lacked = tables.flatMap(({ className, features }) =>
    features
      .toSorted(
        (first, second) =>
          Number((second.edition ?? edition) === edition) - Number((first.edition ?? edition) === edition),
      )
      .flatMap((feature) => traitOf(feature, edition, standingOf(character.profile, className), 9) ?? [])
      .map((trait) => ({ ...trait, automatic: false })),
  );
  const byName = new Map<string, Trait>();
  for (const effect of [
    ...ownEffects(character, rules),
    ...(character.game
      ? effectsForAnyGame(rules)
      : [...allEffects(rules, edition), ...allConditions(edition), ...lacked]),
    ...(character.effects ?? []).flatMap(({ name, rounds }): Trait[] =>
      rounds ? [{ name, rounds, lasts: "untilOff", modifiers: [] }] : [],
    ),
  ])
    if (!byName.has(nameKey(effect.name))) byName.set(nameKey(effect.name), effect);
  return [...byName.values()];
}

export const stateOf = ({ effects }: Character, name: string): Character["effects"][number] | undefined =>
  effects.find((state) => sameName(state.name, name));

/** Its own effects and those that the user has turned on, with the user's word on each. */
export function effectsInPlay(character: Character, rules: HouseRules): (Trait & { on: boolean })[] {
  const own = ownEffects(character, rules);
  const isOwn = (name: string): boolean => own.some((effect) => sameName(effect.name, name));
  const added = character.effects.filter(({ name, on }) => on && !isOwn(name));
  const find = (among: Trait[]): Trait[] =>
    among.filter(({ name }) => added.some((state) => sameName(state.name, name)));
  const common =
    added.length > 0 && !character.game ? find(allEffects(rules, editionOf(character, rules))) : [];
  const others = common.length === added.length ? common : find(everyEffect(character, rules));
  return [...own, ...others].map((effect) => {
    const state = stateOf(character, effect.name);
    return {
      ...effect,
      on: state?.on ?? !!effect.automatic,
      automatic: effect.automatic && !state,
      rounds: state?.rounds ?? effect.rounds,
      amount: effect.amount && (state?.amount ?? effect.amount),
    };
  });
}
