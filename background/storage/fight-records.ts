// Each fight and each of its creatures has a key of its own, so that a wound writes that creature and nothing else.

import { fightSite, isInFight } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureKey } from "../../src/creatures/lookup";
import type { Stored } from "../../src/fights/members";
import type { Items } from "../platform";

/** Lists those keys, the fights' first and in their order. */
export const indexKey = "fightKeys";
export const isFightKey = (key: string): boolean => key.split("/").length === 2;

const recordsOf = ({ fights, creatures }: Stored): Map<string, unknown> =>
  new Map<string, unknown>([
    ...fights.map((fight) => [fightSite(fight.id), fight] as const),
    ...creatures.filter(isInFight).map((creature) => [creatureKey(creature), creature] as const),
  ]);

const isSameList = (first: unknown[], second: unknown[]): boolean =>
  first.length === second.length && first.every((entry, index) => entry === second[index]);

/** What must be written to get from one to the other. The creatures of no fight stay together, under `creatures`. */
export function changedRecords(before: Stored, after: Stored): Items {
  if (before.fights === after.fights && before.creatures === after.creatures) return {};
  const othersIn = ({ creatures }: Stored): Creature[] =>
    creatures.filter((creature) => !isInFight(creature));
  const stored = recordsOf(before);
  const records = recordsOf(after);
  const indexOf = (all: typeof records): string[] =>
    [...all.keys()].filter(isFightKey).concat([...all.keys()].filter((key) => !isFightKey(key)).sort());
  return {
    ...Object.fromEntries([...records].filter(([key, record]) => stored.get(key) !== record)),
    ...(!isSameList(indexOf(stored), indexOf(records)) && { [indexKey]: indexOf(records) }),
    ...(!isSameList(othersIn(before), othersIn(after)) && { creatures: othersIn(after) }),
  };
}

export const isUnusedRecord = (documents: Stored): ((key: string) => boolean) => {
  const used = recordsOf(documents);
  return (key) => isInFight({ site: key }) && !used.has(key);
};
