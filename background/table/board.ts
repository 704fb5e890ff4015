import { isEqual } from "../../src/base/equal";
import { randomId, sameName } from "../../src/base/text";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board } from "../../src/tokens/board";
import type { Reading } from "../../src/tokens/reading";
import type { Context, Handler } from "../context";
import { boardOf, creaturesAt, encounterIn } from "../creatures/boards";
import { Consequences } from "../delivery/consequences";
import { fire } from "../delivery/triggers";
import type { Table } from "../pages/tabs";
import { followChat } from "./chat";
import { compareFight, followSelection, followTurn } from "./fight";
import { compareTokens, enterInitiatives, wantedOf } from "./tokens";
import { Turns } from "./turns";

/** A page that has been silent this long may be frozen, and another page of its game takes over. */
const silentMs = 10_000;

/** Two pages see each change a moment apart, so only one reports. Under two accounts it is one of the chosen account's. */
function mayReport(context: Context, { page, campaign, account }: Table): boolean {
  const { tabs, now, store } = context;
  const chosen = store.documents.campaigns.find(({ id }) => id === campaign)?.account?.key;
  const isOfChosen = (other: string | undefined): boolean => !chosen || other === chosen;
  const keeper = tabs.tables.find((table) => table.page === boardOf(context, campaign)?.page);
  if (
    !isOfChosen(account) &&
    tabs.tables.some((table) => table.campaign === campaign && isOfChosen(table.account))
  )
    return false;
  return (
    !keeper ||
    keeper.page === page ||
    !isOfChosen(keeper.account) ||
    now - (tabs.reportedAt.get(campaign) ?? 0) > silentMs
  );
}

function followMoves(consequences: Consequences, board: Board, { places }: Reading): void {
  const moved = places.filter(({ id, at }) => (board.places[id] ?? at) !== at);
  board.places = Object.fromEntries(places.map(({ id, at }) => [id, at]));
  fire(
    consequences,
    { campaign: board.campaign },
    ({ when, token = "" }) => when === "moved" && moved.some(({ name }) => sameName(name, token)),
  );
}

export const board: Handler<"board"> = async (context, { page, report }, { tab }) => {
  const { store, tabs, now } = context;
  const table = tabs.tables.find((one) => one.page === page && one.tab === tab);
  const style = tabletopOf(table?.campaign ?? null)?.tokens;
  if (!table || !style || !mayReport(context, table)) return undefined;
  const { campaign } = table;
  const batch = randomId();
  const { reading } = report;
  tabs.reportedAt.set(campaign, now);

  const stored = boardOf(context, campaign);
  const next: Board = {
    campaign,
    ...stored,
    page,
    // They stay known through a reload, for a roll that is handed over before the page has told of them.
    ...(reading.trouble ? { tokens: stored?.tokens ?? [] } : { tokens: reading.tokens, isGm: reading.isGm }),
    ...(stored?.page === page ? { serial: stored.serial, places: stored.places } : { serial: 0, places: {} }),
    trouble: reading.trouble,
    names: reading.names,
    gm: reading.trouble ? stored?.gm : reading.gm,
    markers: reading.trouble ? (stored?.markers ?? []) : reading.markers.map(({ name }) => name),
  };
  const consequences = new Consequences(context);
  const present = creaturesAt(context, campaign);
  const turns = new Turns(
    consequences,
    campaign,
    [...present, ...(encounterIn(store.documents, campaign)?.members ?? [])],
    reading.isGm,
  );
  for (const { serial, tracker } of report.trackers.filter((one) => one.serial > next.serial)) {
    const before = next.tracker;
    next.tracker = turns.follow(before, tracker, next.serial === 0 || serial > next.serial + 1);
    followTurn(consequences, next, before);
    next.serial = serial;
  }
  if (!reading.trouble) followMoves(consequences, next, reading);
  followSelection(consequences, next, stored);
  const choices = store.documents.settings.markers.filter(
    ({ tabletop }) => tabletop === tabletopOf(campaign)?.id,
  );
  const markers = { style, choices, known: reading.markers };
  const isComparable =
    !reading.trouble &&
    !report.busy &&
    report.wanted === JSON.stringify(wantedOf(context, campaign, present));
  const sync = { table: markers, tried: report.tried, batch, now };
  const writes = isComparable ? compareTokens(consequences, next, present, reading, sync) : [];
  const forFight = isComparable ? compareFight(consequences, next, reading, sync) : undefined;
  const entries = isComparable ? enterInitiatives(consequences, next, report, batch) : [];

  const chats = await followChat(consequences, table, next, report.cards);
  const { boards, campaigns } = store.documents;
  const others = boards.filter(
    (other) => other !== stored && campaigns.some(({ id }) => id === other.campaign),
  );
  await consequences.commit({
    documents: { chats, boards: isEqual(next, stored) ? boards : [...others, next] },
  });
  return {
    wanted: wantedOf(context, campaign, creaturesAt(context, campaign)),
    writes: [...writes, ...(forFight?.writes ?? [])],
    entries,
    rows: forFight?.rows,
    batch,
  };
};
