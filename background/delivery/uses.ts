// One use of an action or a spell. It spends its counters once, however many hits it has.

import type { Admitted } from "../../src/actions/action";
import type { Identity } from "../../src/actions/identity";
import { timing } from "../../src/base/limits";
import { ordinal } from "../../src/base/text";
import { usesLeft, withCosts } from "../../src/creatures/counting";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, withCreature } from "../../src/creatures/lookup";
import type { Sheet } from "../../src/creatures/sheet";
import { slotCounter, slotsLeft } from "../../src/creatures/slots";
import type { Cost } from "../../src/creatures/counter";
import { attacksOfSpell } from "../../src/rules/spell-table";
import type { Context } from "../context";
import { answering } from "../creatures/change";

export interface Use {
  /** The level of the spell slot that it takes, which its sheet does not know of. */
  slot?: number;
  costs?: Cost[];
  /** It is the next attack of the spell that was cast last, and paid for. */
  continues?: boolean;
}

export const hasAttackLeft = (
  { use }: Creature,
  { kind, name }: Pick<Admitted, "kind" | "name">,
  now: number,
): boolean =>
  kind === "attack" && use?.name === name && use.attacksLeft > 0 && now - use.at < timing.useLastsMs;

export const slotCosts = (levels: number[]): Cost[] =>
  levels.map((level) => ({ counter: slotCounter(level), count: 1 }));

function shortage(creature: Creature, { slots }: Sheet, { counter, count }: Cost): string[] {
  const { level, renews, name } = counter;
  if (level)
    return slotsLeft(slots, creature, level) === 0 ? [`No slot of ${ordinal(level)} level was left.`] : [];
  if (usesLeft(creature, counter) >= count) return [];
  return [typeof renews === "number" ? `${name} had not recharged.` : `Too few uses of ${name} were left.`];
}

/** It is the table's game, so one use too many is only told of. `costs` are those that were really taken. */
export function paid(
  before: Creature,
  sheet: Sheet,
  { slot, costs: others = [], continues }: Use,
  name: string,
  now: number,
): { creature: Creature; costs: Cost[]; warnings: string[] } {
  const wanted = [...slotCosts(slot ? [slot] : []), ...others];
  const costs = wanted.flatMap(({ counter, count }) => {
    const taken = Math.min(count, usesLeft(before, counter));
    return taken > 0 ? { counter, count: taken } : [];
  });
  const warnings = wanted.flatMap((cost) => shortage(before, sheet, cost));
  const creature = withCosts(before, costs, 1, slot ? name : undefined);
  if (!slot && !continues) return { creature, costs, warnings };
  const attacksLeft = (slot ? attacksOfSpell(name, slot) : (before.use?.attacksLeft ?? 0)) - 1;
  return {
    creature: { ...creature, use: attacksLeft > 0 ? { name, attacksLeft, at: now } : undefined },
    costs,
    warnings,
  };
}

/** A site's own button for casting is also how its slot is marked. If the deck has cast that spell, this posts nothing. */
export async function markedInstead(
  { store }: Context,
  id: string,
  who: Identity,
  { name, level }: { name: string; level?: number },
): Promise<string | undefined> {
  const { creatures } = store.documents;
  const creature = creatureFor(creatures, who);
  const news = `That marked the slot of the ${name} that you cast in the deck, and posted nothing.`;
  if (creature.answered?.includes(id)) return news;
  const counter = creature.counters?.find(
    (one) => one.spentOn?.includes(name) && one.level === (level ?? one.level),
  );
  if (!counter) return undefined;
  const marked = { ...counter, spentOn: counter.spentOn?.toSpliced(counter.spentOn.indexOf(name), 1) };
  const counters = creature.counters?.map((one) => (one === counter ? marked : one));
  await store.commit({
    documents: { creatures: withCreature(creatures, answering({ ...creature, counters }, id)) },
  });
  return news;
}
