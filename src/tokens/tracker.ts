import { limits } from "../base/limits";
import { anchoredIn, ticked, type Step } from "../creatures/clock";
import type { Followed } from "./board";
import type { Tracker } from "./reading";

export const idsOf = ({ rows }: Pick<Followed, "rows">): string[] => rows.map(({ id }) => id);

const wrapped = (index: number, length: number): number => ((index % length) + length) % length;

const inOrder = (some: string[], among: string[]): string => some.filter((id) => among.includes(id)).join();

/** Undefined if the rows differ in more than where they start. */
function rotation(before: string[], after: string[]): number | undefined {
  const shift = before.indexOf(after[0] ?? "");
  const isRotated = after.every((id, index) => id === before[(index + shift) % before.length]);
  return shift >= 0 && before.length === after.length && isRotated ? shift : undefined;
}

/** Where the first row has the turn, only a move by one is a turn. After a gap, any move is taken as turns. */
function turnsByRotation(fight: Followed, tracker: Tracker, afterGap: boolean): number {
  const [shift, { length }] = [rotation(idsOf(fight), idsOf(tracker)), fight.rows];
  const isOpeningSort = fight.furthest === 0 && tracker.sorted && !fight.sorted;
  if (shift === undefined || isOpeningSort) return 0;
  if (!afterGap) return shift <= 1 ? shift : shift === length - 1 ? -1 : 0;
  const counter = fight.rows.findIndex(({ counts }) => counts);
  const rounds = (tracker.round ?? NaN) - (fight.round ?? NaN) - Number(counter > 0 && counter <= shift);
  return shift + length * (rounds > 0 ? rounds : 0);
}

function turnsByNumber(fight: Followed, tracker: Tracker, start: number): number {
  const rounds = (tracker.round ?? 0) - (fight.round ?? 0);
  const [before, after] = [idsOf(fight), idsOf(tracker)];

  if (rounds === 0 && inOrder(before, after) !== inOrder(after, before)) return 0;
  return rounds * after.length + tracker.current - start;
}

/** The turns that lie between two states of one fight. */
export function stepsBetween(fight: Followed, tracker: Tracker, afterGap: boolean): Step[] {
  const [before, after] = [idsOf(fight), idsOf(tracker)];
  const [from, to] = [before[fight.current], after[tracker.current]];
  if (from === undefined || to === undefined) return [];
  const start = after.indexOf(from);
  // The row that had the turn was taken out, which hands it to the next.
  if (start < 0) {
    const hasBegun = !tracker.rotates || fight.furthest > 0;
    return hasBegun && to === before[(fight.current + 1) % before.length] ? [{ from, to }] : [];
  }
  const turns = tracker.rotates
    ? turnsByRotation(fight, tracker, afterGap)
    : turnsByNumber(fight, tracker, start);
  const [count, direction] = [Math.min(Math.abs(turns), limits.rounds), Math.sign(turns)];
  const rowAt = (offset: number): string => after[wrapped(start + offset * direction, after.length)] ?? "";
  return Array.from({ length: count }, (_, index) => ({
    from: rowAt(index),
    to: rowAt(index + 1),
    back: turns < 0,
  }));
}

export function followedAfter(fight: Followed | undefined, tracker: Tracker, steps: Step[]): Followed {
  const { id, rows, current, round, sorted, closed } = tracker;
  const [before, after] = [fight ? idsOf(fight) : [], idsOf(tracker)];
  const keepsOrder = inOrder(before, after) === inOrder(after, before);
  const gathering =
    (tracker.rotates && after.length < 2 && !fight?.furthest) ||
    (fight?.gathering && keepsOrder && steps.length === 0);
  const position = steps.reduce((sum, { back }) => sum + (back ? -1 : 1), fight?.position ?? 0);
  const counted = steps.reduce(ticked, fight?.rounds ?? { passed: 0 });
  const rounds = anchoredIn(counted, before, after);
  return {
    id,
    rows,
    current,
    round,
    sorted,
    closed,
    gathering,
    position,
    furthest: Math.max(position, fight?.furthest ?? 0),
    rounds,
  };
}

export const roundOf = ({ round, rounds }: Followed): number => round ?? Math.max(1, rounds.passed + 1);

/** The first row after the current one that may be named. */
export function nextRow({ rows, current }: Followed): Followed["rows"][number] | undefined {
  return [...rows.slice(current + 1), ...rows.slice(0, current)].find(({ name }) => name !== undefined);
}

/** Whether anyone has the turn in it. */
export const isUnderWay = (fight: Followed | undefined): fight is Followed =>
  !!fight && !fight.closed && !fight.gathering;

/** A tracker that is closed and opened goes on with its fight, unless its rows have changed meanwhile. */
export function isSameFight(fight: Followed, tracker: Tracker): boolean {
  if (fight.id !== tracker.id || (tracker.rows.length === 0 && fight.rows.length > 0)) return false;
  return !fight.closed || rotation(idsOf(fight), idsOf(tracker)) !== undefined;
}
