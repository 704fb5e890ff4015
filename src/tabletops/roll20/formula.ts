import type { Comparison, Dice, DiceModifier } from "../../dice/types";
import { childrenOf } from "../../dice/walk";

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
  if ("end" in modifier) return `${modifier.type.charAt(0)}${modifier.end.charAt(0)}${modifier.count}`;
  if (modifier.type === "sort") return modifier.descending ? "sd" : "sa";
  const equals = modifier.type === "success" && modifier.on.is === "exactly" ? "=" : "";
  return modifierCodes[modifier.type] + equals + (modifier.on ? printComparison(modifier.on) : "");
}

function printOperand(dice: Dice): string {
  return dice.type === "sum" || dice.type === "operation" ? `(${print(dice)})` : print(dice);
}

/** Roll20 refuses a group that mixes dice with plain numbers, so those get an empty pool. */
function printMembers(members: Dice[]): string {
  const rolls = (dice: Dice): boolean =>
    dice.type === "pool" || dice.type === "group" || childrenOf(dice).some(rolls);
  const mixed = members.some(rolls);
  return members
    .map((member) => {
      const text = print(member);
      return mixed && !rolls(member) ? `0d0${text.startsWith("-") ? "" : "+"}${text}` : text;
    })
    .join(",");
}

function print(dice: Dice): string {
  const label = "label" in dice && dice.label ? `[${dice.label}]` : "";
  const modifiers = "modifiers" in dice ? dice.modifiers.map(printModifier).join("") : "";
  switch (dice.type) {
    case "constant":
      return `${dice.value}${label}`;
    case "pool":
      return `${dice.count}d${dice.sides}${modifiers}${label}`;
    case "group":
      return `{${printMembers(dice.members)}}${modifiers}`;
    case "call":
      return `${dice.name}(${print(dice.argument)})`;
    case "operation": {
      const { left, operator, right } = dice;
      const chained = left.type === "operation" && left.operator !== "**" && operator !== "**";
      // Chat would expand `%{`.
      const gap = operator === "%" && right.type === "group" ? " " : "";
      return `${chained ? print(left) : printOperand(left)}${operator}${gap}${printOperand(right)}`;
    }
    case "sum":
      return dice.terms
        .map(({ sign, dice: term }, index) => {
          const bracket = term.type === "sum" || (term.type === "operation" && term.operator === "**");
          const text = bracket ? `(${print(term)})` : print(term);
          if (index > 0) return (sign < 0 ? "-" : "+") + text;
          // At the start Roll20 takes a minus only as part of a number, so `-1d4` would be -1.
          return (sign > 0 ? "" : /^[\d.]+(?![\d.d])/.test(text) ? "-" : "0-") + text;
        })
        .join("");
  }
}

/** Roll20's spelling of an expression. Doubled braces are spaced, or they would end a template field. */
export function printFormula(dice: Dice): string {
  return print(dice).replace(/([{}])(?=\1)/g, "$1 ");
}
