import type { PreparedRoll } from "../../src/actions/prepared";
import { timing } from "../../src/base/limits";
import type { Hit } from "../../src/creatures/hit";
import { isHidden } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { gameRules } from "../../src/rules/games/list";
import { withHit } from "../../src/rules/hits";
import type { Context } from "../context";

// Damage is stored undoubled. Whether its hit is critical is looked up once, as it is handed over.

function hitOf({ store }: Context, { action, hit }: Command): Hit | undefined {
  return action.kind === "damage" && !action.critical
    ? store.documents.hits.find(({ id }) => id === hit?.id)
    : undefined;
}

export function withCriticalHit(context: Context, command: Command, damage: PreparedRoll): PreparedRoll {
  const isCritical = hitOf(context, command)?.critical === "yes";
  const critical =
    isCritical && gameRules[damage.game].criticalDamage(damage, context.store.documents.settings);
  return critical ? { ...damage, ...critical, critical: true } : damage;
}

/** Its attack, while that is still in the queue without a result. */
function unsettledAttack(context: Context, command: Command): Command | undefined {
  const hit = context.store.documents.settings.criticalRule === "off" ? undefined : hitOf(context, command);
  return hit?.critical === "unknown" ? context.store.queue.find(hit.id) : undefined;
}

/** Slow dice may still bring its attack's result. Until this time the damage waits for that. */
export function waitsForAttackUntil(context: Context, command: Command): number {
  const { state, handover } = (command.state === "waiting" && unsettledAttack(context, command)) || {};
  return state === "unconfirmed" && handover && handover.proof.recognised !== "never"
    ? handover.at + timing.attackWithinMs
    : 0;
}

/** For damage that goes out before its attack's result: a warning, and its hit with a note of what may be owed. */
export function postedEarly(
  context: Context,
  command: Command,
): { warning: string; hits: Hit[] } | undefined {
  const hit = hitOf(context, command);
  const { id, action, audience, warning } = command;
  if (!hit || action.kind !== "damage" || !unsettledAttack(context, command)) return undefined;
  const others = hit.postedEarly?.filter((early) => early.id !== id) ?? [];
  const remark = "Not doubled, since the attack's result is not known.";
  return {
    warning: [warning?.replace(remark, "").trim(), remark].filter(Boolean).join(" "),
    hits: withHit(context.store.documents.hits, {
      ...hit,
      postedEarly: [...others, { id, roll: action, hidden: isHidden(audience) }],
    }),
  };
}
