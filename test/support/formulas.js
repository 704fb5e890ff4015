import { printFormula } from "../../src/tabletops/roll20/formula";
import { roll } from "../../practice/table/dice.js";

/** The least and the most that a formula gives, which is the same however it is spelt. */
export const rangeOf = (formula) =>
  [() => 1, (sides) => sides].map((die) => roll(formula, die).total).join(" to ");

/** "1d8+3 fire" */
export const printed = ({ dice, type }) => [printFormula(dice), type].filter(Boolean).join(" ");
