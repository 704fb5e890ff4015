import { limits } from "../../../../src/base/limits";
import type { Tracker, TrackerEntry } from "../../../../src/tokens/reading";
import { asName, attempt } from "../../shared/board-page";
import { modelsOf, parsed, type Campaign } from "./api";
import { isShownToPlayers, publicName, tokensInView } from "./control";

export interface TurnOrderRow {
  id: string;
  pr?: string | number;
  custom?: string;
  formula?: string;
  _pageid?: string;
}

/** Undefined if it is not a list that could be written back whole. */
export function rowsIn(stored: unknown): TurnOrderRow[] | undefined {
  const rows = parsed(stored);
  if (rows === null) return [];
  return Array.isArray(rows) && rows.every((row) => typeof row === "object" && row)
    ? (rows as TurnOrderRow[])
    : undefined;
}

export const isCustom = ({ id }: TurnOrderRow): boolean => `${id}` === "-1";
export const countsRounds = (row: TurnOrderRow): boolean =>
  isCustom(row) && /^\+ ?1$/.test(`${row.formula}`.trim());

export function initiativesOf(rows: TurnOrderRow[], tokens: { id: string }[]): Record<string, number> {
  const values = tokens.map(
    ({ id }) => [id, Number.parseFloat(`${rows.find((row) => row.id === id)?.pr}`)] as const,
  );
  return Object.fromEntries(values.filter(([, value]) => Number.isFinite(value)));
}

function describeRow(campaign: Campaign, row: TurnOrderRow): Tracker["rows"][number] {
  if (isCustom(row)) {
    const counts = countsRounds(row);
    return {
      id: `custom ${asName(row.custom)}`,
      name: counts ? undefined : asName(row.custom),
      plain: asName(row.custom),
      counts: counts || undefined,
    };
  }
  const page = modelsOf(campaign.pages).find(({ id }) => id === row._pageid);
  const token = [...tokensInView(), ...modelsOf(page?.thegraphics)].find(({ id }) => id === row.id);
  // The order holds the GM's hidden tokens too. One that cannot be found may be such a one.
  const name = token && isShownToPlayers(token) ? asName(publicName(token)) || "someone" : undefined;
  return { id: asName(row.id), token: asName(row.id), name };
}

export function trackerOf(campaign: Campaign, all: TurnOrderRow[]): Tracker | null {
  const closed = !campaign.get("initiativepage") || undefined;
  if (closed && all.length === 0) return null;
  const stored = all.slice(0, limits.trackerRows);
  const rows = stored.map((row) => describeRow(campaign, row));
  const values = stored.map(({ pr }) => Number.parseFloat(`${pr}`));
  const [round, other] = values.filter((_, index) => rows[index]?.counts);
  const ranks = values.filter((_, index) => !rows[index]?.counts);
  const highest = Math.max(...ranks.filter(Number.isFinite));
  return {
    id: "",
    // A token may have several turns.
    rows: rows.map((row, index) => ({
      ...row,
      id: rows.some((one) => one !== row && one.id === row.id) ? `${row.id} ${values[index]}` : row.id,
      leads: (!row.counts && values[index] === highest) || undefined,
    })),
    current: 0,
    round: other === undefined && Number.isFinite(round) ? round : undefined,
    rotates: true,
    closed,
    sorted: ranks.every((rank, index) => index === 0 || rank <= (ranks[index - 1] ?? NaN)),
  };
}

export function enterInitiatives(campaign: Campaign, entries: TrackerEntry[]): Promise<void> {
  const page = campaign.activePage?.() || undefined;
  return changeOrder(campaign, (rows) => {
    const totals = new Map(entries.map(({ token, total }) => [token, total]));
    const added = [...totals.keys()].flatMap((id) =>
      rows.some((row) => row.id === id) ? [] : { id, custom: "", _pageid: page?.id },
    );
    return [...rows, ...added].map((row) => (totals.has(row.id) ? { ...row, pr: totals.get(row.id) } : row));
  });
}

/** A plain save would lose the row of whoever rolls at the same moment, so it is only the fallback. */
export async function changeOrder(
  campaign: Campaign,
  change: (rows: TurnOrderRow[]) => TurnOrderRow[],
): Promise<void> {
  const entered = (stored: unknown): string | undefined => {
    const rows = rowsIn(stored);
    return rows && JSON.stringify(change(rows));
  };
  const reference = campaign.parentRef?.child?.("campaign")?.child?.("turnorder");
  if (reference?.transaction) return void (await attempt(() => reference.transaction?.(entered)));
  const turnorder = entered(campaign.get("turnorder"));
  if (turnorder) campaign.save?.({ turnorder });
}
