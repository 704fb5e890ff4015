import { saveField, slotsField, spellField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import { all, textAt } from "../shared/dom";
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
  return usesLeft("Slots left", all(document, selectors.spellSlots).filter(isOfLevel)).map(({ value }) =>
    slotsField(value),
  );
}

export const chargesLeft = (sidebar: Element): Field[] =>
  usesLeft("Charges left", all(sidebar, selectors.charges));

export function castFields(level: string, row: Element | null): Field[] {
  const difficulty = textAt(row, selectors.saveDifficulty);
  return [
    spellField(level.toLowerCase()),
    ...(difficulty ? [saveField(textAt(row, selectors.saveAbility), difficulty)] : []),
  ];
}

export function spellCastAt(target: Element): { spell: string; fields: Field[] } | undefined {
  const button = target.closest(selectors.castButton);
  if (!button || button.matches(":disabled, [aria-disabled=true]")) return undefined;
  const row = button.closest(selectors.row);
  const pane = button.closest(selectors.sidebar);
  const level = row
    ? textAt(row.closest(selectors.spellGroup), selectors.spellGroupLevel)
    : textAt(pane, selectors.castLevel);

  return {
    spell: row ? textAt(row, selectors.rowName) : textAt(pane, selectors.sidebarName),
    fields: castFields(level, row),
  };
}

/** The level of a heading or a label such as "2nd Level". A cantrip has 0. */
export function spellLevelIn(texts: string[]): number | undefined {
  const [found, level = "0"] = texts.flatMap(
    (text) => /^(?:([1-9])\w\w(?: level)?|cantrips?)$/i.exec(text) ?? [],
  );
  return found ? Number(level) : undefined;
}
