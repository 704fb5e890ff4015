import type { Constant, Dice, operators, Pool } from "./types";

export function childrenOf(dice: Dice): Dice[] {
  switch (dice.type) {
    case "sum":
      return dice.terms.map((term) => term.dice);
    case "operation":
      return [dice.left, dice.right];
    case "call":
      return [dice.argument];
    case "atLeast":
      return [dice.dice];
    case "group":
      return dice.members;
    default:
      return [];
  }
}

/** The pools and constants, in reading order. */
export function leavesOf(dice: Dice): (Pool | Constant)[] {
  return dice.type === "pool" || dice.type === "constant" ? [dice] : childrenOf(dice).flatMap(leavesOf);
}

export function poolsOf(dice: Dice): Pool[] {
  return leavesOf(dice).filter((leaf) => leaf.type === "pool");
}

/** Rebuilds an expression with its leaves replaced, visiting them in reading order. */
export function mapLeaves(dice: Dice, change: (leaf: Pool | Constant, index: number) => Dice): Dice {
  let index = 0;
  const visit = (node: Dice): Dice => {
    switch (node.type) {
      case "sum":
        return { ...node, terms: node.terms.map((term) => ({ ...term, dice: visit(term.dice) })) };
      case "operation":
        return { ...node, left: visit(node.left), right: visit(node.right) };
      case "call":
        return { ...node, argument: visit(node.argument) };
      case "atLeast":
        return { ...node, dice: visit(node.dice) };
      case "group":
        return { ...node, members: node.members.map(visit) };
      default:
        return change(node, index++);
    }
  };
  return visit(dice);
}

export function calculate(left: number, operator: (typeof operators)[number], right: number): number {
  return { "*": left * right, "/": left / right, "%": left % right, "**": left ** right }[operator];
}

/** The value of plain arithmetic; NaN when dice or groups take part. */
export function fixedValue(dice: Dice): number {
  switch (dice.type) {
    case "constant":
      return dice.value;
    case "sum":
      return dice.terms.reduce((total, term) => total + term.sign * fixedValue(term.dice), 0);
    case "call":
      return Math[dice.name](fixedValue(dice.argument));
    case "operation": {
      const left = fixedValue(dice.left);
      const right = fixedValue(dice.right);
      return Number.isNaN(left + right) ? NaN : calculate(left, dice.operator, right);
    }
    default:
      return NaN;
  }
}

/** Adds to the label of the last leaf, which changes no total. */
export function withLabel(dice: Dice, label: string): Dice {
  const last = label ? leavesOf(dice).length - 1 : -1;
  return mapLeaves(dice, (leaf, index) =>
    index === last ? { ...leaf, label: leaf.label ? `${leaf.label} ${label}` : label } : leaf,
  );
}
