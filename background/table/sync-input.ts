import type { Creature } from "../../src/creatures/creature";
import { heldBy } from "../../src/rules/concentration";
import { rulesOf, sheetOf } from "../../src/rules/creature-effects";
import { marksOf } from "../../src/tokens/marks";
import type { Candidate } from "../../src/tokens/reading";
import type { SyncInput } from "../../src/tokens/sync";
import type { Context } from "../context";

/** What is the same for every creature of one reading. */
export type Sync = Pick<SyncInput, "table" | "tried" | "batch" | "now">;

export function syncInputFor(
  { store: { documents }, now }: Context,
  creature: Creature,
  sync: Sync,
  candidates: Candidate[] = [],
  isCounted = true,
): SyncInput {
  return {
    ...sync,
    candidates,
    marks: marksOf(creature, documents, isCounted),
    health: "ask",
    level: sheetOf(creature, documents).profile?.classes ?? "",
    concentrates: rulesOf(creature, documents).hasConcentration && !!heldBy(creature, now),
  };
}
