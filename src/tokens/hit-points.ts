import type { Health } from "../creatures/health";
import type { TokenLink } from "../creatures/token-link";
import { compare, noComparison, type Comparison, type Value } from "./fields";
import { healthParts, type HealthPart } from "./health-parts";
import type { Candidate } from "./reading";

const nouns: Record<HealthPart, string> = {
  current: "hit points",
  temp: "temporary hit points",
  max: "maximum hit points",
};

export const isHealthField = (key: string): boolean => key.startsWith("health ");

export const partOfField = (key: string): HealthPart | undefined =>
  healthParts.find((part) => key.split(" ").includes(part));

function describeChange(part: HealthPart, before: Value | undefined, seen: string, wanted: string): string {
  const difference = Number(seen || NaN) - Number(before || NaN);
  if (!difference) return `The table has ${seen || "no"} ${nouns[part]}, and Dicewire ${wanted}.`;
  const signed = difference > 0 ? `+${difference}` : `−${-difference}`;
  return `The table changed ${nouns[part]} from ${before} to ${seen} (${signed}). Dicewire has ${wanted}.`;
}

export function compareHealth(
  { fields }: TokenLink,
  health: Health,
  { health: shown = {}, healthAt, ceiling: most = Infinity, maxIsTemporary }: Candidate,
  { mayOverwrite, wasTried, level }: { mayOverwrite: boolean; wasTried: boolean; level: string },
): Comparison & { taken?: Health } {
  const outcome: ReturnType<typeof compareHealth> = noComparison();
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
    const own = health[part];
    const seen = shown[part];
    const key = keyOf(part);
    if (own === undefined || seen === undefined || (part === "max" && !followsMax)) return [];
    const wanted = `${part === "current" ? Math.min(own, ceiling) : own}`;
    const isBlank = isUnset || seen === "" || (part === "temp" && seen === "0");
    const before = fields[key] ?? (mayOverwrite || isBlank ? { agreed: seen } : {});
    const isOurs =
      before.agreed !== `${own}` && !(part === "temp" && !own && !before.agreed && "agreed" in before);
    return { part, key, seen, wanted, isOurs, ...compare(before, wanted, seen, wasTried) };
  });
  // What only the table has changed is taken. Damage may have gone to either kind of hit points, so those count as one.
  for (const verdict of verdicts) {
    const { part, seen, state } = verdict;
    const together = verdicts.filter((other) => (other.part === "max") === (part === "max"));
    const isNumber = /^-?\d{1,5}$/.test(seen) || (part === "temp" && seen === "");
    if (state !== "changed" || !isNumber || together.some((other) => other.isOurs && other.state !== "equal"))
      continue;
    outcome.taken = { ...health, ...outcome.taken, [part]: Math.max(0, Number(seen)) };
    Object.assign(verdict, { state: "equal", field: { agreed: seen } });
  }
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

/** Undefined unless the token shows a number. */
export function healthOnToken(shown: Candidate["health"] = {}, own: Health | undefined): Health | undefined {
  const [current, max, temp] = [shown.current, shown.max, shown.temp].map((text) =>
    /^-?\d{1,5}$/.test(text ?? "") ? Math.max(0, Number(text)) : undefined,
  );
  const points = current ?? own?.current;
  return points === undefined
    ? undefined
    : { current: points, max: max || Math.max(points, own?.max ?? 0), temp: temp ?? own?.temp };
}
