// Apart from the schemas, so that a sheet's script needs no validator.

import type { Cost, Counter, Spent } from "./counter";

export interface Counted {
  counters?: Spent[];
  isInLair?: boolean;
}

export interface SpellCast {
  name: string;
  at: number;
}

export const isOnSheet = ({ level, isOnSheet: isShown }: Counter): boolean => !!(level ?? isShown);

export const spentOf = ({ counters }: Counted, { name }: Pick<Counter, "name">): Spent | undefined =>
  counters?.find((counter) => counter.name === name);

export const usedOf = (creature: Counted, counter: Counter): number => spentOf(creature, counter)?.used ?? 0;

export const mostOf = ({ isInLair }: Counted, { most, inLair }: Counter): number =>
  (isInLair && inLair) || most;

export const usesLeft = (creature: Counted, counter: Counter): number =>
  Math.max(0, mostOf(creature, counter) - usedOf(creature, counter));

export function withCounters<One extends Counted>(creature: One, counters: Spent[]): One {
  const spent = counters.filter(({ used, isUsers, notPact }) => used !== 0 || isUsers || notPact);
  return { ...creature, counters: spent.length > 0 ? spent : undefined };
}

/** `spell` is what a slot has just gone to. */
export function withUsed<One extends Counted>(
  creature: One,
  counter: Counter,
  wanted: number,
  spell?: SpellCast,
): One {
  const before = spentOf(creature, counter);
  const used = Math.max(isOnSheet(counter) ? -counter.most : 0, Math.min(wanted, mostOf(creature, counter)));
  const spentOn = [...(before?.spentOn ?? []), ...(spell && counter.level ? [spell.name] : [])].slice(
    used > 0 ? -used : Infinity,
  );
  const after = {
    ...before,
    ...counter,
    used,
    spentAt: spell?.at ?? before?.spentAt,
    spentOn: spentOn.length > 0 ? spentOn : undefined,
  };
  const { counters = [] } = creature;
  return withCounters(
    creature,
    before ? counters.map((one) => (one === before ? after : one)) : [...counters, after],
  );
}

/** A `sign` of -1 gives the costs back. */
export function withCosts<One extends Counted>(
  creature: One,
  costs: Cost[],
  sign: 1 | -1,
  spell?: SpellCast,
): One {
  return costs.reduce(
    (paid, { counter, count }) => withUsed(paid, counter, usedOf(paid, counter) + sign * count, spell),
    creature,
  );
}

/** At the start of its turn, legendary actions come back and a used breath may recharge. */
export function withCountersRenewed<One extends Counted>(creature: One): One {
  const kept = (creature.counters ?? []).filter(({ renews }) => renews !== "turn");
  return withCounters(
    creature,
    kept.map((counter) => (typeof counter.renews === "number" ? { ...counter, mayRecharge: true } : counter)),
  );
}
