import { isInFight } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { linkIn } from "../../src/creatures/token-link";
import type { CreatureView, TokenView } from "../../src/protocol/views";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board, TrackerState } from "../../src/tokens/board";
import { marksOf } from "../../src/tokens/marks";
import { syncFingerprint } from "../../src/tokens/sync";
import { isRowOf, isUnderWay, nextRow } from "../../src/tokens/tracker";
import type { Context } from "../context";
import { nameOf } from "../pages/games";
import { liveBoard } from "./boards";
import { changeId } from "./token-questions";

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
  if (!creature.isSynced) return { on: false };
  const board = liveBoard(context, campaign);
  const obstacle = whyNoTokens(context, campaign);
  if (obstacle) return { on: true, status: obstacle, isTrouble: true };
  const link = linkIn(creature, campaign);
  const lead = link?.label ? `${link.label}: ` : "";
  const fingerprint = syncFingerprint(
    creature,
    marksOf(creature, context.store.documents, isUnderWay(board?.tracker)),
  );
  if (link?.fingerprint !== fingerprint || link.batch) {
    // The nudge for this change may have been lost with the worker.
    context.nudgeBoards();
    return { on: true, status: `${lead}Updating…` };
  }
  // While its question is on show, that has the numbers.
  const changed =
    link.changed && (link.left === changeId(link) ? link.changed.text : "The table has changed it.");
  const troubles = [changed ?? [], link.problems].flat();
  const checked = creature.health
    ? "synced"
    : "Its hit points are not followed, since its page does not show them.";
  return { on: true, status: lead + (troubles.join(" ") || checked), isTrouble: troubles.length > 0 };
}

export function turnView(board: Board | undefined, creature: Creature): CreatureView["turn"] {
  const tracker = board?.trouble ? undefined : board?.tracker;
  if (!board || !isUnderWay(tracker)) return undefined;
  const isOwn = (row: TrackerState["rows"][number] | undefined): boolean =>
    !!row && isRowOf(creature, board.campaign, row);
  const next = nextRow(tracker);
  const current = tracker.rows[tracker.current];
  return { isOwn: isOwn(current), now: current?.name, next: isOwn(next) ? "you" : next?.name };
}
