import type { Health } from "../rules/health";
import type { Link } from "./board";
import { compare, noOutcome, type Outcome, type Value } from "./fields";
import { healthParts, type HealthPart } from "./health-parts";
import type { Figure } from "./reading";

const nouns: Record<HealthPart, string> = {
  current: "hit points",
  temp: "temporary hit points",
  max: "maximum hit points",
};

export const isHealthField = (key: string): boolean => key.startsWith("health ");

function describeChange(part: HealthPart, before: Value | undefined, seen: string, wanted: string): string {
  const difference = Number(seen || NaN) - Number(before || NaN);
  if (!difference) return `The table has ${seen || "no"} ${nouns[part]}, and the sheet ${wanted}.`;
  const signed = difference > 0 ? `+${difference}` : `−${-difference}`;
  return `The table changed ${nouns[part]} from ${before} to ${seen} (${signed}). The sheet has ${wanted}.`;
}

export function compareHealth(
  { fields }: Link,
  health: Health,
  { health: shown = {}, healthAt, ceiling = Infinity }: Figure,
  { mayOverwrite, wasTried }: { mayOverwrite: boolean; wasTried: boolean },
): Outcome {
  const outcome = noOutcome();
  if (health.current > ceiling) outcome.problems.push(`The table allows it at most ${ceiling} hit points.`);
  const verdicts = healthParts.flatMap((part) => {
    const [own, seen, key] = [health[part], shown[part], `health ${healthAt} ${part}`];
    if (own === undefined || seen === undefined) return [];
    const wanted = `${part === "current" ? Math.min(own, ceiling) : own}`;
    const before = mayOverwrite ? { agreed: seen } : (fields[key] ?? {});
    return { part, key, seen, wanted, ...compare(before, wanted, seen, wasTried) };
  });
  // Damage may have gone to either kind, so while the user is asked about one, nothing is written.
  const isAsking = verdicts.some(({ part, state }) => state === "changed" && part !== "max");
  for (const { part, key, seen, wanted, state, field } of verdicts) {
    outcome.fields[key] = state === "write" && isAsking ? { agreed: seen } : field;
    if (state === "write" && !isAsking) outcome.writes[part] = wanted;
    if (state === "refused")
      outcome.problems.push(
        `The table did not take ${wanted} ${nouns[part]}, and still has ${seen || "none"}.`,
      );
    if (state !== "changed") continue;
    outcome.changes.push(describeChange(part, field.agreed, seen, wanted));
    outcome.changed[key] = seen;
  }
  return outcome;
}
