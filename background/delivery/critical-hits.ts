import { linesOf, type PreparedRoll } from "../../src/actions/prepared";
import { timing } from "../../src/base/limits";
import type { Hit } from "../../src/creatures/hit";
import { isHidden } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { gameRules } from "../../src/rules/games/list";
import { withHit } from "../../src/rules/hits";
import type { Context } from "../context";

// Damage is stored undoubled. Whether its hit is critical is looked up once, as it is handed over.

interface Blow {
  roll: PreparedRoll;
  hit: Hit | undefined;
}

/** The damage of each hit on its card. */
function blowsOf({ store }: Context, { action, hit }: Command): Blow[] {
  if (action.kind !== "damage" || action.critical) return [];
  return linesOf(action).map(({ roll, hit: own = hit?.id }) => ({
    roll,
    hit: store.documents.hits.find(({ id }) => id === own),
  }));
}

export function withCriticalHit(context: Context, command: Command, damage: PreparedRoll): PreparedRoll {
  const blows = blowsOf(context, command).map(({ roll, hit }) => {
    const doubled =
      hit?.critical === "yes" &&
      gameRules[damage.game].criticalDamage(roll, context.store.documents.settings);
    return doubled ? { ...roll, ...doubled, critical: true } : roll;
  });
  if (!damage.lines || blows.length === 0) return blows[0] ?? damage;
  const lines = damage.lines.map(({ name, hit }, index) => ({
    hit,
    name: blows[index]?.critical ? `${name}, critical` : name,
  }));
  const effects = [...new Set(blows.flatMap((blow) => blow.effects ?? []))];
  return {
    ...damage,
    lines,
    rolls: blows.flatMap(({ rolls }, index) => rolls.map((roll) => ({ ...roll, name: lines[index]?.name }))),
    effects: effects.length > 0 ? effects : undefined,
  };
}

/** Its attack, while that is still in the queue without a result. */
function unsettledAttack({ store }: Context, hit: Hit | undefined): Command | undefined {
  const isAwaited = hit?.critical === "unknown" && store.documents.settings.criticalRule !== "off";
  return isAwaited ? store.queue.find(hit.use?.id ?? hit.id) : undefined;
}

/** Slow dice may still bring its attack's result. Until this time the damage waits for that. */
export function waitsForAttackUntil(context: Context, command: Command): number {
  const attacks =
    command.state === "waiting"
      ? blowsOf(context, command).flatMap(({ hit }) => unsettledAttack(context, hit) ?? [])
      : [];
  const { state, handover } = attacks[0] ?? {};
  return state === "unconfirmed" && handover && handover.proof.recognised !== "never"
    ? handover.at + timing.attackWithinMs
    : 0;
}

/** For damage that goes out before its attack's result: a warning, and its hits with a note of what may be owed. */
export function postedEarly(
  context: Context,
  command: Command,
): { warning: string; hits: Hit[] } | undefined {
  const { audience, warning } = command;
  const early = blowsOf(context, command).flatMap(({ roll, hit }, index) => {
    if (!hit || !unsettledAttack(context, hit)) return [];
    const id = index ? `${command.id} ${index}` : command.id;
    const others = hit.postedEarly?.filter((one) => one.id !== id) ?? [];
    return { ...hit, postedEarly: [...others, { id, roll, hidden: isHidden(audience) }] };
  });
  if (early.length === 0) return undefined;
  const remark = "Not doubled, since the attack's result is not known.";
  return {
    warning: [warning?.replace(remark, "").trim(), remark].filter(Boolean).join(" "),
    hits: early.reduce(withHit, context.store.documents.hits),
  };
}
