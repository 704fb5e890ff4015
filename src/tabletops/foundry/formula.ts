import { conditionsOf } from "../../dice/comparisons";
import type { Comparison, Dice, Group, Pool } from "../../dice/types";
import { DialectPrinter, selectionsOf, type Selection, type Steps } from "../shared/dialect";

// Foundry drops a modifier that it does not know without an error, and runs the others in the order written.

const signs = { exactly: "=", atMost: "<=", atLeast: ">=" };

const condition = (code: string, on: Comparison | undefined): string =>
  on ? `${code}${signs[on.is]}${on.value}` : "";

const selection = ({ type, end, count }: Selection): string => `${type.charAt(0)}${end.charAt(0)}${count}`;

const labelOf = ({ label }: Pool): string => (label ? `[${label}]` : "");

class FoundryPrinter extends DialectPrinter {
  protected readonly tabletop = "Foundry";

  override print(dice: Dice): string {
    // Without the spaces, `%2` would be taken for a modifier of the dice before it.
    return dice.type === "operation" && dice.operator === "%"
      ? `${this.operand(dice.left)} % ${this.operand(dice.right)}`
      : super.print(dice);
  }

  protected pool(pool: Pool, { reroll, explode, selections, success, failure }: Steps): string {
    return [
      `${pool.count}d${pool.sides === "F" ? "f" : pool.sides}`,
      condition(reroll?.once ? "r" : "rr", reroll?.on),
      condition("x", explode),
      ...selections.map(selection),
      condition("cs", success),
      condition("df", failure),
      labelOf(pool),
    ].join("");
  }

  protected group(group: Group): string {
    const { members, modifiers } = group;
    const [success, another] = conditionsOf(modifiers, ["success"]);
    if (another || (success && modifiers.some(({ type }) => type === "failure")))
      this.cannot(group, "groups that count more than one thing");
    this.keptOf(group, members.length);
    return `{${this.members(members).join(",")}}${selectionsOf(modifiers).map(selection).join("")}${condition("cs", success)}`;
  }

  /** `min` raises each die, which is the whole only where one die counts. */
  protected override atLeast(dice: Dice, minimum: number): string {
    const isPlainDie =
      dice.type === "pool" &&
      dice.count > 0 &&
      Number(dice.sides) > 0 &&
      !dice.modifiers.some(({ type }) => ["explode", "compound", "success"].includes(type)) &&
      this.keptOf(dice, dice.count) === 1;
    return isPlainDie
      ? `${this.print({ ...dice, label: undefined })}min${minimum}${labelOf(dice)}`
      : this.higherOf(dice, minimum);
  }
}

export function printFormula(dice: Dice): string {
  return new FoundryPrinter().print(dice);
}
