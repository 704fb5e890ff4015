// What a game's readings mean for the fight that runs in it.

import { isEqual } from "../../src/base/equal";
import { identityOf } from "../../src/creatures/lookup";
import { withNote } from "../../src/creatures/prompt-queue";
import { usualChoices } from "../../src/fights/fight";
import { labelsOf, linkOfMember, presentIn, tidied } from "../../src/fights/members";
import { compareMember } from "../../src/fights/sync";
import { afterTracker, rowlessBefore, turnedTo } from "../../src/fights/turns";
import type { Board, TrackerState } from "../../src/tokens/board";
import { pieceKey } from "../../src/tokens/match";
import type { Orders, Reading, Wanted } from "../../src/tokens/reading";
import type { Context } from "../context";
import { encounterIn } from "../creatures/boards";
import type { Consequences } from "../delivery/consequences";
import { applyHealth } from "../delivery/health";
import { syncInputFor, type Sync } from "./sync-input";
import { beginTurn } from "./turns";

export function wantedForFights({ store: { documents } }: Context, campaign: string): Wanted["fight"] {
  const { members = [], choices = usualChoices } = encounterIn(documents, campaign) ?? {};
  return documents.fights.length > 0
    ? { tokens: members.flatMap((member) => linkOfMember(member)?.token ?? []), bar: choices.bar }
    : undefined;
}

export function followTurn(
  consequences: Consequences,
  { campaign, tracker, gm }: Board,
  before: TrackerState | undefined,
): void {
  const fight = encounterIn(consequences, campaign);
  if (!fight) return;
  const isNewTurn = !!tracker && tracker.furthest > (before?.furthest ?? -1);
  const rowless = isNewTurn && gm?.needsTokens ? rowlessBefore(fight, gm, tracker.current, !before) : [];
  const [first] = rowless;
  const moved = afterTracker(fight, before, tracker);
  consequences.store(first ? turnedTo(moved, first) : moved);
  for (const member of rowless) {
    const text = `Its turn comes now, at initiative ${member.initiative}. The tracker has no row for it.`;
    beginTurn(consequences, member, campaign, true);
    consequences.edit(identityOf(member), (one) => withNote(one, "turn", text, consequences.context.now));
  }
}

export function followSelection(consequences: Consequences, board: Board, before: Board | undefined): void {
  const [only, other] = board.gm?.selected ?? [];
  if (!only || other || isEqual(board.gm?.selected, before?.gm?.selected)) return;
  const fight = encounterIn(consequences, board.campaign);
  const member = fight && presentIn(fight).find((one) => linkOfMember(one)?.token === only);
  if (member) consequences.store(turnedTo(fight, member));
}

export function compareFight(
  consequences: Consequences,
  board: Board,
  reading: Reading,
  sync: Sync,
): Pick<Orders, "writes" | "rows"> | undefined {
  const stored = encounterIn(consequences, board.campaign);
  const { gm: sight } = reading;
  if (!stored?.run || !sight) return undefined;
  const { trackerOrder, isEnding, hasJoiners } = stored.run;
  const isOrdered =
    trackerOrder !== undefined && trackerOrder !== sync.tried && (!isEnding || !!sight.isOurs);
  const run = isOrdered
    ? { ...stored.run, trackerOrder: sync.batch }
    : { ...stored.run, trackerOrder: undefined, restores: undefined };
  const fight = { ...stored, run };
  const rows = { fight, sight, style: sync.table.style, labels: labelsOf(fight) };
  const compared = fight.members.map((member) => {
    const candidates = reading.candidates[pieceKey(linkOfMember(member)?.token ?? "")];
    return compareMember(member, reading, rows, syncInputFor(consequences.context, member, sync, candidates));
  });
  consequences.store(tidied({ ...fight, members: compared.map(({ creature }) => creature) }));
  for (const { creature, taken } of compared)
    if (taken) applyHealth(consequences, identityOf(creature), taken);
  const changes = [...compared.flatMap(({ row }) => row ?? []), ...(run.restores?.rows ?? [])];
  const keepsTurn = !!hasJoiners || !!board.tracker?.furthest;
  const afterwards = isOrdered ? (isEnding ? "end" : "begin") : undefined;
  return {
    writes: compared.flatMap(({ write }) => write ?? []),
    rows:
      changes.length > 0 || afterwards
        ? { changes, keepsTurn, afterwards, round: run.restores?.round }
        : undefined,
  };
}
