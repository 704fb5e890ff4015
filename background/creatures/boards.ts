import { fightSite, ownerOf } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, creatureKey, identityOf, isAmbiguous } from "../../src/creatures/lookup";
import { fightIn } from "../../src/fights/members";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board, Link } from "../../src/tokens/board";
import type { Context } from "../context";
import { route } from "../pages/games";

export function boardOf({ store }: Context, campaign: string | null): Board | undefined {
  return store.documents.boards.find((board) => board.campaign === campaign);
}

export function linkOf(board: Pick<Board, "links"> | undefined, creature: Creature): Link | undefined {
  return board?.links.find(({ key }) => key === creatureKey(creature));
}

/** The board, while the page that reports on it is there. */
export function liveBoard(context: Context, campaign: string | null): Board | undefined {
  const board = boardOf(context, campaign);
  return context.tabs.tables.some(({ page }) => page === board?.page) ? board : undefined;
}

/** Those whose turns a game's tracker counts: the ones kept in step, and the ones with an open sheet or deck. */
export function creaturesAt(context: Context, campaign: string): Creature[] {
  const { creatures } = context.store.documents;
  const shown = [...context.tabs.sheets, ...context.tabs.decks]
    .flatMap(({ who }) => (who ? [who, ownerOf(who) ?? who] : []))
    .flatMap((who) => (isAmbiguous(creatures, who) ? [] : creatureFor(creatures, who)));
  const byKey = new Map(
    [...shown, ...creatures.filter(({ inStep }) => inStep)].map((one) => [creatureKey(one), one]),
  );
  return [...byKey.values()].filter((one) => route(context, identityOf(one)) === campaign);
}

/** Those of the game's running fight that have anything stored, such as a condition. */
export function fightersAt({ store }: Context, campaign: string): Creature[] {
  const fight = fightIn(store.documents.fights, campaign);
  return fight ? store.documents.creatures.filter(({ site }) => site === fightSite(fight.id)) : [];
}

/** The names last seen there, which also serve while the game loads. */
export function readersAt(context: Context, campaign: string | null): string[] {
  return tabletopOf(campaign)?.can.namedWhispers ? ["GM", ...(boardOf(context, campaign)?.names ?? [])] : [];
}
