// What a GM's fight reads and writes in Foundry.

import { limits } from "../../../../src/base/limits";
import { pieceKey } from "../../../../src/tokens/match";
import type {
  Candidate,
  GmSight,
  Reading,
  RowChange,
  RowOrders,
  Write,
} from "../../../../src/tokens/reading";
import { asName, attempt } from "../../shared/board-page";
import { api, type Combat, type Combatant } from "./api";
import { candidateOf, holderOf, writeActor } from "./candidates";
import { ownedPieces, plainName, withTieBreaker, type Piece } from "./encounter";

const combatantFor = ({ token, plain }: RowChange): Combatant | undefined =>
  api.game.combat?.turns?.find((one) =>
    token ? (one.tokenId ?? one.id) === token : plainName(one) === plain,
  );

export function gmSight(): GmSight {
  const { scenes, combat, system } = api.game;
  return {
    scene: asName(scenes?.viewed?.id),
    selected: ownedPieces().flatMap(({ id, token }) => (token?.object?.controlled ? id : [])),
    rows: (combat?.turns ?? []).slice(0, limits.trackerRows).map((combatant) => {
      const plain = plainName(combatant);
      return {
        plain,
        token: plain === undefined ? (combatant.tokenId ?? combatant.id) : undefined,
        value: combatant.initiative ?? undefined,
        hidden: combatant.hidden || undefined,
        isTokenHidden: combatant.token ? !!combatant.token.hidden : undefined,
      };
    }),
    needsTokens: system.id === "pf2e" || undefined,
    isOurs: combat?.flags?.world?.madeByDicewire,
  };
}

const isShared = ({ actor, token }: Piece, all: Piece[]): boolean =>
  holderOf(actor, token) === actor &&
  all.some((other) => other.actor === actor && other.token?.id !== token?.id);

function pieceOf(piece: Piece, all: Piece[]): Candidate {
  const candidate = candidateOf(piece.actor, piece.token, true);
  const shared = "Its token is linked to an actor that other tokens share, so nothing is written to it.";
  return isShared(piece, all)
    ? { ...candidate, health: undefined, markers: undefined, lacks: { health: shared, markers: shared } }
    : candidate;
}

export function piecesOf(tokens: string[]): Reading["candidates"] {
  const all = api.game.user.isGM && tokens.length > 0 ? ownedPieces() : [];
  return Object.fromEntries(
    all.filter(({ id }) => tokens.includes(id)).map((piece) => [pieceKey(piece.id), [pieceOf(piece, all)]]),
  );
}

export async function writePiece(write: Write): Promise<void> {
  const all = api.game.user.isGM ? ownedPieces() : [];
  const piece = all.find(({ id }) => id === write.token);
  if (piece && !isShared(piece, all)) await writeActor(holderOf(piece.actor, piece.token), write);
}

/** Foundry sorts by itself, and keeps the turn with whoever has it. */
export async function changeRows({ changes, afterwards, round }: RowOrders): Promise<void> {
  const { user, scenes } = api.game;
  if (!user.isGM) return;
  const pieces = ownedPieces();
  const sceneId = scenes?.viewed?.id;
  const gone: string[] = [];
  const altered: object[] = [];
  const added: object[] = [];
  for (const change of changes) {
    const combatant = combatantFor(change);
    const { actor, token } = pieces.find(({ id }) => id === change.token) ?? {};
    const { renamed, hidden } = change;
    const initiative =
      change.value === null ? undefined : withTieBreaker(change.value, token?.actor ?? actor);
    if (combatant && initiative === undefined) gone.push(combatant.id);
    else if (combatant)
      altered.push({
        _id: combatant.id,
        initiative,
        ...(renamed && { name: renamed }),
        ...(hidden !== undefined && { hidden }),
      });
    else if (initiative === undefined || renamed) continue;
    else if (token)
      added.push({ tokenId: token.id, sceneId, actorId: token.actorId, hidden: !!token.hidden, initiative });
    else if (change.plain) added.push({ name: change.plain, hidden: !!hidden, initiative });
  }
  const create = (): Promise<Combat | undefined> | undefined =>
    api.CONFIG?.Combat?.documentClass?.create?.({
      scene: sceneId,
      active: true,
      flags: { world: { madeByDicewire: true } },
    });
  const combat = api.game.combat ?? (added.length > 0 ? await attempt(create) : undefined);
  if (added.length > 0) await attempt(() => combat?.createEmbeddedDocuments?.("Combatant", added));
  if (altered.length > 0) await attempt(() => combat?.updateEmbeddedDocuments?.("Combatant", altered));
  if (gone.length > 0) await attempt(() => combat?.deleteEmbeddedDocuments?.("Combatant", gone));
  if (afterwards === "begin" && combat?.round === 0) await attempt(() => combat.startCombat?.());
  if (afterwards === "end" && combat?.flags?.world?.madeByDicewire) await attempt(() => combat.delete?.());
  const acting = changes.find(({ takesTurn }) => takesTurn);
  const turn = combat?.turns?.findIndex(({ id }) => acting && id === combatantFor(acting)?.id) ?? -1;
  if (turn >= 0) await attempt(() => combat?.update?.({ turn, ...(round && { round }) }));
}
