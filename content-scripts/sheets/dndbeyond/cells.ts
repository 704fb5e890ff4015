import type { OfferRule, Reading } from "../shared/adapter";
import { rollOffer } from "../shared/readings";
import { selectors } from "./selectors";

/** A part of the sheet that shows rollable numbers. It is the same whether the site's dice are on or off. */
export interface Cell {
  selector: string;
  rolls(cell: Element): { element: Element; reading: Reading; caption?: string }[];
}

/** Dice on: the roll that one of the site's buttons stands for. */
export function readCells(cells: Cell[], button: Element): Reading | undefined {
  const rolls = cells.flatMap((kind) => {
    const cell = button.closest(kind.selector);
    return cell ? kind.rolls(cell) : [];
  });
  const [only, second] = rolls.filter(({ element }) => element.contains(button) || button.contains(element));
  return second ? undefined : only?.reading;
}

/** Dice off: a click on a number opens the site's sidebar, so ours is a button beside it. */
export function cellOffers(kind: Cell): OfferRule {
  return {
    host: kind.selector,
    offers: (cell) =>
      cell.querySelector(selectors.rollButton)
        ? []
        : kind.rolls(cell).map(({ reading, caption }) => rollOffer(reading, caption ?? "Roll")),
  };
}
