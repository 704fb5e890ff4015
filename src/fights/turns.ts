// Whose turn it is in a fight, in the table's tracker or in the deck's own.

import { refuse } from "../base/refusal";
import { nameKey, randomId } from "../base/text";
import type { Followed } from "../tokens/board";
import type { Tracker } from "../tokens/reading";
import type { Fight, Member } from "./fight";
import { isDown, labelsOf, memberKey, presentIn, withMember } from "./members";

type Row = Followed["rows"][number];

export function memberAt(fight: Fight, row: Row | undefined): Member | undefined {
  const isItsRow = (member: Member, { id, token = id, plain }: Row): boolean =>
    member.seat
      ? member.seat.token
        ? member.seat.token.id === token
        : plain !== undefined && [member.seat.plain, member.seat.renaming?.sent].includes(plain)
      : memberKey(member) === id;
  return row && presentIn(fight).find((member) => isItsRow(member, row));
}

export function turnedTo(fight: Fight, member: Member): Fight {
  return {
    ...fight,
    run: fight.run && { ...fight.run, focus: { member: memberKey(member), stamp: randomId() } },
  };
}

/** Legendary actions come back, and what has been used may be recharged. */
function atStartOfTurn(member: Member): Member {
  const uses = (member.uses ?? []).filter(({ renews }) => renews !== "turn");
  return { ...member, uses, recharges: uses.flatMap(({ name, renews }) => (renews ? name : [])) };
}

/** Sorting and stepping back move the deck too, and begin no turn. */
export function afterTracker(fight: Fight, before: Followed | undefined, after: Followed | undefined): Fight {
  if (!fight.run || fight.run.isEnding) return fight;
  const member = after && !after.closed ? memberAt(fight, after.rows[after.current]) : undefined;
  const turn = member && memberKey(member);
  const isNew = !!after && after.furthest > (before?.furthest ?? -1);
  if (turn === fight.run.turn && !isNew) return fight;
  const moved = { ...fight, run: { ...fight.run, turn } };
  if (!member) return moved;
  return turnedTo(isNew ? withMember(moved, memberKey(member), atStartOfTurn) : moved, member);
}

/** What the players may call a creature that has no token. */
export function publicName(fight: Fight, member: Member, labels = labelsOf(fight)): string {
  return (fight.choices.showsNames && labels.get(memberKey(member))) || `Foe ${member.place}`;
}

export const playerRow = (name: string): string => `player ${nameKey(name)}`;

/** The deck's own order. Players win ties. One that is down keeps its place, and has no name. */
export function ownOrder(fight: Fight): (Row & { initiative: number })[] {
  const labels = labelsOf(fight);
  const rows = [
    ...fight.players.map(({ name, initiative }) => ({ id: playerRow(name), name, initiative })),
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
export function stepped(fight: Fight, by: 1 | -1): Tracker {
  const [rows, order] = [
    ownOrder(fight).map(({ id, token, name }) => ({ id, token, name })),
    fight.run?.order,
  ];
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
