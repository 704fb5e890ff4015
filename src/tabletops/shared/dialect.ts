import { refuse } from "../../base/refusal";
import { shorten } from "../../base/text";
import { termsOf } from "../../dice/build";
import { conditionsOf, matches, simplified } from "../../dice/comparisons";
import { DicePrinter, printDice } from "../../dice/print";
import { rollDice } from "../../dice/roll";
import type { Comparison, Dice, DiceModifier, Group, Pool, Term } from "../../dice/types";
import { poolsOf } from "../../dice/walk";

export type Selection = Extract<DiceModifier, { end: string }>;

/** What a pool does to its total, in the order in which that happens. Marks and sorting are left out. */
export interface Steps {
  reroll?: { on: Comparison; once: boolean };
  explode?: Comparison;
  selections: Selection[];
  success?: Comparison;
  failure?: Comparison;
}

export const selectionsOf = (modifiers: DiceModifier[]): Selection[] =>
  modifiers.filter((modifier) => "end" in modifier).filter(({ type, count }) => type === "keep" || count > 0);

const throwsDice = ({ count, sides }: Pool): boolean => count > 0 && sides !== 0;

/** The printer of a tabletop that can say less than Roll20. What it cannot say exactly, it refuses. */
export abstract class DialectPrinter extends DicePrinter {
  protected abstract readonly tabletop: string;

  protected abstract pool(pool: Pool, steps: Steps): string;
  protected abstract group(group: Group): string;

  override print(dice: Dice): string {
    const hasNoDice = !poolsOf(dice).some(throwsDice);
    if (hasNoDice && (dice.type === "pool" || dice.type === "group")) {
      const { total } = rollDice(dice, () => NaN);
      if (/e/.test(`${total}`)) this.cannot(dice, "numbers of that size");
      return total < 0 ? `(0${total})` : `${total}`;
    }
    if (dice.type === "pool") return this.pool(dice, this.stepsOf(dice));
    if (dice.type === "group") return this.group(this.byTotals(dice));
    if (dice.type === "operation" && dice.operator === "**")
      return `pow(${this.print(dice.left)},${this.print(dice.right)})`;
    return super.print(dice);
  }

  protected override term(term: Term, isFirst: boolean): string {
    return (isFirst && term.sign < 0 ? "0" : "") + super.term(term, isFirst);
  }

  protected cannot(dice: Dice, what: string): never {
    return refuse(`${this.tabletop} cannot roll “${shorten(printDice(dice), 60)}”: it has no ${what}.`);
  }

  /** How many of `count` results are left. Dialects disagree on keeping none, so that is refused. */
  protected keptOf(dice: Pool | Group, count: number): number {
    const kept = selectionsOf(dice.modifiers).reduce(
      (left, { type, count: some }) => (type === "keep" ? Math.min(left, some) : left - some),
      count,
    );
    return kept > 0 ? kept : this.cannot(dice, "way to drop every die");
  }

  /** A group of one goes by single dice, which is the same as by totals only where one die counts. */
  private byTotals(group: Group): Group {
    const [only, other] = group.members;
    if (!only || other || group.modifiers.length === 0) return group;
    const [first, ...rest] = termsOf(only);
    const die = first?.sign === 1 && first.dice.type === "pool" ? first.dice : undefined;
    const steps = die && this.stepsOf(die);
    const isOneDie =
      die &&
      !steps?.explode &&
      !steps?.success &&
      this.keptOf(die, die.count) === 1 &&
      rest.every(({ dice }) => poolsOf(dice).length === 0);
    return isOneDie ? group : this.cannot(group, "groups that pick or count single dice");
  }

  private stepsOf(pool: Pool): Steps {
    const { sides, modifiers } = pool;
    const has = (...types: DiceModifier["type"][]): boolean =>
      modifiers.some(({ type }) => types.includes(type));
    const one = (what: string, ...types: DiceModifier["type"][]): Comparison | undefined => {
      if (sides === "F") return has(...types) ? this.cannot(pool, `${what} for Fate dice`) : undefined;
      const [only, other] = simplified(conditionsOf(modifiers, types, sides), sides);
      return other ? this.cannot(pool, `${what} on faces that are not next to each other`) : only;
    };
    const always = one("rerolls", "reroll");
    const once = one("rerolls", "rerollOnce");
    const on = always ?? once;
    const explode = one("explosions", "explode", "compound");
    const selections = selectionsOf(modifiers);
    this.keptOf(pool, pool.count);
    if (has("penetrate")) this.cannot(pool, "penetrating dice");
    if (has("compound") && (selections.length > 0 || has("success"))) this.cannot(pool, "compounding dice");
    if (always && once) this.cannot(pool, "dice with two kinds of reroll");
    if (on && explode) this.cannot(pool, "dice that are rerolled and explode too");
    const steps = { reroll: on && { on, once: !always }, explode, selections };
    if (!has("success")) return steps;
    // No die shows a 0, so that stands for successes that cannot happen.
    const success = one("successes", "success") ?? { is: "exactly", value: 0 };
    const failure = one("failures", "failure");
    if (failure && (matches(success.value, failure) || matches(failure.value, success)))
      this.cannot(pool, "face that is both a success and a failure");
    return { ...steps, success, failure };
  }
}
