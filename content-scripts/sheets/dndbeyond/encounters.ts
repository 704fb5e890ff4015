import type { CreatureList, Listing } from "../shared/adapter";
import { countIn } from "../shared/counts";
import { all, required, textOf } from "../shared/dom";
import { selectors } from "./selectors";

function listed(row: Element): Listing {
  const name = textOf(required(row, selectors.encounterName, "a monster's name"));
  // The combat tracker has a row for each, and tells namesakes apart with a letter or a number.
  if (row.matches(selectors.combatant))
    return { name: name.replace(/ \((?:[A-Z]{1,2}|\d+)\)$/, ""), count: 1 };
  const quantity = row.querySelector(selectors.encounterCount);
  const field = quantity?.matches("input") ? quantity : quantity?.querySelector("input");
  return { name, count: countIn(field ? (field as HTMLInputElement).value : textOf(quantity), name) };
}

export const encounterList: CreatureList = {
  path: /\/(my-)?encounter|\/combat-tracker/,
  rows: `${selectors.encounterRow}, ${selectors.combatant}`,
  read() {
    // One page may show the same creatures in two lists.
    const rows = [selectors.combatant, ...selectors.encounterRow.split(",")].map((selector) =>
      all(document, selector),
    );
    return (rows.find(({ length }) => length > 0) ?? []).map(listed);
  },
};
