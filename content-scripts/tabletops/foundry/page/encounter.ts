import { limits } from "../../../../src/base/limits";
import type { Tracker } from "../../../../src/tokens/reading";
import { asName } from "../../shared/board-page";
import { api, type Actor, type Combatant, type Token } from "./api";

export function combatantOf(actor: Actor, token: Token | undefined): Combatant | undefined {
  const all = api.game.combat?.getCombatantsByActor(actor.id) ?? [];
  return token ? all.find(({ tokenId }) => tokenId === token.id) : all.length === 1 ? all[0] : undefined;
}

export async function joinEncounter(actor: Actor, token: Token | undefined, total: number): Promise<void> {
  if (token && !combatantOf(actor, token)) await api.TokenDocument?.createCombatants?.([token]);
  const combatant = combatantOf(actor, token);
  if (combatant) await api.game.combat?.setInitiative(combatant.id, total);
}

/** Until it is begun, an encounter is in round 0. */
export function currentTracker(): Tracker | null {
  const { id = "", round = 0, turn, turns = [] } = api.game.combat ?? {};
  if (round < 1 || turns.length === 0) return null;
  const rows = turns.slice(0, limits.trackerRows).map((combatant) => ({
    id: combatant.id,
    token: combatant.tokenId ?? undefined,
    name:
      combatant.hidden || combatant.token?.hidden || combatant.isDefeated
        ? undefined
        : asName(combatant.name) || "someone",
  }));
  return { id, rows, current: turn ?? 0, round };
}
