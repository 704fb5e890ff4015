import { saveField, siteField, slotsField, spellField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import type { Uses } from "../../../src/creatures/entry";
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
  return usesLeft("Slots left", all(document, selectors.spellSlots).filter(isOfLevel)).map(({ value }) =>
    slotsField(value),
  );
}

/** The Actions tab has a box for each use, or for many uses their number, and then "/ Short Rest". */
export function featureUses(): Uses {
  return all(document, selectors.limitedUse).flatMap((line) => {
    const [, rest] = /^(short|long) rest$/i.exec(textOf(line.lastElementChild)) ?? [];
    const name = textOf(line.parentElement?.firstElementChild?.firstChild);
    const [left, boxes] =
      usesLeft(name, [line.parentElement ?? line])[0]
        ?.value.split(" of ")
        .map(Number) ?? [];
    const most = boxes ?? (Number(textOf(line.firstElementChild)) || undefined);
    return rest && left !== undefined && Math.max(left, most ?? 0) < 1000
      ? { name, left, most, renews: /short/i.test(rest) ? "short" : "long" }
      : [];
  });
}

export const chargesLeft = (sidebar: Element): Field[] =>
  usesLeft("Charges left", all(sidebar, selectors.charges));

export function castFields(level: string, row: Element | null): Field[] {
  const difficulty = textAt(row, selectors.saveDifficulty);
  return [
    spellField(level.toLowerCase()),
    ...(difficulty ? [saveField(textAt(row, selectors.saveAbility), difficulty)] : []),
    ...(row?.querySelector(selectors.concentration) ? [siteField("Duration", "Concentration")] : []),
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
