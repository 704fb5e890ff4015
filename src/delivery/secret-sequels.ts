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
}

/** `hits` are the creature's own, oldest first. */
export function followsSecret(
  { action, isRider, joined }: Sequel,
  { secrets = [] }: Creature,
  hits: Hit[],
  now: number,
): boolean {
  if (action.kind !== "damage" && action.kind !== "healing") return false;
  if (joined?.hidden) return true;
  if (joined?.attack) return false;
  const source = isRider
    ? (hits.findLast(({ attack }) => attack)?.attack?.name ?? secrets.at(-1)?.name)
    : action.name;
  return secrets.some(({ name, at }) => sameName(name, source ?? "") && now - at < timing.secretLastsMs);
}

/** An attack or a card starts a secret, or ends the one of its name. The same creature if nothing changes. */
export function withSecrecyOf(
  creature: Creature,
  { kind, name }: Prepared,
  isSecret: boolean,
  now: number,
): Creature {
  const { secrets = [] } = creature;
  if ((kind !== "attack" && kind !== "card") || (!isSecret && secrets.length === 0)) return creature;
  const others = secrets.filter((one) => !sameName(one.name, name) && now - one.at < timing.secretLastsMs);
  const after = isSecret ? [...others, { name, at: now }] : others;
  return { ...creature, secrets: after.length > 0 ? after : undefined };
}
