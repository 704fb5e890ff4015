import type { AnyRoll } from "../actions/action";
import type { Identity } from "../actions/identity";
import { timing } from "../base/limits";
import { refuse } from "../base/refusal";
import { featureKey } from "../creatures/feature-key";
import type { Hit } from "../creatures/hit";

// Which hit a damage roll belongs to.

export function roleInHit({ source }: AnyRoll): "own" | "rider" | "none" | "unknown" {
  if (source === "rider") return "rider";
  return source === "spell" || source === "noAttack" ? "none" : source ? "own" : "unknown";
}

/** The same for a rider's tick and its own button. */
export const effectPart = (name: string): string => `effect:${featureKey(name)}`;

export function partOf(damage: AnyRoll): string {
  const { name, feature, part, rolls } = damage;
  const isRider = roleInHit(damage) === "rider";
  if (isRider && feature) return effectPart(feature);
  const dice = JSON.stringify(rolls.map((roll) => roll.dice));
  return isRider ? `rider:${name}#${dice}` : `own:${part ?? 0}`;
}

export const hasOwnDamage = ({ parts }: Hit): boolean => parts.some((part) => part.startsWith("own:"));

/** A critical hit whose weapon has not been rolled waits for as long as it takes. */
export const isPendingCritical = (hit: Hit): boolean =>
  !hit.closed && hit.critical === "yes" && !hasOwnDamage(hit);

export function isOpen(hit: Hit, now: number): boolean {
  return isPendingCritical(hit) || (!hit.closed && now - hit.at < timing.hitLastsMs);
}

export function newHit(id: string, who: Identity, now: number, more: Partial<Hit> = {}): Hit {
  return {
    id,
    who,
    name: null,
    critical: "no",
    parts: [],
    offers: [],
    buttons: [],
    campaign: null,
    hidden: false,
    at: now,
    ...more,
  };
}

/**
 * The open hit that `damage` is a part of, among one creature's `hits`. Undefined if it starts a hit of its own, as a
 * weapon's damage does when it is rolled again.
 */
export function hitFor(damage: AnyRoll, hits: Hit[], now: number): Hit | undefined {
  const open = hits.filter((hit) => isOpen(hit, now));
  const part = partOf(damage);
  if (roleInHit(damage) !== "rider") {
    const latest = open.findLast(({ name }) => name === null || name === damage.name);
    return latest?.parts.includes(part) ? undefined : latest;
  }
  const latest = open.at(-1);
  if (!latest?.parts.includes(part)) return latest;
  // Someone who rolls nothing but the rider here means the next hit.
  const isWholeHit = latest.attack ?? (hasOwnDamage(latest) || latest.critical === "yes");
  return damage.feature && isWholeHit
    ? refuse(`This hit already has ${damage.feature}. For another hit, roll its attack or its damage first.`)
    : undefined;
}

/** The list with `hit` changed in place, or added. */
export function withHit(hits: Hit[], hit: Hit): Hit[] {
  return hits.some(({ id }) => id === hit.id)
    ? hits.map((other) => (other.id === hit.id ? hit : other))
    : [...hits, hit];
}

export function withHitsClosed(hits: Hit[], isEnded: (hit: Hit) => boolean): Hit[] {
  return hits.map((hit) => (!hit.closed && isEnded(hit) ? { ...hit, closed: true } : hit));
}
