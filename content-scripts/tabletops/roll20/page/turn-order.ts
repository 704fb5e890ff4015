import { limits } from "../../../../src/base/limits";
import type { Tracker } from "../../../../src/tokens/reading";
import { asName, attempt } from "../../shared/board-page";
import { modelsOf, parsed, type Campaign, type Model } from "./api";
import { isShownToPlayers, publicName, tokensInView } from "./control";

interface Row {
  id: string;
  pr?: string | number;
  custom?: string;
  formula?: string;
  _pageid?: string;
}

/** Undefined if it is not a list that could be written back whole. */
export function rowsIn(stored: unknown): Row[] | undefined {
  const rows = parsed(stored);
  if (rows === null) return [];
  return Array.isArray(rows) && rows.every((row) => typeof row === "object" && row)
    ? (rows as Row[])
    : undefined;
}

const isCustom = ({ id }: Row): boolean => `${id}` === "-1";

export function initiativeOf(rows: Row[], token: Model): number | undefined {
  const value = Number.parseFloat(`${rows.find(({ id }) => id === token.id)?.pr}`);
  return Number.isFinite(value) ? value : undefined;
}

function describeRow(campaign: Campaign, row: Row): Tracker["rows"][number] {
  if (isCustom(row)) {
    const counts = /^\+ ?1$/.test(`${row.formula}`.trim());
    return {
      id: `custom ${asName(row.custom)}`,
      name: counts ? undefined : asName(row.custom),
      counts: counts || undefined,
    };
  }
  const page = modelsOf(campaign.pages).find(({ id }) => id === row._pageid);
  const token = [...tokensInView(), ...modelsOf(page?.thegraphics)].find(({ id }) => id === row.id);
  // The order holds the GM's hidden tokens too. One that cannot be found may be such a one.
  const name = token && isShownToPlayers(token) ? asName(publicName(token)) || "someone" : undefined;
  return { id: asName(row.id), token: asName(row.id), name };
}

export function trackerOf(campaign: Campaign, all: Row[]): Tracker | null {
  if (!campaign.get("initiativepage") || all.length === 0) return null;
  const stored = all.slice(0, limits.trackerRows);
  const rows = stored.map((row) => describeRow(campaign, row));
  const values = stored.map(({ pr }) => Number.parseFloat(`${pr}`));
  const [round, other] = values.filter((_, index) => rows[index]?.counts);
  const ranks = values.filter((_, index) => !rows[index]?.counts);
  return {
    id: "",
    // A token may have several turns.
    rows: rows.map((row, index) =>
      rows.some((one) => one !== row && one.id === row.id)
        ? { ...row, id: `${row.id} ${values[index]}` }
        : row,
    ),
    current: 0,
    round: other === undefined && Number.isFinite(round) ? round : undefined,
    rotates: true,
    sorted: ranks.every((rank, index) => index === 0 || rank <= (ranks[index - 1] ?? NaN)),
  };
}

/** A plain save would lose the row of whoever rolls at the same moment, so it is only the fallback. */
export async function enterInitiative(campaign: Campaign, token: Model, total: number): Promise<void> {
  const page = campaign.activePage?.() || undefined;
  const entered = (stored: unknown): string | undefined => {
    const rows = rowsIn(stored);
    if (!rows) return undefined;
    const added = rows.some(({ id }) => id === token.id)
      ? []
      : [{ id: token.id, custom: "", _pageid: page?.id }];
    return JSON.stringify(
      [...rows, ...added].map((row) => (row.id === token.id ? { ...row, pr: total } : row)),
    );
  };
  const reference = campaign.parentRef?.child?.("campaign")?.child?.("turnorder");
  if (reference?.transaction) return void (await attempt(() => reference.transaction?.(entered)));
  const turnorder = entered(campaign.get("turnorder"));
  if (turnorder) campaign.save?.({ turnorder });
}
