import { isInFight } from "../actions/identity";
import type { OpenQuestion } from "../actions/open-question";
import { nameKey, sameName } from "../base/text";
import { chosenIn } from "../creatures/answers";
import type { Creature, Tick } from "../creatures/creature";
import { identityOf, sheetFor } from "../creatures/lookup";
import { editions, type Edition } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";
import { conditionNames } from "./features/conditions";
import type { Trait } from "./features/detect";
import { editionOnSheet } from "./features/listing";
import type { GameRules } from "./games/game";
import { gameRules } from "./games/list";
import { effectsForAnyGame } from "./presets";
import type { RulesContext } from "./settings";

export const sheetOf = (creature: Creature, { sheets }: RulesContext): Sheet =>
  sheetFor(sheets, identityOf(creature));

export const rulesOf = (creature: Creature, context: RulesContext): GameRules =>
  gameRules[sheetOf(creature, context).game];

export const editionQuestion: OpenQuestion = {
  id: "edition",
  text: "This roll differs between the editions. Which rules does this character use?",
  options: editions.map((edition) => ({ value: edition, caption: edition })),
};

/** What the user has said of this character's rules, in the options or when asked. */
export function chosenEdition(creature: Creature, context: RulesContext): Edition | undefined {
  const said = chosenIn(editionQuestion, sheetOf(creature, context).own?.answers)?.value;
  return creature.edition ?? editions.find((edition) => edition === said);
}

export function editionOf(creature: Creature, context: RulesContext): Edition {
  return (
    editionOnSheet(sheetOf(creature, context).profile) ??
    chosenEdition(creature, context) ??
    context.settings.edition
  );
}

/** Whether its sheet may have either edition, and nobody has told which. The setting is 2014 until the user changes it, so only 2024 is their word. */
export function isEditionOpen(creature: Creature, context: RulesContext): boolean {
  const { profile } = sheetOf(creature, context);
  const told = editionOnSheet(profile) ?? chosenEdition(creature, context);
  return !!profile?.detailed && !told && context.settings.edition !== "2024";
}

export const makesDeathSaves = (creature: Creature, context: RulesContext): boolean =>
  !creature.monster && !!rulesOf(creature, context).hasDeathSaves;

/** Each click and each view asks, and a sheet rarely changes. */
const detected = new WeakMap<Sheet, Map<string, Trait[]>>();

/** Its features and its conditions. The user's own effect of the same name says what one does. */
export function ownEffects(creature: Creature, context: RulesContext): Trait[] {
  const sheet = sheetOf(creature, context);
  if (!sheet.profile) return [];
  const fallback = { edition: editionOf(creature, context), isChosen: !!chosenEdition(creature, context) };
  const basis = JSON.stringify(fallback);
  const known = detected.get(sheet) ?? new Map<string, Trait[]>();
  const traits = known.get(basis) ?? gameRules[sheet.game].ownEffects(sheet.profile, fallback);
  detected.set(sheet, known.set(basis, traits));
  return traits.map((trait) => {
    // The user's edit of a 5e preset says nothing of another game's feature with that name.
    const edits = sheet.game === "dnd5e" ? context.effects : effectsForAnyGame(context);
    const users = edits.find(({ name }) => sameName(name, trait.name));
    return users ? { ...trait, ...users, amount: users.amount && (trait.amount ?? users.amount) } : trait;
  });
}

/** All that a creature could be given, its own first. */
export function everyEffect(creature: Creature, context: RulesContext): Trait[] {
  const { game, profile } = sheetOf(creature, context);
  const byName = new Map<string, Trait>();
  for (const effect of [
    ...ownEffects(creature, context),
    ...gameRules[game].commonEffects(context, editionOf(creature, context), profile),
    ...creature.effects.flatMap(({ name, rounds }): Trait[] =>
      rounds ? [{ name, rounds, lasts: "untilOff", modifiers: [] }] : [],
    ),
  ])
    if (!byName.has(nameKey(effect.name))) byName.set(nameKey(effect.name), effect);
  const known = [...byName.values()];
  // A condition that changes no roll is still worth a marker.
  const others =
    game === "dnd5e" || isInFight(creature)
      ? conditionNames.filter((name) => !known.some((one) => one.name.startsWith(name)))
      : [];
  return [...known, ...others.map((name): Trait => ({ name, lasts: "untilOff", modifiers: [] }))];
}

export const tickOf = ({ effects }: Creature, name: string): Tick | undefined =>
  effects.find((tick) => sameName(tick.name, name));

export type InPlay = Trait & { on: boolean };

/** Its own effects and those that the user has turned on, as the user has set each. `more` names others to include. */
export function effectsInPlay(creature: Creature, context: RulesContext, more: string[] = []): InPlay[] {
  const own = ownEffects(creature, context);
  const added = [...creature.effects.flatMap(({ name, on }) => (on ? name : [])), ...more].filter(
    (name) => !own.some((effect) => sameName(effect.name, name)),
  );
  const others =
    added.length > 0
      ? everyEffect(creature, context).filter(({ name }) => added.some((one) => sameName(one, name)))
      : [];
  return [...own, ...others].map((effect) => {
    const tick = tickOf(creature, effect.name);
    return {
      ...effect,
      on: tick?.on ?? !!effect.automatic,
      automatic: effect.automatic && !tick,
      rounds: tick?.rounds ?? effect.rounds,
      amount: effect.amount && (tick?.amount ?? effect.amount),
    };
  });
}
