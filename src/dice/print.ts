import { constant, keepHighest } from "./build";
import type { Comparison, Dice, DiceModifier, Term } from "./types";

const modifierCodes = {
  reroll: "r",
  rerollOnce: "ro",
  success: "",
  failure: "f",
  critical: "cs",
  fumble: "cf",
  explode: "!",
  compound: "!!",
  penetrate: "!p",
} as const;

function printComparison({ is, value }: Comparison): string {
  return `${{ exactly: "", atMost: "<", atLeast: ">" }[is]}${value}`;
}

function printModifier(modifier: DiceModifier): string {
  if (modifier.type === "neverCritical") return "";
  if ("end" in modifier) return `${modifier.type.charAt(0)}${modifier.end.charAt(0)}${modifier.count}`;
  if (modifier.type === "sort") return modifier.descending ? "sd" : "sa";
  const equals = modifier.type === "success" && modifier.on.is === "exactly" ? "=" : "";
  return modifierCodes[modifier.type] + equals + (modifier.on ? printComparison(modifier.on) : "");
}

/** Dice in the notation that users type. A tabletop's printer overrides what it spells otherwise. */
export class DicePrinter {
  print(dice: Dice): string {
    const label = "label" in dice && dice.label ? `[${dice.label}]` : "";
    switch (dice.type) {
      case "constant":
        return `${dice.value}${label}`;
      case "pool":
        return `${dice.count}d${dice.sides}${this.modifiers(dice.modifiers)}${label}`;
      case "atLeast":
        return this.atLeast(dice.dice, dice.minimum);
      case "group":
        return `{${this.members(dice.members).join(",")}}${this.modifiers(dice.modifiers)}`;
      case "call":
        return `${dice.name}(${this.print(dice.argument)})`;
      case "operation": {
        const { left, operator, right } = dice;
        const chained = left.type === "operation" && left.operator !== "**" && operator !== "**";
        return `${chained ? this.print(left) : this.operand(left)}${operator}${this.operand(right)}`;
      }
      case "sum":
        return dice.terms.map((term, index) => this.term(term, index === 0)).join("");
    }
  }

  protected modifier(modifier: DiceModifier): string {
    return printModifier(modifier);
  }

  protected members(members: Dice[]): string[] {
    return members.map((member) => this.print(member));
  }

  protected atLeast(dice: Dice, minimum: number): string {
    return dice.type === "pool" && dice.count === 1
      ? this.print(dice).replace(/(?=\[|$)/, `min${minimum}`)
      : this.higherOf(dice, minimum);
  }

  protected higherOf(dice: Dice, minimum: number): string {
    return this.print({ type: "group", members: [dice, constant(minimum)], modifiers: [keepHighest] });
  }

  protected term({ sign, dice }: Term, isFirst: boolean): string {
    const bracket = dice.type === "sum" || (dice.type === "operation" && dice.operator === "**");
    return (sign < 0 ? "-" : isFirst ? "" : "+") + (bracket ? `(${this.print(dice)})` : this.print(dice));
  }

  private modifiers(modifiers: DiceModifier[]): string {
    return modifiers.map((modifier) => this.modifier(modifier)).join("");
  }

  protected operand(dice: Dice): string {
    return dice.type === "sum" || dice.type === "operation" ? `(${this.print(dice)})` : this.print(dice);
  }
}

export function printDice(dice: Dice): string {
  return new DicePrinter().print(dice);
}
