// The tally of a 5e character at 0 hit points.

import type { Creature, DeathSaves } from "../creatures/creature";
import type { Health } from "../creatures/health";
import type { Result } from "./result";

const untallied: DeathSaves = { successes: 0, failures: 0 };

export function fateOf({
  health,
  deathSaves = untallied,
}: Pick<Creature, "health" | "deathSaves">): "dying" | "stable" | "dead" | undefined {
  if (health?.current !== 0) return undefined;
  return deathSaves.failures >= 3 ? "dead" : deathSaves.successes >= 3 ? "stable" : "dying";
}

const withFailures = ({ successes, failures }: DeathSaves, more: number): DeathSaves => ({
  successes,
  failures: Math.min(3, failures + more),
});

/** `revivesFrom` is the lowest natural roll that gives 1 hit point. */
export function afterDeathSave(
  tally = untallied,
  { total, natural = 0 }: Result,
  revivesFrom: number,
): DeathSaves | "revived" {
  if (natural >= revivesFrom) return "revived";
  if (natural === 1) return withFailures(tally, 2);
  return total >= 10 ? { ...tally, successes: tally.successes + 1 } : withFailures(tally, 1);
}

/** A wound at 0 hit points is a failure, and what is left of any wound kills if it reaches the maximum. */
export function afterWound(before: Health, tally = untallied, points: number): DeathSaves | undefined {
  const beyond = points - (before.temp ?? 0) - before.current;
  if (before.max && beyond >= before.max) return { successes: 0, failures: 3 };
  if (before.current > 0 || points === 0) return undefined;
  // A stable character begins to die anew.
  return withFailures(tally.successes >= 3 ? untallied : tally, 1);
}
