import { unmarkedCounts } from "../../src/creatures/counts";
import type { Creature } from "../../src/creatures/creature";
import { unmarkedHealth } from "../../src/creatures/health";
import type { Documents } from "../../src/library/documents";
import { sheetOf } from "../../src/rules/creature-effects";

/** What has changed in Dicewire and not on the sheet's site. */
export function stillToMark(creature: Creature, documents: Documents): string | undefined {
  const counts = creature.counters ? unmarkedCounts(sheetOf(creature, documents), creature) : [];
  return [...unmarkedHealth(creature.health, creature.healthOnSheet), ...counts].join(", ") || undefined;
}
