import type { CharacterView, TokenView } from "../../src/protocol/views";
import type { Character } from "../../src/rules/character";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import type { Board, Link } from "../../src/tokens/board";
import { nextRow } from "../../src/tokens/fight";
import { basisOf } from "../../src/tokens/in-step";
import { marksOf } from "../../src/tokens/marks";
import type { Context } from "../context";
import { nameOf } from "../statuses";
import { linkOf, liveBoard } from "./boards";

function obstacleTo(context: Context, campaign: string | null): string | undefined {
  const board = liveBoard(context, campaign);
  if (!campaign) return "No game is open, or none is chosen. The latest values will go when one is.";
  if (!tabletopOf(campaign)?.tokens)
    return `${tabletopName(campaign)} has no tokens that Dicewire can reach.`;
  return board
    ? board.trouble
    : `${nameOf(context, campaign)} is not open. The latest values will go when it is.`;
}

export function tokenView(
  context: Context,
  character: Character,
  campaign: string | null,
): TokenView | undefined {
  if (!character.inStep) return !campaign || tabletopOf(campaign)?.tokens ? { on: false } : undefined;
  const [board, obstacle] = [liveBoard(context, campaign), obstacleTo(context, campaign)];
  if (obstacle) return { on: true, status: obstacle, isTrouble: true };
  const link = linkOf(board, character);
  const lead = link?.label ? `${link.label}: ` : "";
  const basis = basisOf(character, marksOf(character, context.store.documents, !!board?.fight));
  if (link?.basis !== basis || link.batch) {
    // The nudge for this change may have been lost with the worker.
    context.nudgeBoards();
    return { on: true, status: `${lead}Updating…` };
  }
  // While its question is on show, that has the numbers.
  const changed = link.changed && (link.left === link.changed.text ? link.left : "The table has changed it.");
  const troubles = [changed ?? [], link.problems].flat();
  return { on: true, status: lead + (troubles.join(" ") || "in step"), isTrouble: troubles.length > 0 };
}

export function turnView(board: Board | undefined, link: Link | undefined): CharacterView["turn"] {
  const fight = board?.trouble ? undefined : board?.fight;
  const isOwn = (row: { token?: string } | undefined): boolean =>
    !!link?.label && !!link.token && row?.token === link.token;
  if (!fight) return undefined;
  const next = nextRow(fight);
  return { isOwn: isOwn(fight.rows[fight.current]), next: isOwn(next) ? "you" : next?.name };
}
