import { isEqual } from "../../src/base/equal";
import { limits } from "../../src/base/limits";
import { randomId, sameName } from "../../src/base/text";
import type { Character } from "../../src/rules/character";
import { identityOf } from "../../src/rules/characters";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { Board, Link } from "../../src/tokens/board";
import { keepInStep, located, newLink } from "../../src/tokens/in-step";
import type { TokenStyle } from "../../src/tokens/markers";
import { marksOf } from "../../src/tokens/marks";
import type { Reading, Report, Write } from "../../src/tokens/reading";
import type { Context, Handler } from "../context";
import { Happenings } from "../happenings";
import type { Table } from "../tabs";
import { boardOf, charactersAt, linkKey, linkOf, wantedOf } from "../tokens/boards";
import { Turns } from "../tokens/turns";
import { fire } from "../triggers";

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

function followMoves(happenings: Happenings, board: Board, { places }: Reading): void {
  const moved = places.filter(({ id, at }) => (board.places[id] ?? at) !== at);
  board.places = Object.fromEntries(places.map(({ id, at }) => [id, at]));
  fire(
    happenings,
    { campaign: board.campaign },
    ({ when, token = "" }) => when === "moved" && moved.some(({ name }) => sameName(name, token)),
  );
}

function compareAll(
  happenings: Happenings,
  board: Board,
  present: Character[],
  report: Report,
  style: TokenStyle,
  batch: string,
): Write[] {
  const { store, now } = happenings.context;
  const { reading, tried } = report;
  const choices = store.documents.settings.markers.filter(
    ({ tabletop }) => tabletop === tabletopOf(board.campaign)?.id,
  );
  const writes: Write[] = [];
  const links = present.map((one): Link => {
    const [who, key] = [identityOf(one), linkKey(one)];
    const [character, link, figures] = [
      happenings.character(who),
      linkOf(board, one) ?? newLink(key),
      reading.figures[key] ?? [],
    ];
    if (!character.inStep) return located(link, figures);
    const marks = marksOf(character, store.documents, !!board.fight);
    const compared = keepInStep(link, character, {
      marks,
      figures,
      tried,
      batch,
      now,
      table: { style, choices, known: reading.markers },
    });
    happenings.edit(who, () => compared.character);
    if (compared.write) writes.push(compared.write);
    return {
      ...compared.link,
      problems: [...compared.link.problems, ...(reading.noTurns ? [reading.noTurns] : [])],
    };
  });
  const absent = board.links.filter(({ key }) => !links.some((link) => link.key === key));
  board.links = [...absent.slice(-limits.characters), ...links];
  return writes;
}

export const board: Handler<"board"> = async (context, { page, report }, { tab }) => {
  const { store, tabs, now } = context;
  const table = tabs.tables.find((one) => one.page === page && one.tab === tab);
  const style = tabletopOf(table?.campaign ?? null)?.tokens;
  if (!table || !style || !mayReport(context, table)) return undefined;
  const [{ campaign }, batch] = [table, randomId()];
  const { reading } = report;
  tabs.reportedAt.set(campaign, now);

  const stored = boardOf(context, campaign);
  const next: Board = {
    ...{ campaign, links: [], ...stored, page },
    ...(stored?.page === page ? { serial: stored.serial, places: stored.places } : { serial: 0, places: {} }),
    trouble: reading.trouble,
    names: reading.names,
    markers: reading.trouble ? (stored?.markers ?? []) : reading.markers.map(({ name }) => name),
  };
  const [happenings, present] = [new Happenings(context), charactersAt(context, campaign)];
  const turns = new Turns(happenings, next, present, reading.isGm);
  for (const { serial, tracker } of report.trackers.filter((one) => one.serial > next.serial)) {
    next.fight = turns.follow(next.fight, tracker, next.serial === 0 || serial > next.serial + 1);
    next.serial = serial;
  }
  if (!reading.trouble) followMoves(happenings, next, reading);
  const isComparable =
    !reading.trouble && !report.busy && report.wanted === JSON.stringify(wantedOf(context, stored, present));
  const writes = isComparable ? compareAll(happenings, next, present, report, style, batch) : [];

  const { boards, campaigns } = store.documents;
  const others = boards.filter(
    (other) => other !== stored && campaigns.some(({ id }) => id === other.campaign),
  );
  await happenings.commit({ documents: isEqual(next, stored) ? {} : { boards: [...others, next] } });
  return { wanted: wantedOf(context, next, present), writes, batch };
};
