// What a game's readings mean for the fight that runs in it.

import { isEqual } from "../../src/base/equal";
import { usualChoices, type Fight } from "../../src/fights/fight";
import { fightIn, identityIn, presentIn, tidied, withFight } from "../../src/fights/members";
import { compareSeat } from "../../src/fights/seats";
import { afterTracker, turnedTo } from "../../src/fights/turns";
import type { Board, Followed } from "../../src/tokens/board";
import type { MarkerTable } from "../../src/tokens/markers";
import { marksOf } from "../../src/tokens/marks";
import type { Orders, Report, Wanted } from "../../src/tokens/reading";
import type { Context } from "../context";
import type { Consequences } from "../delivery/consequences";

export function wantedForFights({ store }: Context, campaign: string | undefined): Wanted["fight"] {
  const { fights } = store.documents;
  const { members = [], choices = usualChoices } = fightIn(fights, campaign) ?? {};
  return fights.length > 0
    ? { tokens: members.flatMap(({ seat }) => seat?.token?.id ?? []), bar: choices.bar }
    : undefined;
}

function editFight(consequences: Consequences, { campaign }: Board, change: (fight: Fight) => Fight): void {
  const fight = fightIn(consequences.fights, campaign);
  if (fight) consequences.fights = withFight(consequences.fights, change(fight));
}

export function followTurn(consequences: Consequences, board: Board, before: Followed | undefined): void {
  editFight(consequences, board, (fight) => afterTracker(fight, before, board.fight));
}

export function followSelection(consequences: Consequences, board: Board, before: Board | undefined): void {
  const [only, other] = board.gm?.selected ?? [];
  if (!only || other || isEqual(board.gm?.selected, before?.gm?.selected)) return;
  editFight(consequences, board, (fight) => {
    const member = presentIn(fight).find(({ seat }) => seat?.token?.id === only);
    return member ? turnedTo(fight, member) : fight;
  });
}

export function compareFight(
  consequences: Consequences,
  board: Board,
  { reading, tried }: Report,
  table: MarkerTable,
  batch: string,
): Pick<Orders, "writes" | "rows"> | undefined {
  const [fight, { gm: sight }] = [fightIn(consequences.fights, board.campaign), reading];
  if (!fight?.run || !sight) return undefined;
  const sitting = { fight, reading, sight, table, wasTried: !!tried && tried === fight.run.batch };
  const compared = fight.members.map((member) => {
    const creature = consequences.creature(identityIn(fight, member));
    return compareSeat(member, marksOf(creature, consequences.context.store.documents, true), sitting);
  });
  const [writes, changes] = [
    compared.flatMap(({ write }) => write ?? []),
    compared.flatMap(({ row }) => row ?? []),
  ];
  const run = { ...fight.run, batch: writes.length + changes.length > 0 ? batch : undefined };
  consequences.fights = withFight(
    consequences.fights,
    tidied({ ...fight, run, members: compared.map(({ member }) => member) }),
  );
  const keepsTurn = !!run.hasJoiners || !!board.fight?.furthest;
  return { writes, rows: changes.length > 0 ? { changes, keepsTurn } : undefined };
}
