import { keepHighest, keepLowest } from "../dice/build";
import type { Dice, Pool } from "../dice/types";
import { mapLeaves, poolsOf } from "../dice/walk";
import type { AnyRoll } from "./action";
import type { Mode, Roll } from "./parts";

/** Advantage and disadvantage cancel, however many there are of each. */
export function combineModes(modes: (Mode | undefined)[]): Mode | undefined {
  const [only, other] = new Set(modes.filter(Boolean));
  return other ? undefined : only;
}

/** The d20 that decides a check, save or attack. A d20 of damage is not one. */
export function decidingDie({ kind, rolls }: Pick<AnyRoll, "kind" | "rolls">): Pool | undefined {
  const [first] = rolls;
  if (!first || kind === "damage" || kind === "healing") return undefined;
  return poolsOf(first.dice).find(({ count, sides }) => count === 1 && sides === 20);
}

export function replaceDie<Asked extends AnyRoll>(action: Asked, die: Pool, replacement: Dice): Asked {
  const rolls = action.rolls.map((roll, index) =>
    index > 0 ? roll : { ...roll, dice: mapLeaves(roll.dice, (leaf) => (leaf === die ? replacement : leaf)) },
  );
  return { ...action, rolls };
}

export function withMode(die: Pool, mode: Mode | undefined, count = 2): Pool {
  return mode
    ? { ...die, count, modifiers: [...die.modifiers, mode === "advantage" ? keepHighest : keepLowest] }
    : die;
}

/** A row for each way to make a roll whose mark may or may not hold. */
export function bothWays<One extends Roll>(without: One[], withMark: One[], marked: Mode): One[] {
  return [
    ...without.map((roll) => ({ ...roll, name: `Without ${marked}` })),
    ...withMark.map((roll) => ({ ...roll, name: `With ${marked}` })),
  ];
}
