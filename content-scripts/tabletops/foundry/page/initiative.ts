import { pause } from "../../../../src/base/pause";
import { api, type Actor } from "./api";
import { ownedActor } from "./audience";
import { withTieBreaker } from "./encounter";

/** Leaves time for the roll to be reported before its deadline. */
const patienceMs = 1500;

async function enter(actor: Actor | undefined, total: number): Promise<string | undefined> {
  const { combat } = api.game;
  if (!combat) return "no encounter is open";
  if (!actor) return "you own no actor of that name, or several";
  if (combat.getCombatantsByActor(actor.id).length === 0) {
    const tokens = actor.getActiveTokens?.(false, true) ?? [];
    if (tokens.length === 1) await api.TokenDocument?.createCombatants?.(tokens);
  }
  const all = combat.getCombatantsByActor(actor.id);
  const [only, other] = all.length > 1 ? all.filter(({ token }) => token?.object?.controlled) : all;
  if (all.length === 0) return "add its token to the encounter first";
  if (!only || other) return "it has several tokens there, so select one before you roll";
  await combat.setInitiative(only.id, withTieBreaker(total, actor));
  return undefined;
}

/** Never fails the roll. Resolves to a hint if the encounter did not get it. */
export async function enterInitiative(name: string, total: number): Promise<string | undefined> {
  const actor = name ? ownedActor(name) : (api.game.user.character ?? undefined);
  const obstacle = await Promise.race([
    enter(actor, total).catch(() => "Foundry refused that"),
    pause(patienceMs).then(() => "Foundry did not answer"),
  ]);
  return obstacle && `It is not in the encounter: ${obstacle}.`;
}
