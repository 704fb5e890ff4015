import { limits } from "../base/limits";
import type { Rolled } from "../dice/roll";
import type { Faces, ShownRoll } from "./result";

/** The dice of one roll, as far as they can be read. */
export interface ReadDice {
  pools: Faces[];
  /** Some were Fate dice, a table, or sums, or did not make sense, and are left out. */
  incomplete: boolean;
}

/** Give NaN as the sides of dice whose faces are no fair sample of 1 to their sides. */
export function soundPools(pools: Faces[]): ReadDice {
  const sound = pools.filter(({ sides, faces }) =>
    faces.every((face) => Number.isInteger(face) && face >= 1 && face <= sides),
  );
  return { pools: sound, incomplete: sound.length < pools.length };
}

export function shownRoll(total: number, dice: ReadDice): ShownRoll {
  const tooMany = dice.pools.flatMap(({ faces }) => faces).length > limits.facesKept;
  return { total, ...(tooMany ? { pools: [], incomplete: true } : dice) };
}

/** Faces that add up, or that Fate dice show, are no sample of a die for the statistics. */
export function asShown({ total, pools }: Rolled): ShownRoll {
  return shownRoll(
    total,
    soundPools(
      pools
        .filter(({ faces }) => faces.length > 0)
        .map(({ pool: { sides, modifiers }, faces }) => ({
          sides: modifiers.some(({ type }) => type === "compound" || type === "penetrate")
            ? NaN
            : Number(sides),
          faces: faces.map(({ value }) => value),
        })),
    ),
  );
}
