import { limits } from "../../../../src/base/limits";
import { refuse } from "../../../../src/base/refusal";
import { sameName } from "../../../../src/base/text";
import type { Reading } from "../../../../src/tokens/reading";
import { asName, asNames, attempt, type PageBoard, type Signals } from "../../shared/board-page";
import { api } from "./api";
import { assumed } from "./assumed";
import {
  candidatesOf,
  holderOf,
  isLevelled,
  isValued,
  ownedActors,
  tokensOf,
  writeActor,
} from "./candidates";
import { latestCards, noteArrival } from "./cards/log";
import { currentTracker, enterInitiatives, readTokens } from "./encounter";
import { changeRows, gmSight, piecesOf, writePiece } from "./fight";

const documents = ["Actor", "Token", "ActiveEffect", "Item", "Combat", "Combatant", "User", "ChatMessage"];
const heard = new WeakSet<object>();

function listen({ now, soon }: Signals): void {
  const { Hooks: hooks } = api;
  const socket = api.isReady ? api.game.socket : undefined;
  if (hooks && !heard.has(hooks)) {
    heard.add(hooks);
    // Of the hooks for turns, only this one is called on every client.
    hooks.on?.("combatTurnChange", now);
    hooks.on?.("createChatMessage", noteArrival);
    const changes = documents.flatMap((name) => [`create${name}`, `update${name}`, `delete${name}`]);
    for (const hook of ["ready", "canvasReady", "controlToken", ...changes]) hooks.on?.(hook, soon);
  }
  if (socket && !heard.has(socket)) {
    heard.add(socket);
    for (const event of ["connect", "disconnect"]) socket.on?.(event, soon);
  }
}

/** Foundry finds a whisper's reader by a user's name, or by that of their own character. */
function namesKnown(): string[] {
  const { user, users } = api.game;
  const readers = users.filter(({ isGM }) => isGM || user.isGM || user.can("MESSAGE_WHISPER"));
  return asNames([
    ...readers.map(({ name }) => name),
    ...readers.map(({ isGM, character }) => (user.isGM || !isGM) && character?.name),
  ]);
}

function knownStatuses(): Reading["markers"] {
  const tags = Object.values(api.CONFIG?.statusEffects ?? {}).flatMap(({ id }) =>
    typeof id === "string" ? id : [],
  );
  return tags.slice(0, limits.tableNames).map((tag) => ({
    tag,
    name: tag,
    numbered: isLevelled(tag) || isValued(tag),
    least: isValued(tag) ? 1 : undefined,
  }));
}

function placesOf(watched: string[]): Reading["places"] {
  const tokens = api.game.scenes?.viewed?.tokens?.filter(
    ({ name, hidden, object }) =>
      !hidden && object?.visible !== false && watched.some((one) => sameName(one, asName(name))),
  );
  return (tokens ?? [])
    .slice(0, limits.tableNames)
    .map(({ id, name, x, y }) => ({ id, name: asName(name), at: `${x} ${y}` }));
}

export const foundryBoard: PageBoard = {
  // A change shows only once the server has taken it.
  revertsWithinMs: 0,

  look({ characters, watched, fight }, changed) {
    listen(changed);
    if (!api.isReady) refuse("Foundry has not started its game.");
    if (api.game.socket?.connected === false)
      refuse("Foundry has lost its server. The latest values will go when it is back.");
    const { combat, user } = api.game;
    return {
      tracker: currentTracker(),
      reading: {
        isGm: !!user.isGM,
        names: namesKnown(),
        markers: knownStatuses(),
        candidates: {
          ...Object.fromEntries(characters.map((sought) => [sought.key, candidatesOf(sought)])),
          ...(fight && piecesOf(fight.tokens)),
        },
        gm: fight && user.isGM ? gmSight() : undefined,
        ...readTokens(),
        places: placesOf(watched),
        noTurns:
          combat && !combat.turns
            ? "This Foundry's encounter cannot be read, so turns are not followed."
            : undefined,
      },
    };
  },

  enter: enterInitiatives,

  cards: latestCards,
  changeRows,
  assumed,

  async write(write) {
    if (write.tokenOnly) return writePiece(write);
    const { elevation } = write;
    const actor = ownedActors().find(({ id }) => id === write.actor);
    const token = actor && tokensOf(actor).find(({ id }) => id === write.token);
    if (!actor || (write.token && !token)) return;
    await writeActor(holderOf(actor, token), write);
    if (elevation !== undefined) await attempt(() => token?.update?.({ elevation }));
  },
};
