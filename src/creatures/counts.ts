// A character's counters, with what its sheet shows of them. Dicewire stores only how far it differs from the sheet.

import { ordinal, plural, sameName } from "../base/text";
import type { Counter, Spent } from "./counter";
import {
  isOnSheet,
  mostOf,
  spentOf,
  usedOf,
  usesLeft,
  withCounters,
  withUsed,
  type Counted,
  type SpellCast,
} from "./counting";
import { hitDiceOf } from "./hit-dice";
import type { Sheet } from "./sheet";

export type Counts = Pick<Sheet, "slots" | "uses" | "file">;

export interface Count {
  counter: Counter;
  left: number;
  /** Missing where the sheet has not told. */
  most?: number;
}

export const slotCounter = (level: number): Counter => ({ name: `slot ${level}`, most: 999, level });

export const countName = ({ level, name }: Counter): string =>
  level ? `Slots of ${ordinal(level)} level` : name;

const shownOn = ({ slots = [], uses = [] }: Counts): Count[] => [
  ...slots.map(({ level, left, most }) => ({ counter: slotCounter(level), left, most })),
  ...uses.map(({ name, renews, left, most }) => ({
    counter: { name, most: 999, renews, isOnSheet: true },
    left,
    most,
  })),
];

const shownCount = (sheet: Counts, { name }: Pick<Counter, "name">): Count | undefined =>
  shownOn(sheet).find(({ counter }) => sameName(counter.name, name));

/** The counter of the sheet's feature with that name. */
export const counterNamed = (sheet: Counts, name: string): Counter | undefined =>
  shownCount(sheet, { name })?.counter;

/** Undefined for a counter of the sheet's that it does not show. */
export function leftOf(sheet: Counts, creature: Counted, counter: Counter): number | undefined {
  if (!isOnSheet(counter)) return usesLeft(creature, counter);
  const shown = shownCount(sheet, counter);
  // A file lists all of its slots.
  if (!shown && sheet.file && counter.level && sheet.slots?.length) return 0;
  return shown && Math.max(0, Math.min(shown.most ?? Infinity, shown.left - usedOf(creature, counter)));
}

/** How many are spent. Where the sheet shows no maximum, only those that were used here are known. */
export function missingOf(sheet: Counts, creature: Counted, counter: Counter): number {
  const { most } = shownCount(sheet, counter) ?? {};
  return most === undefined
    ? Math.max(0, usedOf(creature, counter))
    : most - (leftOf(sheet, creature, counter) ?? most);
}

/** Slots that have come back, by whatever means, no longer count as another class's spent ones. */
function withNotPactCut<One extends Counted>(sheet: Counts, creature: One): One {
  const cut = (one: Spent): Spent =>
    one.notPact && shownCount(sheet, one)
      ? { ...one, notPact: Math.min(one.notPact, missingOf(sheet, creature, one)) || undefined }
      : one;
  return creature.counters ? withCounters(creature, creature.counters.map(cut)) : creature;
}

export function withLeft<One extends Counted>(
  sheet: Counts,
  creature: One,
  counter: Counter,
  left: number,
  spell?: SpellCast,
): One {
  const whole = isOnSheet(counter) ? shownCount(sheet, counter)?.left : undefined;
  const used = whole === undefined ? mostOf(creature, counter) - left : whole - left;
  return withNotPactCut(sheet, withUsed(creature, counter, used, spell));
}

/** All that a character counts: slots, features, hit dice and the user's own. */
export function countsOf(sheet: Sheet, creature: Counted): Count[] {
  const own = [
    ...hitDiceOf(sheet).map(({ counter }) => counter),
    ...(creature.counters ?? []).filter(({ isUsers }) => isUsers),
  ];
  return [...shownOn(sheet), ...own.map((counter) => ({ counter, most: counter.most }))].map((count) => ({
    ...count,
    left: leftOf(sheet, creature, count.counter) ?? 0,
  }));
}

/**
 * What the sheet has lost since is ours that was marked. What it has gained tells of a rest there, which ends our
 * count, unless it only follows a rest that was taken here.
 */
export function afterMarking<One extends Counted>(creature: One, before: Counts, after: Counts): One {
  const counters = (creature.counters ?? []).map((counter) => {
    const { used, wasRested, spentOn, sheetCasts = [] } = counter;
    const earlier = shownCount(before, counter);
    const later = shownCount(after, counter);
    if (!isOnSheet(counter) || !earlier || !later) return counter;
    // A new level brings its slots unused.
    const gained = later.left - earlier.left - ((later.most ?? NaN) - (earlier.most ?? NaN) || 0);
    if (gained === 0) return counter;
    if (gained > 0)
      return wasRested || used < 0
        ? { ...counter, used: used + gained, wasRested: used + gained < 0 || undefined }
        : { ...counter, used: 0 };
    const marked = Math.max(0, -gained - sheetCasts.length);
    const unmarked = used < 0 ? used : Math.max(0, used - marked);
    return {
      ...counter,
      used: unmarked,
      spentOn: spentOn?.slice(-unmarked),
      sheetCasts: sheetCasts.length > -gained ? sheetCasts.slice(-gained) : undefined,
    };
  });
  return creature.counters ? withNotPactCut(after, withCounters(creature, counters)) : creature;
}

/** "2 slots of 1st level" and the like, for all that the sheet lacks. */
export function unmarkedCounts(sheet: Sheet, creature: Counted): string[] {
  return countsOf(sheet, creature).flatMap(({ counter, left }) => {
    const { used = 0, marked = 0 } = spentOf(creature, counter) ?? {};
    const spent = isOnSheet(counter) ? (shownCount(sheet, counter)?.left ?? left) - left : used - marked;
    const count = Math.abs(spent);
    const what = counter.level
      ? `${plural(count, "slot")} of ${ordinal(counter.level)} level`
      : counter.isOnSheet
        ? `${plural(count, "use")} of ${counter.name}`
        : `${count} of ${counter.name}`;
    return spent ? what + (spent < 0 ? " regained" : "") : [];
  });
}

/** The user has seen to the counters that the sheet does not show. */
export function withOwnMarked<One extends Counted>(creature: One): One {
  const counters = (creature.counters ?? []).map((one) =>
    isOnSheet(one) ? one : { ...one, marked: one.used },
  );
  return withCounters(creature, counters);
}
