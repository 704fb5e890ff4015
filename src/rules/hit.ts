import * as z from "zod/mini";
import type { RollAction } from "../actions/action";
import { timing } from "../base/limits";

// A hit is one thing with parts, which a sheet offers as separate buttons, to be pressed in any order.

/** The next damage roll is a critical hit's: that of this weapon or spell, or of any. */
export const pendingCriticalSchema = z.optional(z.object({ name: z.nullable(z.string()) }));

/** The hit whose parts are being rolled. */
export const hitSchema = z.object({
  /** The weapon or spell. Null while only riders have been rolled. */
  name: z.nullable(z.string()),
  critical: z.boolean(),
  parts: z.array(z.string()),
  /** The once-a-hit effects that it already has. */
  effects: z.array(z.string()),
  at: z.number(),
});

export type Hit = z.infer<typeof hitSchema>;

export interface HitState {
  critical?: z.infer<typeof pendingCriticalSchema>;
  hit?: Hit;
}

/** Features and spells that only ever add to a hit. A sheet often lists them as actions of their own. */
const riders =
  /^(sneak attack|hex|hunter.s mark|colossus slayer|(improved )?\w+ smite|divine (strike|favor|fury)|(blessed|radiant|dreadful|primal) strikes?|favored foe|surprise attack|crimson rite)\b/i;

export function roleInHit({ name, source }: RollAction): "own" | "rider" | "none" | "unknown" {
  const withoutAttack = source === "spell" || source === "noAttack";
  if (source === "rider" || ((withoutAttack || !source) && riders.test(name))) return "rider";
  return withoutAttack ? "none" : source ? "own" : "unknown";
}

/** Where a damage roll belongs. `hit` includes it, and is missing for damage that no attack roll deals. */
export function placeInHit({ critical, hit }: HitState, damage: RollAction, now: number): HitState {
  const role = roleInHit(damage);
  if (role === "none") return { critical };
  const name = role === "rider" ? null : damage.name;
  const part = `${damage.name}#${damage.part ?? damage.rolls.map(({ dice, type }) => type ?? JSON.stringify(dice)).join()}`;
  const fits = (other: string | null): boolean => name === null || other === null || other === name;
  // The same part again is the next hit.
  const open =
    hit && now - hit.at < timing.hitLastsMs && fits(hit.name) && !hit.parts.includes(part) ? hit : undefined;
  const pending = !!critical && fits(critical.name);
  return {
    critical: pending && name !== null ? undefined : critical,
    hit: {
      name: name ?? open?.name ?? (pending ? critical.name : null),
      critical: pending || !!open?.critical || !!damage.critical,
      parts: [...(open?.parts.slice(-20) ?? []), part],
      effects: open?.effects ?? [],
      at: now,
    },
  };
}

/** An attack that rolled its damage with it leaves room for riders alone. */
export function rolledWhole(effects: string[], critical: boolean, now: number): Hit {
  return { name: "", critical, parts: [], effects, at: now };
}
