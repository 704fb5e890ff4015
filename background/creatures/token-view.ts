import { isInFight } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import type { CreatureView, TokenView } from "../../src/protocol/views";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board, Link } from "../../src/tokens/board";
import { basisOf } from "../../src/tokens/in-step";
import { marksOf } from "../../src/tokens/marks";
import { isUnderWay, nextRow } from "../../src/tokens/tracker";
import type { Context } from "../context";
import { nameOf } from "../pages/games";
import { linkOf, liveBoard } from "./boards";

export function whyNoTokens(context: Context, campaign: string | null): string | undefined {
  const board = liveBoard(context, campaign);
  if (!campaign) return "No game is open, or none is chosen. The latest values will go when one is.";

  return board
    ? board.trouble
    : `${nameOf(context, campaign)} is not open. The latest values will go when it is.`;
}

export function tokenView(
  context: Context,
  creature: Creature,
  campaign: string | null,
): TokenView | undefined {
  if (isInFight(creature) || (campaign && !tabletopOf(campaign)?.tokens)) return undefined;
  if (!creature.inStep) return { on: false };
  const [board, obstacle] = [liveBoard(context, campaign), whyNoTokens(context, campaign)];
  if (obstacle) return { on: true, status: obstacle, isTrouble: true };
  const link = linkOf(board, creature);
  const lead = link?.label ? `${link.label}: ` : "";
  const basis = basisOf(creature, marksOf(creature, context.store.documents, isUnderWay(board?.fight)));
  if (link?.basis !== basis || link.batch) {
    // The nudge for this change may have been lost with the worker.
    context.nudgeBoards();
    return { on: true, status: `${lead}Updating…` };
  }
  // While its question is on show, that has the numbers.
  const changed = link.changed && (link.left === link.changed.text ? link.left : "The table has changed it.");
  const troubles = [changed ?? [], link.problems].flat();
  const checked = creature.health
    ? "in step"
    : "Its hit points are not followed, since its page does not show them.";
  return { on: true, status: lead + (troubles.join(" ") || checked), isTrouble: troubles.length > 0 };
}

export function turnView(board: Board | undefined, link: Link | undefined): CreatureView["turn"] {
  const fight = board?.trouble ? undefined : board?.fight;
  const isOwn = (row: { token?: string } | undefined): boolean =>
    !!link?.label && !!link.token && row?.token === link.token;
  if (!isUnderWay(fight)) return undefined;
  const next = nextRow(fight);
  const current = fight.rows[fight.current];
  return { isOwn: isOwn(current), now: current?.name, next: isOwn(next) ? "you" : next?.name };
}
