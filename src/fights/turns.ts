// Whose turn it is in a fight, in the table's tracker or in the deck's own.

import { refuse } from "../base/refusal";
import { randomId } from "../base/text";
import type { Creature } from "../creatures/creature";
import { isDown } from "../creatures/health";
import type { TrackerState } from "../tokens/board";
import type { GmSight, Tracker } from "../tokens/reading";
import { isRowOf, memberKey, playerRow } from "../tokens/tracker";
import type { Encounter } from "./fight";
import { labelsOf, linkOfMember, presentIn } from "./members";

type TrackerRow = TrackerState["rows"][number];

export function turnedTo(fight: Encounter, member: Creature): Encounter {
  return {
    ...fight,
    run: fight.run && { ...fight.run, focus: { member: memberKey(member), stamp: randomId() } },
  };
}

/** Sorting and stepping back move the deck too. */
export function afterTracker(
  fight: Encounter,
  before: TrackerState | undefined,
  after: TrackerState | undefined,
): Encounter {
  const { run } = fight;
  if (!run || run.isEnding) return fight;
  const row = after && !after.closed ? after.rows[after.current] : undefined;
  const member = row && presentIn(fight).find((one) => isRowOf(one, run.campaign, row));
  const turn = member && memberKey(member);
  const isNew = !!after && after.furthest > (before?.furthest ?? -1);
  if (turn === run.turn && !isNew) return fight;
  const moved = { ...fight, run: { ...run, turn } };
  return member ? turnedTo(moved, member) : moved;
}

/** Where a tracker takes no row without a token: those whose turn comes just before that of its `current` row. */
export function rowlessBefore(
  fight: Encounter,
  { rows }: GmSight,
  current: number,
  isFirstTurn: boolean,
): Creature[] {
  const below = rows[current]?.value ?? Infinity;
  const above = rows.at(current - 1)?.value ?? -Infinity;
  const isDue = (initiative: number): boolean =>
    current > 0
      ? initiative > below && initiative <= above
      : initiative > below || (!isFirstTurn && initiative <= above);
  return presentIn(fight).filter(
    (member) => linkOfMember(member)?.row?.plain && !isDown(member) && isDue(member.initiative ?? NaN),
  );
}

/** What the players may call a creature that has no token. */
export function publicName(fight: Encounter, member: Creature, labels = labelsOf(fight)): string {
  return (fight.choices.showsNames && labels.get(memberKey(member))) || `Foe ${member.place}`;
}

/** The deck's own order. Players win ties. One that is down keeps its place, and has no name. */
export function ownOrder(fight: Encounter): (TrackerRow & { initiative: number })[] {
  const labels = labelsOf(fight);
  const rows = [
    ...fight.players.flatMap(({ name, initiative }) =>
      initiative === undefined ? [] : { id: playerRow(name), name, initiative },
    ),
    ...presentIn(fight).flatMap((member) =>
      member.initiative === undefined
        ? []
        : {
            id: memberKey(member),
            name: isDown(member) ? undefined : publicName(fight, member, labels),
            initiative: member.initiative,
          },
    ),
  ];
  return rows
    .toSorted((first, second) => second.initiative - first.initiative)
    .map((row) => ({ ...row, token: row.id }));
}

/** The deck's own tracker one turn on, or one back. The dead are passed over. */
export function stepped(fight: Encounter, by: 1 | -1): Tracker {
  const rows = ownOrder(fight).map(({ id, token, name }) => ({ id, token, name }));
  const order = fight.run?.order;
  const waiting = fight.players.flatMap(({ name, initiative }) => (initiative === undefined ? name : []));
  if (waiting.length > 0) refuse(`Type the initiative of ${waiting.join(", ")} first.`);
  if (!rows.some(({ name }) => name)) refuse("Nobody is left to take a turn.");
  const place = rows.findIndex(({ id }) => id === order?.rows[order.current]?.id);
  // One who has left hands the turn to whoever stands in their place now.
  const from = place < 0 && order ? Math.min(order.current, rows.length) - Number(by > 0) : place;
  let position = ((order?.round ?? 1) - 1) * rows.length + from;
  do position += by;
  while (position >= 0 && !rows[position % rows.length]?.name);
  if (position < 0) refuse("This is the first turn.");
  return {
    id: fight.id,
    rows,
    current: position % rows.length,
    round: Math.floor(position / rows.length) + 1,
  };
}
