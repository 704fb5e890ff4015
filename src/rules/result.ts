import * as z from "zod/mini";
import { hasTotal, linesOf, rollsNow, type PreparedRoll } from "../actions/prepared";
import type { Pool } from "../dice/types";
import { poolsOf } from "../dice/walk";
import { gameRules } from "./games/list";

const facesSchema = z.object({ sides: z.number(), faces: z.array(z.number()) });

/** One roll as the chat shows it. */
export const shownRollSchema = z.object({
  total: z.number(),
  pools: z.array(facesSchema),
  incomplete: z.boolean(),
});

const outcomeShape = {
  total: z.number(),
  /** The face of the deciding d20. */
  natural: z.optional(z.number()),
  critical: z.optional(z.boolean()),
  /** It is a critical hit if a second roll confirms it. */
  threat: z.optional(z.boolean()),
};

export const resultSchema = z.object({
  ...outcomeShape,
  /** For a whole attack action or its damage, each line of the card. */
  lines: z.optional(z.array(z.object({ ...outcomeShape, name: z.string() }))),
  /** The damage that was rolled together with an attack. */
  damage: z.optional(z.number()),
  /** For a roll that was made both ways, the second. */
  otherWay: z.optional(z.object({ name: z.string(), total: z.number() })),
  /** Every die, for the statistics. */
  pools: z.optional(z.array(facesSchema)),
  /** How many of its rolls had dice that could not be read. */
  unread: z.optional(z.number()),
});

export type Faces = z.infer<typeof facesSchema>;
export type ShownRoll = z.infer<typeof shownRollSchema>;
export type Result = z.infer<typeof resultSchema>;

/** Worked out from the faces, since a tabletop's own mark may be set by any die and by dropped ones. */
function naturalOf({ count, modifiers }: Pool, faces: number[]): number | undefined {
  const reroll = modifiers.find(({ type }) => type === "rerollOnce");
  const on = reroll && "on" in reroll ? reroll.on : undefined;
  const rest = [...faces];
  const kept = Array.from({ length: count }, () => {
    const face = rest.shift() ?? NaN;
    const again = on && (on.is === "exactly" ? face === on.value : on.is === "atMost" && face <= on.value);
    return again ? (rest.shift() ?? NaN) : face;
  });
  const keep = modifiers.find(({ type }) => type === "keep");
  const one = count === 1 || (keep && "count" in keep && keep.count === 1);
  const natural = keep && "end" in keep && keep.end === "low" ? Math.min(...kept) : Math.max(...kept);
  return one && rest.length === 0 && !Number.isNaN(natural) ? natural : undefined;
}

const sum = (rolls: ShownRoll[]): number => rolls.reduce((all, { total }) => all + total, 0);

function resultOfLines(action: PreparedRoll, shown: ShownRoll[], oneRollPerRow: boolean): Result | undefined {
  const [only, other] = shown;
  if (hasTotal(action) && oneRollPerRow)
    return only && !other
      ? { total: only.total, pools: only.pools, unread: Number(only.incomplete) || undefined }
      : undefined;
  const rest = [...shown];
  const results = linesOf(action).map(({ roll }) =>
    resultOf(roll, rest.splice(0, oneRollPerRow ? 1 : roll.rolls.length), oneRollPerRow),
  );
  if (!results.every((result) => !!result)) return undefined;
  const lines = results.map(({ total, natural, critical, threat }, index) => ({
    name: action.lines?.[index]?.name ?? "",
    total,
    natural,
    critical,
    threat,
  }));
  return {
    total: (action.kind === "damage" ? lines : lines.slice(0, 1)).reduce((all, { total }) => all + total, 0),
    lines,
    pools: results.flatMap(({ pools = [] }) => pools),
    unread: results.reduce((all, { unread = 0 }) => all + unread, 0) || undefined,
  };
}

/** Undefined when the chat does not show what was sent, so that no wrong total is reported. */
export function resultOf(
  action: PreparedRoll,
  shown: ShownRoll[],
  oneRollPerRow: boolean,
): Result | undefined {
  if (action.lines) return resultOfLines(action, shown, oneRollPerRow);
  const [first, second] = shown;
  const [main, other] = action.rolls;
  const parts = oneRollPerRow ? 1 : action.rolls.filter(({ name }) => name === main?.name).length;
  if (!first || !main || action.group || shown.length < parts) return undefined;

  // Of two ways, either die may be the one that counts.
  const isD20 = action.kind !== "damage" && action.kind !== "healing" && !action.bothWays;
  const die = isD20 ? poolsOf(main.dice).find(({ sides }) => sides === 20) : undefined;
  const natural = die && naturalOf(die, first.pools.find(({ sides }) => sides === 20)?.faces ?? []);
  const range = die?.modifiers.find(({ type }) => type === "critical");
  const from = range && "on" in range && range.on?.is === "atLeast" ? range.on.value : 20;
  const isInRange = action.kind === "attack" && natural !== undefined && natural >= from;
  const high = isInRange && gameRules[action.game].naturalHigh;
  const damageShown = action.together && !oneRollPerRow && shown.length === rollsNow(action).length;
  return {
    total: sum(shown.slice(0, parts)),
    natural,
    critical: high === "critical" || undefined,
    threat: high === "threat" || undefined,
    damage: damageShown ? sum(shown.slice(action.rolls.length)) : undefined,
    otherWay: action.bothWays && second ? { name: other?.name ?? "", total: second.total } : undefined,
    pools: shown.flatMap(({ pools }) => pools),
    unread: shown.filter(({ incomplete }) => incomplete).length || undefined,
  };
}
