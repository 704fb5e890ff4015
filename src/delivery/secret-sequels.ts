// What follows from a secret roll is secret too, whichever button rolls it.

import type { Prepared } from "../actions/prepared";
import { timing } from "../base/limits";
import { sameName } from "../base/text";
import type { Creature } from "../creatures/creature";
import type { Hit } from "../creatures/hit";

export interface Sequel {
  action: Prepared;
  /** It is extra damage that names no weapon, such as Sneak Attack. */
  isRider: boolean;
  /** The hit that it joins, as that was before. */
  joined: Hit | undefined;
  /** Its button belongs to that hit. A sheet's button may mean an earlier one. */
  isHitKnown: boolean;
}

type Secret = NonNullable<Creature["secrets"]>[number];

const isRecent = ({ at }: Secret, now: number): boolean => now - at < timing.secretLastsMs;
const isKept = (secret: Secret, now: number): boolean => !secret.isRolled || isRecent(secret, now);

/** `hits` are the creature's own, oldest first. */
export function followsSecret(
  { action, isRider, joined, isHitKnown }: Sequel,
  { secrets = [] }: Creature,
  hits: Hit[],
  now: number,
): boolean {
  if (action.kind !== "damage" && action.kind !== "healing") return false;
  if (joined?.hidden) return true;
  if (joined?.attack && (isHitKnown || isRider)) return false;
  const source = isRider
    ? (hits.findLast(({ attack }) => attack)?.attack?.name ?? secrets.at(-1)?.name)
    : action.name;
  return secrets.some((secret) => sameName(secret.name, source ?? "") && isKept(secret, now));
}

/**
 * A secret attack or card starts a secret. An open one of that name ends it, unless the secret's damage may still be
 * to come. The same creature if nothing changes.
 */
export function withSecrecyOf(
  creature: Creature,
  { action: { kind, name }, isRider }: Pick<Sequel, "action"> & Partial<Sequel>,
  isSecret: boolean,
  now: number,
): Creature {
  const { secrets = [] } = creature;
  const isSource = kind === "attack" || kind === "card";
  const isAmount = (kind === "damage" && !isRider) || kind === "healing";
  const own = secrets.find((secret) => sameName(secret.name, name) && isKept(secret, now));
  const others = secrets.filter((secret) => secret !== own && isKept(secret, now));
  const keeping = (all: Secret[]): Creature => ({ ...creature, secrets: all.length > 0 ? all : undefined });
  if (isSource && isSecret) return keeping([...others, { name, at: now }]);
  if (own && isAmount && isSecret) return keeping([...others, { name, at: now, isRolled: true }]);
  return own && isSource && (own.isRolled || !isRecent(own, now)) ? keeping(others) : creature;
}
