// One use of an action or a spell. It spends its counters once, however many hits it has.

import type { Identity } from "../../src/actions/identity";
import { timing } from "../../src/base/limits";
import { ordinal } from "../../src/base/text";
import type { Cost, Spent } from "../../src/creatures/counter";
import { withCosts } from "../../src/creatures/counting";
import { counterNamed, leftOf, slotCounter, withLeft } from "../../src/creatures/counts";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, withCreature } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import type { Context } from "../context";
import { answering } from "./change";

export interface Use {
  /** The level of the spell slot that it takes, which its sheet does not know of. */
  slot?: number;
  costs?: Cost[];
}

export const slotCosts = (levels: number[]): Cost[] =>
  levels.map((level) => ({ counter: slotCounter(level), count: 1 }));

/** For effects that a roll has used up. A bard who adds Bardic Inspiration has got it from someone else. */
export const featureCosts = (sheet: Sheet, names: string[]): Cost[] =>
  names.flatMap((name) => {
    const counter = name !== "Bardic Inspiration" && counterNamed(sheet, name);
    return counter ? { counter, count: 1 } : [];
  });

function shortage({ counter: { level, renews, name } }: Cost): string {
  if (level) return `No slot of ${ordinal(level)} level was left.`;
  if (renews === "never") return `No ${name} were left.`;
  return typeof renews === "number" ? `${name} had not recharged.` : `Too few uses of ${name} were left.`;
}

/** It is the table's game, so one use too many is only told of. `costs` are those that were really taken. */
export function paid(
  before: Creature,
  sheet: Sheet,
  { slot, costs: others = [] }: Use,
  spell?: { name: string; at: number },
): { creature: Creature; costs: Cost[]; warnings: string[] } {
  const wanted = new Map(
    [...slotCosts(slot ? [slot] : []), ...others].map((cost) => [cost.counter.name, cost]),
  );
  const payment = { creature: before, costs: [] as Cost[], warnings: [] as string[] };
  for (const cost of wanted.values()) {
    const { counter } = cost;
    const left = leftOf(sheet, payment.creature, counter);
    const count = Math.min(cost.count, left ?? Infinity);
    const spentOn = slot ? spell : undefined;
    if (count < cost.count) payment.warnings.push(shortage(cost));
    if (count === 0) continue;
    payment.costs.push({ counter, count });
    payment.creature =
      left === undefined
        ? withCosts(payment.creature, [cost], 1, spentOn)
        : withLeft(sheet, payment.creature, counter, left - count, spentOn);
  }
  return payment;
}

/**
 * A site's own button for casting is also how its slot is marked. If the deck has cast that spell this evening, it posts
 * nothing. Any other cast is noted, so that its slot does not pass for one of ours.
 */
export async function markedInstead(
  { store, now }: Context,
  id: string,
  who: Identity,
  { name, level }: { name: string; level?: number },
): Promise<string | undefined> {
  const { creatures } = store.documents;
  const creature = creatureFor(creatures, who);
  const news = `That marked the slot of the ${name} that you cast in the deck, and posted nothing.`;
  if (creature.answered?.includes(id)) return news;
  const isOurs = ({ spentOn, spentAt = now }: Spent): boolean =>
    !!spentOn?.includes(name) && now - spentAt < timing.markingWithinMs;
  const counter = creature.counters?.find(
    (one) => one.used > 0 && (level ? one.level === level : isOurs(one)),
  );
  if (!counter) return undefined;
  const { spentOn = [], sheetCasts = [] } = counter;
  const changed = isOurs(counter)
    ? { ...counter, spentOn: spentOn.toSpliced(spentOn.indexOf(name), 1) }
    : { ...counter, sheetCasts: [...new Set([...sheetCasts, id])] };
  const noted = { ...creature, counters: creature.counters?.map((one) => (one === counter ? changed : one)) };
  await store.commit({
    documents: { creatures: withCreature(creatures, isOurs(counter) ? answering(noted, id) : noted) },
  });
  return isOurs(counter) ? news : undefined;
}
