import { limits } from "../../../../src/base/limits";
import type { Reading, Tracker, TrackerEntry } from "../../../../src/tokens/reading";
import { asName, attempt } from "../../shared/board-page";
import { api, type Actor, type Combatant, type Token } from "./api";
import { isFifthEdition } from "./rolls";

/** With the system's tie-breaker on, Foundry's own rolls carry the Dexterity score after the decimal point. */
export function withTieBreaker(total: number, actor: Actor | null | undefined): number {
  try {
    const isOn = isFifthEdition() && api.game.settings?.get("dnd5e", "initiativeDexTiebreaker");
    return isOn ? Math.round(total * 100 + (actor?.system?.abilities?.dex?.value ?? 0)) / 100 : total;
  } catch {
    // A version without that setting throws.
    return total;
  }
}

/** One that can have a row: a token of the scene, or a combatant that has no token. */
export interface Piece {
  id: string;
  actor: Actor;
  token?: Token;
  combatant?: Combatant;
}

export function ownedPieces(): Piece[] {
  const { actors, scenes, combat } = api.game;
  const owned = new Map(actors?.filter(({ isOwner }) => isOwner).map((actor) => [actor.id, actor]));
  const combatants = combat?.turns ?? [];
  const withTokens = (scenes?.viewed?.tokens?.filter(() => true) ?? []).flatMap((token) => {
    const actor = owned.get(token.actorId ?? "");
    return actor
      ? { id: token.id, actor, token, combatant: combatants.find(({ tokenId }) => tokenId === token.id) }
      : [];
  });
  const without = combatants.flatMap((combatant) => {
    const actor = !combatant.tokenId && owned.get(combatant.actorId ?? "");
    return actor ? { id: combatant.id, actor, combatant } : [];
  });
  return [...withTokens, ...without].slice(0, limits.trackerRows);
}

/** The display modes in which anyone can read a token's name: on hover, and always. */
const readableByAll = [30, 50];
const secretDisposition = -2;

function isNamePublic(token: Token | null | undefined): boolean {
  if (token?.actor?.hasPlayerOwner) return true;
  return (
    !!token?.name && readableByAll.includes(token.displayName ?? 0) && token.disposition !== secretDisposition
  );
}

export function readTokens(): Pick<Reading, "tokens" | "initiatives" | "noTracker"> {
  const pieces = ownedPieces();
  return {
    tokens: pieces.map(({ id, actor, token, combatant }) => ({
      id,
      name: asName(token?.name ?? combatant?.name ?? actor.name),
      actor: actor.id,
      actorName: asName(actor.name),
      hidden: token?.hidden || combatant?.hidden || undefined,
      isNameHidden: (token && !isNamePublic(token)) || undefined,
      isPlayers: actor.hasPlayerOwner || undefined,
    })),
    initiatives: Object.fromEntries(
      pieces.flatMap(({ id, combatant }) =>
        typeof combatant?.initiative === "number" ? [[id, combatant.initiative]] : [],
      ),
    ),
    noTracker: api.game.combat ? undefined : "No encounter is open.",
  };
}

export async function enterInitiatives(entries: TrackerEntry[]): Promise<void> {
  const joining = ownedPieces().flatMap(({ id, token, combatant }) =>
    token && !combatant && entries.some((entry) => entry.token === id) ? token : [],
  );
  if (joining.length > 0) await attempt(() => api.TokenDocument?.createCombatants?.(joining));
  const pieces = ownedPieces();
  const writes = entries.map(async ({ token: id, total }) => {
    const { actor, token, combatant } = pieces.find((piece) => piece.id === id) ?? {};
    if (combatant)
      await attempt(() =>
        api.game.combat?.setInitiative(combatant.id, withTieBreaker(total, token?.actor ?? actor)),
      );
  });
  await Promise.all(writes);
}

export const plainName = ({ name, tokenId, actorId }: Combatant): string | undefined =>
  api.game.user.isGM && !tokenId && !actorId ? asName(name) : undefined;

/** Until it is begun, an encounter is in round 0. */
export function currentTracker(): Tracker | null {
  const { id = "", round = 0, turn, turns = [] } = api.game.combat ?? {};
  if (round < 1 || turns.length === 0) return null;
  const rows = turns.slice(0, limits.trackerRows).map((combatant) => ({
    id: combatant.id,
    token: combatant.tokenId ?? undefined,
    plain: plainName(combatant),
    name:
      combatant.hidden || combatant.token?.hidden || combatant.isDefeated
        ? undefined
        : ((!combatant.tokenId || isNamePublic(combatant.token)) && asName(combatant.name)) || "someone",
  }));
  return { id, rows, current: turn ?? 0, round };
}
