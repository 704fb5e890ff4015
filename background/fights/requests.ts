// What all requests of a fight have in common.

import { refuse } from "../../src/base/refusal";
import type { Encounter, Fight } from "../../src/fights/fight";
import { encounterOf, fightIn } from "../../src/fights/members";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Context, Origin } from "../context";
import { liveBoard } from "../creatures/boards";
import { whyNoTokens } from "../creatures/token-view";
import { routeFromTab } from "../pages/games";

export const storedFight = ({ store: { documents } }: Context, id: string): Encounter =>
  encounterOf(
    documents.fights.find((fight) => fight.id === id) ?? refuse("That fight has been deleted."),
    documents,
  );

export const wasAnswered = ({ store }: Context, id: string): boolean =>
  store.documents.fights.some(({ answered }) => answered?.includes(id));

export const campaignOf = (context: Context, fight: Fight, origin: Origin): string | null =>
  fight.run?.campaign ?? origin.campaign ?? routeFromTab(context, undefined);

/** Why the fight cannot be run in that campaign. */
export function obstacleToFight(context: Context, fight: Fight, campaign: string | null): string | undefined {
  if (!campaign) return "No game is open, or none is chosen. Open one, or choose a campaign in the menu.";
  const other = fightIn(context.store.documents.fights, campaign);
  const board = liveBoard(context, campaign);
  if (other && other.id !== fight.id) return `“${other.name}” is running in this game. End that first.`;
  if (!tabletopOf(campaign)?.tokens) return undefined;
  if (!board || board.trouble) return whyNoTokens(context, campaign);
  if (!board.isGm) return "Only a GM of this game can run a fight in it.";
  return board.gm ? undefined : "The turn tracker has not been read. If this stays, reload the game's tab.";
}

export function firstOf(fights: Fight[], { id }: Pick<Fight, "id">): Fight[] {
  return fights.toSorted((first, second) => Number(second.id === id) - Number(first.id === id));
}
