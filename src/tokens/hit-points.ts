import type { Health } from "../creatures/health";
import type { Link } from "./board";
import { compare, noOutcome, type Outcome, type Value } from "./fields";
import { healthParts, type HealthPart } from "./health-parts";
import type { Candidate } from "./reading";

const nouns: Record<HealthPart, string> = {
  current: "hit points",
  temp: "temporary hit points",
  max: "maximum hit points",
};

export const isHealthField = (key: string): boolean => key.startsWith("health ");

function describeChange(
  part: HealthPart,
  before: Value | undefined,
  seen: string,
  wanted: string,
  keeper: string,
): string {
  const difference = Number(seen || NaN) - Number(before || NaN);
  if (!difference) return `The table has ${seen || "no"} ${nouns[part]}, and the ${keeper} ${wanted}.`;
  const signed = difference > 0 ? `+${difference}` : `−${-difference}`;
  return `The table changed ${nouns[part]} from ${before} to ${seen} (${signed}). The ${keeper} has ${wanted}.`;
}

export function compareHealth(
  { fields }: Link,
  health: Health,
  { health: shown = {}, healthAt, ceiling: most = Infinity, maxIsTemporary }: Candidate,
  {
    mayOverwrite,
    wasTried,
    level,
    keeper = "sheet",
  }: { mayOverwrite: boolean; wasTried: boolean; level: string; keeper?: "sheet" | "deck" },
): Outcome {
  const outcome = noOutcome();
  const keyOf = (part: HealthPart): string =>
    `health ${healthAt} ${part}${part === "max" && maxIsTemporary ? ` ${level}` : ""}`;
  // A temporary change follows only from a maximum that both sides had. Any other difference is a sheet that is out of date.
  const followsMax = !maxIsTemporary || !!fields[keyOf("max")] || shown.max === `${health.max}`;
  const raisesMax =
    maxIsTemporary &&
    followsMax &&
    fields[keyOf("max")]?.agreed === shown.max &&
    fields[keyOf("max")]?.refused === undefined;
  const ceiling = raisesMax ? (health.max ?? most) : most;
  if (health.current > ceiling)
    outcome.problems.push(
      `The table allows it at most ${ceiling} hit points. Raise its maximum or its level there.`,
    );
  // A token that nobody has set up has no number to lose.
  const isUnset = !Number(shown.current) && (shown.max === undefined ? !shown.current : !Number(shown.max));
  const verdicts = healthParts.flatMap((part) => {
    const [own, seen, key] = [health[part], shown[part], keyOf(part)];
    if (own === undefined || seen === undefined || (part === "max" && !followsMax)) return [];
    const wanted = `${part === "current" ? Math.min(own, ceiling) : own}`;
    const isBlank = isUnset || seen === "" || (part === "temp" && seen === "0");
    const before = fields[key] ?? (mayOverwrite || isBlank ? { agreed: seen } : {});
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
    outcome.changes.push(describeChange(part, field.agreed, seen, wanted, keeper));
    outcome.changed[key] = seen;
  }
  return outcome;
}
