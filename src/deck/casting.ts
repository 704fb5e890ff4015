// What a spell's name means at this moment: the spell that is still running, or the lowest slot that is left.

import { ordinal, sameName } from "../base/text";
import type { Counted } from "../creatures/counting";
import { leftOf, slotCounter } from "../creatures/counts";
import type { Sheet } from "../creatures/sheet";
import type { Choice, Row } from "./row";

export function isAffordable({ slot, costs = [] }: Choice, sheet: Sheet, creature: Counted): boolean {
  const all = [...(slot ? [{ counter: slotCounter(slot), count: 1 }] : []), ...costs];
  return all.every(({ counter, count }) => (leftOf(sheet, creature, counter) ?? count) >= count);
}

/** A higher level, where the spell's own has no slot left. A warlock who has none at all still casts at the pact's. */
export function levelWithSlot(row: Row, sheet: Sheet, creature: Counted): string | undefined {
  const isLeft = (variant: string): boolean =>
    row
      .choices(variant)
      .slice(0, 1)
      .every((cast) => isAffordable(cast, sheet, creature));
  const [own, ...higher] = (row.section === "Spells" && row.variants) || [];
  if (own === undefined || isLeft(own)) return undefined;
  return (
    higher.find(isLeft) ?? (sheet.slots?.some(({ level }) => level === row.level) ? undefined : higher[0])
  );
}

/** Its dice once more, at the level of its cast and for no slot. */
export function repeatOf(
  row: Row,
  running: { spell: string; slot?: number }[],
): { variant?: string; choice: Choice } | undefined {
  const cast = row.section === "Spells" && running.find(({ spell }) => sameName(spell, row.name));
  if (!cast) return undefined;
  const variant = row.variants?.find((one) => one === ordinal(cast.slot ?? 0));
  const choice = row
    .choices(variant)
    .find(
      ({ play, slot, costs }) =>
        !slot &&
        !costs?.length &&
        (play.kind === "damage" || play.kind === "healing" || (play.kind === "attack" && play.damage)),
    );
  return (
    choice && { variant, choice: { ...choice, caption: "Again", isCast: undefined, announcement: undefined } }
  );
}
