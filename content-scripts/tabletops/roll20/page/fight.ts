// What a GM's fight reads and writes in Roll20.

import { limits } from "../../../../src/base/limits";
import { pieceKey } from "../../../../src/tokens/match";
import type {
  Candidate,
  GmSight,
  Reading,
  RowChange,
  RowOrders,
  Wanted,
  Write,
} from "../../../../src/tokens/reading";
import { asName } from "../../shared/board-page";
import { game, textOf, type Campaign, type TokenModel } from "./api";
import { isFree, writeBar } from "./candidates";
import { tokensInView } from "./control";
import { markersOn, writeMarkers } from "./markers";
import { changeOrder, countsRounds, isCustom, type TurnOrderRow } from "./turn-order";

/** The engine's own code runs here, and a failure of it must cost only the selection. */
function selectedTokens(): string[] {
  try {
    const engine = game.currentPlayer?.d20?.engine;
    const items = engine?.tabletopSelected?.() ?? engine?.selected?.() ?? [];
    return items.flatMap((item) => asName(item?.model?.id ?? item?.id) || []).slice(0, limits.trackerRows);
  } catch {
    return [];
  }
}

const watched = new WeakSet<Campaign>();

export function gmSight(campaign: Campaign, rows: TurnOrderRow[], changed: () => void): GmSight {
  // Roll20 has no event for the selection, and has settled it a moment after the press.
  if (!watched.has(campaign)) window.addEventListener("pointerup", () => setTimeout(changed, 50), true);
  watched.add(campaign);
  return {
    scene: asName((campaign.activePage?.() || undefined)?.id),
    selected: selectedTokens(),
    rows: rows.slice(0, limits.trackerRows).map((row) => ({
      ...(isCustom(row) ? { plain: asName(row.custom) } : { token: asName(row.id) }),
      value: Number.isFinite(rankOf(row)) ? rankOf(row) : undefined,
    })),
  };
}

const gmToken = (id: string | undefined): TokenModel | undefined =>
  game.is_gm ? tokensInView().find((token) => token.id === id) : undefined;

function pieceOf(token: TokenModel, bar: number): Candidate {
  const [current, max] = ["value", "max"].map((part) => textOf(token, `bar${bar}_${part}`).trim());
  const linked = `Bar ${bar} of its token is linked to a sheet, which others may share. Choose another bar.`;
  return {
    actor: "",
    token: token.id,
    label: "",
    fits: true,
    healthAt: `${token.id} ${bar}`,
    markersAt: token.id,
    health: isFree(token, bar) ? { current, max } : undefined,
    markers: markersOn(token),
    lacks: { health: isFree(token, bar) ? undefined : linked },
  };
}

export function piecesOf({ tokens, bar }: NonNullable<Wanted["fight"]>): Reading["candidates"] {
  return Object.fromEntries(
    tokens.flatMap((id) => gmToken(id) ?? []).map((token) => [pieceKey(token.id), [pieceOf(token, bar)]]),
  );
}

export function writePiece({ token: id, bar, health, markers }: Write): void {
  const token = gmToken(id);
  if (token && bar && health && isFree(token, bar)) writeBar(token, bar, health);
  if (token && markers) writeMarkers(token, markers);
}

const rankOf = ({ pr }: TurnOrderRow): number => Number.parseFloat(`${pr}`);

/** Where a new row belongs among those that are there, which keep their order. If they have none, it goes last. */
function placeFor(value: number, rows: TurnOrderRow[], keepsTurn: boolean): number {
  const ranked = rows.filter((row) => !countsRounds(row) && Number.isFinite(rankOf(row)));
  const pairs = ranked.slice(1).map((next, index) => [ranked[index] as TurnOrderRow, next] as const);
  const rises = pairs.filter(([before, next]) => rankOf(before) < rankOf(next)).length;
  if (rises > Number(keepsTurn)) return rows.length;
  if (!keepsTurn && ranked[0] && value > rankOf(ranked[0])) return rows.indexOf(ranked[0]);
  for (const [before, next] of pairs) {
    const isBelow = value <= rankOf(before);
    const isAbove = value > rankOf(next);
    // Where the values rise, the next round begins.
    if (rankOf(before) < rankOf(next) ? isBelow || isAbove : isBelow && isAbove)
      return isBelow ? rows.indexOf(before) + 1 : rows.indexOf(next);
  }
  const last = ranked.at(-1);
  // The counter of rounds stays after the lowest.
  return last && value <= rankOf(last) ? rows.indexOf(last) + 1 : rows.length;
}

const isRowFor =
  ({ token, plain }: Pick<RowChange, "token" | "plain">) =>
  (row: TurnOrderRow): boolean =>
    token ? row.id === token : isCustom(row) && asName(row.custom) === plain;

function turnedTo(rows: TurnOrderRow[], change: RowChange | undefined): TurnOrderRow[] {
  const place = change ? Math.max(0, rows.findIndex(isRowFor(change))) : 0;
  return [...rows.slice(place), ...rows.slice(0, place)];
}

export async function changeRows({ changes, keepsTurn, afterwards }: RowOrders): Promise<void> {
  const { Campaign: campaign, is_gm: isGm } = game;
  const page = campaign?.activePage?.() || undefined;
  const changed = (rows: TurnOrderRow[], { token, plain, value, renamed }: RowChange): TurnOrderRow[] => {
    // A token may have a second turn, which is the GM's own.
    const own = rows.find(isRowFor({ token, plain }));
    // Roll20 applies a row's formula when its own button passes the turn, and not when a row is taken out.
    const [first, next, ...later] = rows;
    if (value === null && own === first && next && countsRounds(next) && keepsTurn)
      return [{ ...next, pr: rankOf(next) + 1 }, ...later];
    if (value === null) return rows.filter((row) => row !== own);
    if (own)
      return rows.map((row) =>
        row === own ? { ...row, pr: value, ...(renamed && { custom: renamed }) } : row,
      );
    if (renamed) return rows;
    const added = token
      ? { id: token, pr: value, custom: "", _pageid: page?.id }
      : { id: "-1", pr: value, custom: plain };
    return rows.toSpliced(placeFor(value, rows, keepsTurn), 0, added);
  };
  const inOrder = changes.toSorted((first, second) => (second.value ?? 0) - (first.value ?? 0));
  if (!campaign || !isGm) return;
  const acting = changes.find(({ takesTurn }) => takesTurn);
  if (changes.length > 0)
    await changeOrder(campaign, (rows) => turnedTo(inOrder.reduce(changed, rows), acting));
  if (afterwards === "begin" && page && !campaign.get("initiativepage"))
    campaign.save?.({ initiativepage: page.id });
}
