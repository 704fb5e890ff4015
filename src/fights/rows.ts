// A fight's creature and its row in the game's tracker.

import { oneLine } from "../base/text";
import type { Creature } from "../creatures/creature";
import { isDown } from "../creatures/health";
import { withLink, type TokenLink } from "../creatures/token-link";
import { compare } from "../tokens/fields";
import type { TokenStyle } from "../tokens/markers";
import type { GmSight, RowChange } from "../tokens/reading";
import { memberKey } from "../tokens/tracker";
import type { Encounter, Fight } from "./fight";
import { linkOfMember, nameGiver } from "./members";
import { publicName } from "./turns";

type RowLink = NonNullable<TokenLink["row"]>;
type SeenRow = GmSight["rows"][number];

export interface RowInput {
  fight: Encounter;
  sight: GmSight;
  style: TokenStyle;
  labels: Map<string, string>;
  wasTried: boolean;
}

export const isLeaving = ({ run }: Fight, member: Creature): boolean => !!(member.isLeaving ?? run?.isEnding);

/** The name of a row without a token. A tracker may draw it as HTML. */
export function plainRowName(
  member: Creature,
  { fight, style, labels }: Omit<RowInput, "sight" | "wasTried">,
): string {
  const name = (style.hidesRows && labels.get(memberKey(member))) || publicName(fight, member, labels);
  return oneLine(name.replace(/[<>&"]/g, " "));
}

/** After the GM has ticked or unticked the box for names. */
export function withRowsToRename(fight: Encounter): Encounter {
  const members = fight.members.map((member) => {
    const link = linkOfMember(member);
    if (!link?.row?.plain) return member;
    // Writes that are out were for the old choice, so their failure says nothing of the new one.
    return withLink(member, {
      ...link,
      batch: undefined,
      row: { ...link.row, renaming: { sent: link.row.renaming?.sent } },
    });
  });
  return { ...fight, members };
}

/** The row under the name that it has now, and the change that it still needs. */
function compareName(
  member: Creature,
  row: RowLink,
  input: RowInput,
): { row: RowLink; change?: Partial<RowChange> } {
  const { renaming } = row;
  if (!renaming) return { row };
  const { fight, sight, style, wasTried } = input;
  const named = (name: string | undefined): SeenRow | undefined =>
    name === undefined ? undefined : sight.rows.find(({ plain }) => plain === name);
  const found = named(row.plain) ?? named(renaming.sent);
  const taken = sight.rows.flatMap((other) => (other === found ? [] : (other.plain ?? [])));
  const renamed = nameGiver(taken)(plainRowName(member, input));
  const hidden = !fight.choices.showsNames;
  if (!found || (found.plain === renamed && (!style.hidesRows || !!found.hidden === hidden)))
    return { row: { ...row, plain: renamed, renaming: undefined } };
  const isRefused = renaming.isRefused || (wasTried && renaming.sent === renamed) || undefined;
  return {
    row: { ...row, plain: found.plain, renaming: { sent: renamed, isRefused } },
    change: isRefused ? undefined : { renamed, hidden },
  };
}

export interface ComparedRow {
  row: RowLink;
  initiative: number | undefined;
  change?: RowChange;
  problems: string[];
}

/** A value that someone has changed in the tracker is the creature's from then on. A row that they took out stays out. */
export function compareRow(
  member: Creature,
  { token, row: stored = {} }: TokenLink,
  input: RowInput,
): ComparedRow {
  const { fight, sight, wasTried } = input;
  const { initiative } = member;
  if (!token && sight.needsTokens) return { row: stored, initiative, problems: [] };
  const { row, change: renaming } = compareName(member, stored, input);
  const found = sight.rows.find((other) => (token ? other.token === token : other.plain === row.plain));
  const seen = found ? `${Math.floor(found.value ?? NaN)}` : null;
  const existed = row.value ? row.existed : (!!token && !!found) || undefined;
  const leaves = isLeaving(fight, member);
  const isOut = leaves ? !existed || (!found && !isDown(member)) : isDown(member);
  const wanted = isOut ? null : (leaves && seen) || `${initiative}`;
  // Whatever its value has become, the row itself is ours to take out.
  const before =
    !row.value || (isOut && found && row.value.agreed !== null) ? { ...row.value, agreed: seen } : row.value;
  const { state, field } = compare(before, wanted, seen, wasTried);
  const adopted = state === "changed" && !isOut ? found?.value : undefined;
  const isMissing = (state === "changed" && !found) || undefined;
  const { isTokenHidden = row.wasHidden } = found ?? {};
  // Only a change of the token moves the row, so a row that the GM has hidden by itself stays so.
  const follows = isTokenHidden !== (row.wasHidden ?? isTokenHidden) && isTokenHidden !== !!found?.hidden;
  const takesTurn = fight.run?.restores?.turn === memberKey(member) && !isOut;
  const change = {
    ...(state === "write" && { value: wanted === null ? null : Number(wanted) }),
    ...(state === "write" && !token && { hidden: !fight.choices.showsNames }),
    ...(follows && { hidden: isTokenHidden }),
    ...(takesTurn && { takesTurn }),
    ...renaming,
  };
  const problems = [
    isMissing && "Its row has been taken out of the tracker.",
    state === "refused" && (isOut ? "The table kept its row." : "The table did not take its row."),
    row.renaming?.isRefused && "The table did not change what players see of its row.",
  ];
  return {
    row: {
      ...row,
      existed,
      isMissing,
      wasHidden: isTokenHidden,
      value: adopted === undefined ? field : { agreed: seen },
    },
    initiative: adopted === undefined ? initiative : Math.floor(adopted),
    change:
      Object.keys(change).length > 0
        ? { token, plain: row.plain, value: found?.value ?? initiative ?? 0, ...change }
        : undefined,
    problems: problems.flatMap((problem) => problem || []),
  };
}
