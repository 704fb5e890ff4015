// What the row of a creature without a token is called, and whether the players see it.

import { oneLine } from "../base/text";
import type { TokenStyle } from "../tokens/markers";
import type { GmSight, RowChange } from "../tokens/reading";
import type { Fight, Member, Seat } from "./fight";
import { labelsOf, memberKey, unlike } from "./members";
import { publicName } from "./turns";

/** `taken` has the names of the tracker's other plain rows. */
export function plainRowName(fight: Fight, member: Member, style: TokenStyle, taken: string[]): string {
  const labels = labelsOf(fight);
  const name = (style.hidesRows && labels.get(memberKey(member))) || publicName(fight, member, labels);
  // A tracker may draw its rows' names as HTML.
  return unlike(oneLine(name.replace(/[<>&"]/g, " ")), taken);
}

/** After the GM has ticked or unticked the box for names. */
export function withRowsToRename(fight: Fight): Fight {
  const members = fight.members.map((member) => {
    const { seat } = member;
    return seat?.plain ? { ...member, seat: { ...seat, renaming: { sent: seat.renaming?.sent } } } : member;
  });
  // Writes that are out were for the old choice, so their failure says nothing of the new one.
  return { ...fight, members, run: fight.run && { ...fight.run, batch: undefined } };
}

interface Tracker {
  fight: Fight;
  sight: GmSight;
  style: TokenStyle;
  wasTried: boolean;
}

/** The seat under the name that its row has now, and the change that the row still needs. */
export function compareRowName(
  member: Member,
  before: Seat,
  { fight, sight, style, wasTried }: Tracker,
): { seat: Seat; row?: RowChange } {
  const { renaming } = before;
  if (!renaming) return { seat: before };
  const named = (name: string | undefined): GmSight["rows"][number] | undefined =>
    name === undefined ? undefined : sight.rows.find(({ plain }) => plain === name);
  const found = named(before.plain) ?? named(renaming.sent);
  const taken = sight.rows.flatMap((row) => (row === found ? [] : (row.plain ?? [])));
  const renamed = plainRowName(fight, member, style, taken);
  const hidden = !fight.choices.showsNames;
  if (!found || (found.plain === renamed && (!style.hidesRows || !!found.hidden === hidden)))
    return { seat: { ...before, plain: renamed, renaming: undefined } };
  const isRefused = renaming.isRefused || (wasTried && renaming.sent === renamed) || undefined;
  return {
    seat: { ...before, plain: found.plain, renaming: { sent: renamed, isRefused } },
    row: isRefused ? undefined : { plain: found.plain, value: found.value ?? 0, renamed, hidden },
  };
}
