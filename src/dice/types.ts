export interface Comparison {
  is: "exactly" | "atMost" | "atLeast";
  value: number;
}

export const comparedModifiers = [
  "reroll",
  "rerollOnce",
  "success",
  "failure",
  "critical",
  "fumble",
] as const;
export const explodingModifiers = ["explode", "compound", "penetrate"] as const;

export type DiceModifier =
  | { type: "keep" | "drop"; end: "high" | "low"; count: number }
  | { type: (typeof comparedModifiers)[number]; on: Comparison }
  | { type: (typeof explodingModifiers)[number]; on?: Comparison }
  | { type: "sort"; descending: boolean }
  /** No face of this die makes the roll a critical hit or a fumble. */
  | { type: "neverCritical" };

export interface Pool {
  type: "pool";
  count: number;
  sides: number | "F";
  modifiers: DiceModifier[];
  label?: string;
}

/** Never negative: a minus belongs to the term that holds it. */
export interface Constant {
  type: "constant";
  value: number;
  label?: string;
}

export interface Term {
  sign: 1 | -1;
  dice: Dice;
}

export interface Group {
  type: "group";
  members: Dice[];
  modifiers: DiceModifier[];
}

export const operators = ["*", "/", "%", "**"] as const;
export const functionNames = ["floor", "ceil", "round", "abs"] as const;

/** A dice expression, free of any tabletop's syntax. */
export type Dice =
  | Pool
  | Constant
  | { type: "sum"; terms: Term[] }
  | { type: "operation"; operator: (typeof operators)[number]; left: Dice; right: Dice }
  | { type: "call"; name: (typeof functionNames)[number]; argument: Dice }
  | { type: "atLeast"; dice: Dice; minimum: number }
  | Group;
