// Compares a fight's creatures with their rows and tokens, and says what to write.

import type { Health } from "../creatures/health";
import { compare, noOutcome } from "../tokens/fields";
import { compareHealth, isHealthField } from "../tokens/hit-points";
import { ifAny, newLink } from "../tokens/in-step";
import { compareMarkers, type MarkerTable, type TokenStyle } from "../tokens/markers";
import type { Mark } from "../tokens/marks";
import { pieceKey } from "../tokens/match";
import type { Candidate, GmSight, Reading, RowChange, Write } from "../tokens/reading";
import type { Choices, Fight, Member, Seat } from "./fight";
import { isDown, memberKey } from "./members";
import { compareRowName, plainRowName } from "./plain-rows";

/** A seat for one that has just rolled initiative. `taken` has the names of the tracker's plain rows. */
export function newSeat(
  fight: Fight,
  member: Member,
  token: Seat["token"],
  style: TokenStyle,
  taken: string[],
): Seat {
  const link = newLink(memberKey(member));
  if (token) return { token, link, adopts: fight.choices.hitPoints === "token" || undefined };
  return { plain: plainRowName(fight, member, style, taken), link };
}

export interface Sitting {
  fight: Fight;
  reading: Reading;
  sight: GmSight;
  table: MarkerTable;
  wasTried: boolean;
}

interface Seated {
  /** Missing once it has left and nothing of ours is on the table. */
  seat?: Seat;
  member: Member;
  write?: Write;
  row?: RowChange;
}

const isLeaving = (fight: Fight, member: Member): boolean => !!(member.isLeaving ?? fight.run?.isEnding);

/** A value that someone has changed in the tracker is the creature's from then on. A row that they took out stays out. */
function compareRow(
  member: Member,
  seat: Seat,
  { fight, sight, wasTried }: Sitting,
): Seated & { problems: string[] } {
  const { token, plain } = seat;
  const found = sight.rows.find((row) => (token ? row.token === token.id : row.plain === plain));
  const seen = found ? `${Math.floor(found.value ?? NaN)}` : null;
  const hadRow = seat.row ? seat.hadRow : (!!token && !!found) || undefined;
  const isOut = isLeaving(fight, member) ? !hadRow || !found : isDown(member);
  const wanted = isOut ? null : isLeaving(fight, member) ? seen : `${member.initiative}`;
  // Whatever its value has become, the row itself is ours to take out.
  const before =
    !seat.row || (isOut && found && seat.row.agreed !== null) ? { ...seat.row, agreed: seen } : seat.row;
  const { state, field } = compare(before, wanted, seen, wasTried);
  const adopted = state === "changed" && !isOut ? found?.value : undefined;
  const isRowMissing = (state === "changed" && !found) || undefined;
  const problem = {
    equal: undefined,
    write: undefined,
    changed: isRowMissing && "Its row has been taken out of the tracker.",
    refused: isOut ? "The table kept its row." : "The table did not take its row.",
  }[state];
  return {
    member: adopted === undefined ? member : { ...member, initiative: Math.floor(adopted) },
    seat: { ...seat, hadRow, isRowMissing, row: adopted === undefined ? field : { agreed: seen } },
    row:
      state === "write"
        ? {
            token: token?.id,
            plain,
            value: wanted === null ? null : Number(wanted),
            hidden: !fight.choices.showsNames,
          }
        : undefined,
    problems: problem ? [problem] : [],
  };
}

export const keepsHealth = ({ writesHealth, hitPoints }: Choices): boolean =>
  writesHealth || hitPoints === "token";

/** Undefined unless the token shows a number. */
export function healthOnToken(shown: Candidate["health"] = {}, own: Health | undefined): Health | undefined {
  const [current, max, temp] = [shown.current, shown.max, shown.temp].map((text) =>
    /^-?\d{1,5}$/.test(text ?? "") ? Math.max(0, Number(text)) : undefined,
  );
  const points = current ?? own?.current;
  return points === undefined
    ? undefined
    : { current: points, max: max || Math.max(points, own?.max ?? 0), temp: temp ?? own?.temp };
}

function compareToken(
  member: Member,
  seat: Seat,
  marks: Mark[],
  candidate: Candidate,
  { fight, table, wasTried }: Sitting,
): Seated {
  const [{ choices }, { link }, { lacks }] = [fight, seat, candidate];
  const stays = !isLeaving(fight, member);
  const keeps = stays && keepsHealth(choices);
  // A token that nobody has set up shows 0, and is not dead.
  const isAdopted = keeps && seat.adopts && Number(candidate.health?.current) > 0;
  const own = isAdopted ? healthOnToken(candidate.health, member.health) : member.health;
  const health =
    keeps && own && !lacks.health
      ? compareHealth(link, own, candidate, { mayOverwrite: true, wasTried, level: "", keeper: "deck" })
      : noOutcome();
  const wanted =
    stays && choices.writesMarkers
      ? [...marks, ...(isDown(member) ? [{ name: "Dead", kind: "effect" } as const] : [])]
      : [];
  const markers = candidate.markers
    ? compareMarkers(link, wanted, candidate, table, wasTried)
    : { ...noOutcome(), lent: {} };
  const [writes, changes] = [
    { health: ifAny(health.writes as Write["health"] & object), markers: ifAny(markers.writes) },
    [...health.changes, ...markers.changes],
  ];
  const problems = [
    keeps && lacks.health,
    wanted.length > 0 && lacks.markers,
    ...health.problems,
    ...markers.problems,
  ];
  return {
    member: { ...member, health: own },
    write: (writes.health ?? writes.markers) && {
      actor: "",
      token: seat.token?.id,
      isPiece: true,
      bar: choices.bar,
      ...writes,
    },
    seat: {
      ...seat,
      adopts: undefined,
      link: {
        key: link.key,
        fields: { ...health.fields, ...markers.fields },
        lent: markers.lent,
        problems: [...new Set(problems.flatMap((problem) => problem || []))],
        changed:
          changes.length > 0
            ? { text: changes.join(" "), values: { ...health.changed, ...markers.changed } }
            : undefined,
      },
    },
  };
}

export function compareSeat(before: Member, marks: Mark[], sitting: Sitting): Omit<Seated, "seat"> {
  const [{ seat }, { fight, reading, sight }] = [before, sitting];
  if (!seat) return { member: before };
  const withProblems = (own: Seat, problems: string[]): Seat => ({ ...own, link: { ...own.link, problems } });
  if (seat.token && seat.token.scene !== sight.scene)
    return { member: { ...before, seat: withProblems(seat, ["Its token is on another page."]) } };
  const [candidate] = reading.candidates[pieceKey(seat.token?.id ?? "")] ?? [];
  const now = reading.tokens.find(({ id }) => id === seat.token?.id);
  const seen = { ...seat, token: seat.token && now ? { ...now, scene: sight.scene } : seat.token };
  const gone =
    seat.token && !isDown(before) && !isLeaving(fight, before) ? ["Its token has been deleted."] : [];
  const onToken: Seated = candidate
    ? compareToken(before, seen, marks, candidate, sitting)
    : { member: before, seat: withProblems({ ...seen, link: newLink(seat.link.key) }, gone) };
  const { seat: own, row: renaming } = compareRowName(onToken.member, onToken.seat ?? seen, {
    ...sitting,
    style: sitting.table.style,
  });
  const inTracker = compareRow(onToken.member, own, sitting);
  const { write } = onToken;
  // A row that is written anyway is renamed in the same change, unless it is taken out.
  const row = renaming ? { ...renaming, ...inTracker.row } : inTracker.row;
  const keepsName = own.renaming?.isRefused ? ["The table did not change what players see of its row."] : [];
  const problems = [...own.link.problems, ...inTracker.problems, ...keepsName];
  const after = withProblems(inTracker.seat ?? own, problems);
  const isCleared = isLeaving(fight, before) && !write && !row && problems.length === 0;
  const link = {
    ...after.link,
    basis: write || row ? undefined : basisOfSeat(fight, inTracker.member, marks),
  };
  return { member: { ...inTracker.member, seat: isCleared ? undefined : { ...after, link } }, write, row };
}

/** Differs whenever its row or its token should. */
export const basisOfSeat = (fight: Fight, member: Member, marks: Mark[]): string =>
  JSON.stringify([member.health, member.initiative, marks, isLeaving(fight, member), fight.choices]);

/** The GM's answer where the table differs from the deck. */
export function settled(member: Member, keeps: "deck" | "table"): Member {
  const { seat } = member;
  if (!seat) return member;
  const { fields, changed } = seat.link;
  const values = Object.entries(changed?.values ?? {});
  const anew = Object.fromEntries([
    ...Object.entries(fields).map(([key, { agreed }]) => [key, { agreed }] as const),
    ...values.map(([key, agreed]) => [key, { agreed }] as const),
  ]);
  const shown = Object.fromEntries(
    values.flatMap(([key, value]) => (isHealthField(key) ? [[key.trim().split(" ").at(-1), value]] : [])),
  ) as Candidate["health"];
  const link = { ...seat.link, fields: anew, changed: undefined, problems: [], basis: undefined };
  if (keeps === "table")
    return { ...member, health: healthOnToken(shown, member.health), seat: { ...seat, link } };
  return {
    ...member,
    seat: {
      ...seat,
      link,
      row: seat.row && { agreed: seat.isRowMissing ? null : seat.row.agreed },
      renaming: seat.renaming && {},
    },
  };
}
