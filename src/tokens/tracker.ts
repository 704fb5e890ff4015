import { limits } from "../base/limits";
import { nameKey } from "../base/text";
import { anchoredIn, ticked, type Step } from "../creatures/clock";
import type { Creature } from "../creatures/creature";
import { linkIn } from "../creatures/token-link";
import type { TrackerState } from "./board";
import type { Tracker } from "./reading";

export const idsOf = ({ rows }: Pick<TrackerState, "rows">): string[] => rows.map(({ id }) => id);

const wrapped = (index: number, length: number): number => ((index % length) + length) % length;

const inOrder = (some: string[], among: string[]): string => some.filter((id) => among.includes(id)).join();

/** Undefined if the rows differ in more than where they start. */
function rotation(before: string[], after: string[]): number | undefined {
  const shift = before.indexOf(after[0] ?? "");
  const isRotated = after.every((id, index) => id === before[(index + shift) % before.length]);
  return shift >= 0 && before.length === after.length && isRotated ? shift : undefined;
}

/** Where the first row has the turn, only a move by one is a turn. After a gap, any move is taken as turns. */
function turnsByRotation(state: TrackerState, tracker: Tracker, afterGap: boolean): number {
  const shift = rotation(idsOf(state), idsOf(tracker));
  const { length } = state.rows;
  const isOpeningSort = state.furthest === 0 && tracker.sorted && !state.sorted;
  if (shift === undefined || isOpeningSort) return 0;
  if (!afterGap) return shift <= 1 ? shift : shift === length - 1 ? -1 : 0;
  const counter = state.rows.findIndex(({ counts }) => counts);
  const rounds = (tracker.round ?? NaN) - (state.round ?? NaN) - Number(counter > 0 && counter <= shift);
  return shift + length * (rounds > 0 ? rounds : 0);
}

function turnsByNumber(state: TrackerState, tracker: Tracker, start: number): number {
  const rounds = (tracker.round ?? 0) - (state.round ?? 0);
  const before = idsOf(state);
  const after = idsOf(tracker);

  if (rounds === 0 && inOrder(before, after) !== inOrder(after, before)) return 0;
  return rounds * after.length + tracker.current - start;
}

/** The turns that lie between two states of one fight. */
export function stepsBetween(state: TrackerState, tracker: Tracker, afterGap: boolean): Step[] {
  const before = idsOf(state);
  const after = idsOf(tracker);
  const from = before[state.current];
  const to = after[tracker.current];
  if (from === undefined || to === undefined) return [];
  const start = after.indexOf(from);
  // The row that had the turn was taken out, which hands it to the next.
  if (start < 0) {
    const hasBegun = !tracker.rotates || state.furthest > 0;
    return hasBegun && to === before[(state.current + 1) % before.length] ? [{ from, to }] : [];
  }
  const turns = tracker.rotates
    ? turnsByRotation(state, tracker, afterGap)
    : turnsByNumber(state, tracker, start);
  const count = Math.min(Math.abs(turns), limits.rounds);
  const direction = Math.sign(turns);
  const rowAt = (offset: number): string => after[wrapped(start + offset * direction, after.length)] ?? "";
  return Array.from({ length: count }, (_, index) => ({
    from: rowAt(index),
    to: rowAt(index + 1),
    back: turns < 0,
  }));
}

export function trackerAfter(state: TrackerState | undefined, tracker: Tracker, steps: Step[]): TrackerState {
  const { id, rows, current, round, sorted, closed } = tracker;
  const before = state ? idsOf(state) : [];
  const after = idsOf(tracker);
  const keepsOrder = inOrder(before, after) === inOrder(after, before);
  const gathering =
    (tracker.rotates && after.length < 2 && !state?.furthest) ||
    (state?.gathering && keepsOrder && steps.length === 0);
  const position = steps.reduce((sum, { back }) => sum + (back ? -1 : 1), state?.position ?? 0);
  const counted = steps.reduce(ticked, state?.rounds ?? { passed: 0 });
  const anchored = anchoredIn(counted, before, after);
  // One who comes back at the head of the order begins each round from then on.
  const leader = rows.findIndex((row) => row.leads && !before.includes(row.id));
  const isAhead = leader > 0 && after[(leader + 1) % after.length] === anchored.anchor;
  const rounds = isAhead ? { ...anchored, anchor: after[leader] } : anchored;
  return {
    id,
    rows,
    current,
    round,
    sorted,
    closed,
    gathering,
    position,
    furthest: Math.max(position, state?.furthest ?? 0),
    rounds,
  };
}

export const roundOf = ({ round, rounds }: TrackerState): number => round ?? Math.max(1, rounds.passed + 1);

/** The first row after the current one that may be named. */
export function nextRow({ rows, current }: TrackerState): TrackerState["rows"][number] | undefined {
  return [...rows.slice(current + 1), ...rows.slice(0, current)].find(({ name }) => name !== undefined);
}

/** Whether anyone has the turn in it. */
export const isUnderWay = (state: TrackerState | undefined): state is TrackerState =>
  !!state && !state.closed && !state.gathering;

/** A tracker that is closed and opened goes on with its fight, unless its rows have changed meanwhile. */
export function isSameFight(state: TrackerState, tracker: Tracker): boolean {
  if (state.id !== tracker.id || (tracker.rows.length === 0 && state.rows.length > 0)) return false;
  return !state.closed || rotation(idsOf(state), idsOf(tracker)) !== undefined;
}

/** The one answer to whose turn a row is. Where the deck keeps the order, a row has its creature's key or its player's name. */
export function isRowOf(
  creature: Creature,
  campaign: string,
  { id, token = id, plain }: TrackerState["rows"][number],
): boolean {
  const link = linkIn(creature, campaign);
  if (link?.row && !link.token)
    return plain !== undefined && [link.row.plain, link.row.renaming?.sent].includes(plain);
  if (link) return link.token === token && !!(link.label || link.row);
  return id === (creature.place ? memberKey(creature) : playerRow(creature.name));
}

export const memberKey = ({ name, copy = 1 }: Pick<Creature, "name" | "copy">): string => `${name}#${copy}`;
export const playerRow = (name: string): string => `player ${nameKey(name)}`;
