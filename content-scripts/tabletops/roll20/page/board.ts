import { limits, timing } from "../../../../src/base/limits";
import { refuse } from "../../../../src/base/refusal";
import { sameName } from "../../../../src/base/text";
import type { Reading, Write } from "../../../../src/tokens/reading";
import { asName, asNames, type PageBoard, type Signals } from "../../shared/board-page";
import {
  anyChange,
  game,
  listenOnce,
  listsUser,
  modelsOf,
  textOf,
  type Campaign,
  type Character,
  type TokenModel,
} from "./api";
import { assumed } from "./assumed";
import { writeAttributes } from "./attributes";
import { candidatesOf, isFree, unreadableOrder, writeBar } from "./candidates";
import { ChatLog } from "./cards/log";
import { isComputed, writeComputed } from "./computed";
import {
  controlledCharacters,
  controlledTokens,
  isShownToPlayers,
  publicName,
  tokensInView,
  tokensOf,
} from "./control";
import { changeRows, gmSight, piecesOf, writePiece } from "./fight";
import { knownMarkers, writeMarkers } from "./markers";
import { enterInitiatives, initiativesOf, rowsIn, trackerOf } from "./turn-order";

/** The campaign is there long before its parts. */
function loadedCampaign({ now, soon }: Signals): Campaign {
  const { Campaign: campaign, currentPlayer } = game;
  const page = campaign?.characters && campaign.activePage?.();
  if (!campaign || !page || !currentPlayer?.id)
    refuse("Roll20 has not loaded its tokens, or keeps them where Dicewire cannot reach. Rolls still work.");
  listenOnce(campaign, ["change:turnorder", "change"], now);
  for (const part of [campaign.characters, campaign.players, campaign.pages, page.thegraphics, currentPlayer])
    listenOnce(part, anyChange, soon);
  listenOnce(connection, ["online", "offline"], soon);
  // Offline, a write would seem to have worked.
  return navigator.onLine
    ? campaign
    : refuse("The browser is offline. The latest values will go when it is back.");
}

const connection = { on: (event: string, react: () => void): void => window.addEventListener(event, react) };

/** A player's browser has the names of the GM's secret characters too. */
function namesKnown({ players, characters }: Campaign): string[] {
  const known = modelsOf(characters).filter(
    (one) => !one.get("archived") && (game.is_gm || listsUser(one, "inplayerjournals")),
  );
  return asNames([
    ...modelsOf(players).map((player) => player.get("displayname")),
    ...known.map((one) => one.get("name")),
  ]);
}

function placesOf(watched: string[]): Reading["places"] {
  const places = (watched.length > 0 ? tokensInView() : []).filter(isShownToPlayers).flatMap((token) => {
    const name = asName(game.is_gm ? token.get("name") : publicName(token));
    return watched.some((one) => sameName(one, name))
      ? { id: token.id, name, at: `${textOf(token, "left")} ${textOf(token, "top")}` }
      : [];
  });
  return places.slice(0, limits.tableNames);
}

async function writeHealth(
  character: Character,
  token: TokenModel | undefined,
  { bar, health }: Write,
): Promise<void> {
  if (!health) return;
  if (token && bar && isFree(token, bar)) writeBar(token, bar, health);
  else if (isComputed(character)) await writeComputed(character, health);
  else writeAttributes(character, health);
}

const chatLog = new ChatLog();

export const roll20Board: PageBoard = {
  revertsWithinMs: timing.revertWithinMs,

  look({ characters, watched, fight }, changed) {
    const campaign = loadedCampaign(changed);
    const rows = campaign.on && rowsIn(campaign.get("turnorder"));
    const tokens = controlledTokens();
    return {
      tracker: rows ? trackerOf(campaign, rows) : null,
      reading: {
        isGm: !!game.is_gm,
        names: namesKnown(campaign),
        markers: knownMarkers(campaign),
        candidates: {
          ...Object.fromEntries(characters.map((sought) => [sought.key, candidatesOf(sought, changed.soon)])),
          ...(fight && piecesOf(fight)),
        },
        gm: fight && rows && game.is_gm ? gmSight(campaign, rows, changed.soon) : undefined,
        tokens,
        initiatives: initiativesOf(rows ?? [], tokens),
        noTracker: rows ? undefined : unreadableOrder,
        places: placesOf(watched),
        noTurns: rows ? undefined : unreadableOrder,
      },
    };
  },

  cards: (readsRolls, changed) => chatLog.cards(readsRolls, changed),
  changeRows,
  assumed,

  async write(write) {
    if (write.tokenOnly) return writePiece(write);
    const character = controlledCharacters().find(({ id }) => id === write.actor);
    const token = character && tokensOf(character).find(({ id }) => id === write.token);
    if (!character) return;
    const writing = writeHealth(character, token, write);
    if (token && write.markers) writeMarkers(token, write.markers);
    await writing;
  },

  async enter(entries) {
    const controlled = new Set(controlledTokens().map(({ id }) => id));
    if (game.Campaign)
      await enterInitiatives(
        game.Campaign,
        entries.filter(({ token }) => controlled.has(token)),
      );
  },
};
