import { DicePrinter } from "../../dice/print";
import type { Dice, DiceModifier, Term } from "../../dice/types";
import { childrenOf } from "../../dice/walk";

const rolls = (dice: Dice): boolean =>
  dice.type === "pool" || dice.type === "group" || childrenOf(dice).some(rolls);

class Roll20Printer extends DicePrinter {
  /** Roll20 calls a roll critical when any die in it shows its maximum, a d4 of Bless included. */
  protected override modifier(modifier: DiceModifier): string {
    return modifier.type === "neverCritical" ? "cs0cf0" : super.modifier(modifier);
  }

  /** Roll20 refuses a group that mixes dice with plain numbers, so those get an empty pool. */
  protected override members(members: Dice[]): string[] {
    const mixed = members.some(rolls);
    return members.map((member) => {
      const text = this.print(member);
      return mixed && !rolls(member) ? `0d0${text.startsWith("-") ? "" : "+"}${text}` : text;
    });
  }

  protected override atLeast(dice: Dice, minimum: number): string {
    return this.higherOf(dice, minimum);
  }

  /** At the start Roll20 takes a minus only as part of a number, so `-1d4` would be -1. */
  protected override term(term: Term, isFirst: boolean): string {
    const text = super.term(term, isFirst);
    return isFirst && /^-(?![\d.]+(?![\d.d]))/.test(text) ? `0${text}` : text;
  }
}

/** Roll20's spelling. Doubled braces are spaced, or they would end a template field, and so is `%{`, which chat would expand. */
export function printFormula(dice: Dice): string {
  return new Roll20Printer().print(dice).replace(/([{}])(?=\1)|%(?=\{)/g, "$& ");
}
