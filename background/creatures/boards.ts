import { ownerOf } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, creatureKey, identityOf, isAmbiguous } from "../../src/creatures/lookup";
import type { Encounter } from "../../src/fights/fight";
import { encounterOf, fightIn, type Stored } from "../../src/fights/members";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board } from "../../src/tokens/board";
import type { Context } from "../context";
import { route } from "../pages/games";

export function boardOf({ store }: Context, campaign: string | null): Board | undefined {
  return store.documents.boards.find((board) => board.campaign === campaign);
}

/** The board, while the page that reports on it is there. */
export function liveBoard(context: Context, campaign: string | null): Board | undefined {
  const board = boardOf(context, campaign);
  return context.tabs.tables.some(({ page }) => page === board?.page) ? board : undefined;
}

/** Those whose turns a game's tracker counts: the ones synced, and the ones with an open sheet or deck. */
export function creaturesAt(context: Context, campaign: string): Creature[] {
  const { creatures } = context.store.documents;
  const shown = [...context.tabs.sheets, ...context.tabs.decks]
    .flatMap(({ who }) => (who ? [who, ownerOf(who) ?? who] : []))
    .flatMap((who) => (isAmbiguous(creatures, who) ? [] : creatureFor(creatures, who)));
  const byKey = new Map(
    [...shown, ...creatures.filter(({ isSynced }) => isSynced)].map((one) => [creatureKey(one), one]),
  );
  return [...byKey.values()].filter((one) => route(context, identityOf(one)) === campaign);
}

export function encounterIn(stored: Stored, campaign: string | null | undefined): Encounter | undefined {
  const fight = fightIn(stored.fights, campaign);
  return fight && encounterOf(fight, stored);
}

/** The names last seen there, which also serve while the game loads. */
export function readersAt(context: Context, campaign: string | null): string[] {
  return tabletopOf(campaign)?.can.namedWhispers ? ["GM", ...(boardOf(context, campaign)?.names ?? [])] : [];
}
