import type { ShownRoll } from "../../../src/rules/result";
import { shownRoll, type ReadDice } from "../../../src/rules/shown-dice";
import { diceDrawn, diceInTooltip } from "../../../src/tabletops/roll20/shown-dice";
import { tooltipOf } from "./log-messages";
import { selectors } from "./selectors";

function shown(total: Element, dice: ReadDice): ShownRoll {
  return shownRoll(Number.parseFloat(total.textContent ?? ""), dice);
}

function drawnIn(message: Element): ReadDice {
  const dice = Array.from(message.querySelectorAll(selectors.die), (die) => ({
    classes: die.className,
    face: die.querySelector(selectors.face)?.textContent ?? "",
  }));
  return diceDrawn(message.querySelector(selectors.formula)?.textContent ?? "", dice);
}

/** The totals and the dice of a message, in the order in which it shows them. */
export function shownRolls(message: Element): ShownRoll[] {
  const total = message.querySelector(selectors.total);
  const rolls = total
    ? [shown(total, drawnIn(message))]
    : Array.from(message.querySelectorAll(selectors.inlineRoll), (roll) =>
        shown(roll, diceInTooltip(tooltipOf(roll))),
      );
  return rolls.every((roll) => Number.isFinite(roll.total)) ? rolls : [];
}
