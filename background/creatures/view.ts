import type { Identity } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, identityOf } from "../../src/creatures/lookup";
import type { Documents } from "../../src/library/documents";
import type { CreatureView, EffectRow, OptionsView } from "../../src/protocol/views";
import { heldBy } from "../../src/rules/concentration";
import {
  editionOf,
  effectsInPlay,
  makesDeathSaves,
  ownEffects,
  rulesOf,
  sheetOf,
} from "../../src/rules/creature-effects";
import { describeEffect } from "../../src/rules/effect-words";
import { conditionsShown } from "../../src/rules/features/conditions";
import type { Trait } from "../../src/rules/features/detect";
import { editionOnSheet } from "../../src/rules/features/listing";
import { concentrationName } from "../../src/rules/switching";
import { roundsShown } from "../../src/tokens/marks";
import { isUnderWay } from "../../src/tokens/tracker";
import { runningSpells } from "../../src/rules/running-spells";
import type { Context } from "../context";
import { route } from "../pages/games";
import { liveBoard } from "./boards";
import { hitView } from "./hits";
import { shownAs } from "./names";
import { promptViews } from "./prompts";
import { tokenView, turnView } from "./token-view";

export function effectRow(effect: Trait, on: boolean): EffectRow {
  const { name, amount, slots } = effect;
  return { name, on, amount, slots, description: describeEffect(effect) };
}

/** What the user has turned on, and the spell that it concentrates on. */
export const effectsOn = ({ effects, concentration }: Creature): string[] => [
  ...new Set([
    ...effects.flatMap(({ name, on }) => (on ? name : [])),
    ...(concentration ? [concentration.spell] : []),
  ]),
];

export function aboutCreature(creature: Creature, documents: Documents): OptionsView["characters"][number] {
  const { profile } = sheetOf(creature, documents);
  return {
    who: identityOf(creature),
    shownAs: shownAs(creature, documents),
    classes: profile?.classes,
    edition: { told: editionOnSheet(profile), chosen: creature.edition },
  };
}

export function creatureView(
  context: Context,
  who: Identity,
  campaign = route(context, who),
): CreatureView | undefined {
  if (!who.character) return undefined;
  const { documents } = context.store;
  const creature = creatureFor(documents.creatures, who);
  const { profile } = sheetOf(creature, documents);
  const board = liveBoard(context, campaign);
  const shown = conditionsShown(profile?.conditions ?? [], editionOf(creature, documents));
  const standing = ownEffects(creature, documents).filter(
    ({ name, automatic }) => automatic && !shown.some((condition) => condition.name === name),
  );
  const effects = effectsInPlay(creature, documents).map((effect) => ({
    ...effectRow(effect, effect.on),
    standing: standing.some(({ name }) => name === effect.name),
    left: roundsShown(creature, effect.name, effect.rounds, isUnderWay(board?.tracker)),
  }));
  const held = heldBy(creature, context.now);
  const concentration =
    held && !effects.some(({ name, on }) => on && name === held.name)
      ? [
          {
            name: concentrationName(held.name),
            on: true,
            description: "Damage asks for a Constitution save.",
          },
        ]
      : [];
  return {
    ...aboutCreature(creature, documents),
    who,
    mode: creature.mode,
    effects: [...effects, ...concentration],
    health: creature.health,
    counters: creature.counters,
    deathSaves:
      makesDeathSaves(creature, documents) && creature.health?.current === 0
        ? (creature.deathSaves ?? { successes: 0, failures: 0 })
        : undefined,
    isInLair: creature.isInLair,
    hit: hitView(context, creature),
    running: runningSpells(creature, context.now),
    prompts: promptViews(context, [creature]),
    token: tokenView(context, creature, campaign),
    turn: turnView(board, creature),
    needsFeatures: !!profile && !profile.complete,
    hinted: creature.hinted,
    criticalRule:
      rulesOf(creature, documents).naturalHigh === "critical" ? documents.settings.criticalRule : undefined,
  };
}
