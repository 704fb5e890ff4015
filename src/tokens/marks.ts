import { sameName } from "../base/text";
import type { Creature } from "../creatures/creature";
import { effectsInPlay, sheetOf, tickOf } from "../rules/creature-effects";
import { roundsLeft } from "../rules/durations";
import { conditionNames } from "../rules/features/conditions";
import type { RulesContext } from "../rules/settings";

export const elevationName = "Elevation";

/** Something about a character that its token could show. */
export interface Mark {
  name: string;
  number?: number;
  /** The user is told if a condition has no marker. What is timed is lent one, and any other effect goes without. */
  kind: "condition" | "timed" | "effect";
}

function asCondition(text: string): Mark | undefined {
  const [, word = "", level] = /^([a-z]+)(?:\D*(\d))?\W*$/i.exec(text) ?? [];
  const name = conditionNames.find((one) => sameName(one, word));
  return name
    ? { name, kind: "condition", number: level ? Number(level) : name === "Exhaustion" ? 1 : undefined }
    : undefined;
}

/** A duration is shown once something counts it. */
export function roundsShown(
  creature: Creature,
  name: string,
  rounds: number | undefined,
  inFight: boolean,
): number | undefined {
  const state = tickOf(creature, name);
  return rounds && state?.on && (inFight || state.clock || state.rounds)
    ? roundsLeft(state, rounds)
    : undefined;
}

export function marksOf(creature: Creature, rules: RulesContext, inFight: boolean): Mark[] {
  const { profile, game } = sheetOf(creature, rules);
  const { elevation } = creature;
  const fromEffects = effectsInPlay(creature, rules).flatMap(({ name, on, rounds, amount }): Mark[] => {
    const condition = asCondition(name);
    const left = roundsShown(creature, name, rounds, inFight);
    if (!on) return [];
    return [
      condition
        ? { ...condition, number: condition.number ?? (Number(amount) || left) }
        : {
            name,
            number: (game === "pathfinder2" && Number(amount)) || left,
            kind: rounds ? "timed" : "effect",
          },
    ];
  });
  const marks = [
    ...fromEffects,
    ...(profile?.conditions ?? []).flatMap((text) => asCondition(text) ?? []),
    ...(elevation ? [{ name: elevationName, number: elevation, kind: "condition" as const }] : []),
  ];
  return marks.filter(({ name }, index) => marks.findIndex((other) => other.name === name) === index);
}
