import type { Field } from "../../../src/actions/action";
import { all, textAt, textOf } from "../shared/dom";
import { selectors } from "./selectors";

function usesLeft(name: string, holders: Element[]): Field[] {
  const boxes = holders.flatMap((holder) => all(holder, selectors.use));
  const left = boxes.filter((box) => box.getAttribute("aria-checked") === "false");
  const value =
    boxes.length > 0
      ? `${left.length} of ${boxes.length}`
      : /\d+/.exec(textAt(holders[0], selectors.usesLeft))?.[0];
  return value ? [{ name, value }] : [];
}

/** Those of the level that starts with this digit, pact slots included. They show only while the Spells tab is open. */
export function slotsLeft(level: string): Field[] {
  const isOfLevel = (slots: Element): boolean =>
    /^\d/.test(level) &&
    textAt(slots.closest(selectors.spellGroup), selectors.spellGroupLevel).startsWith(level.charAt(0));
  return usesLeft("Slots left", all(document, selectors.spellSlots).filter(isOfLevel));
}

export const chargesLeft = (sidebar: Element): Field[] =>
  usesLeft("Charges left", all(sidebar, selectors.charges));

export function spellCastAt(target: Element): string | undefined {
  const button = target.closest(selectors.castButton);
  const row = button?.closest(selectors.row);
  return button
    ? textOf(
        row
          ? row.querySelector(selectors.rowName)
          : button.closest(selectors.sidebar)?.querySelector(selectors.sidebarName),
      )
    : undefined;
}
