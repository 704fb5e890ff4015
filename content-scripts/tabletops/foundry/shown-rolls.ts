import type { Faces, ShownRoll } from "../../../src/rules/result";
import { shownRoll, soundPools } from "../../../src/rules/shown-dice";
import type { StoredRoll } from "./bridge";

/** Foundry puts all rerolls last. For us each follows the face that it replaces. */
function facesOf({ faces: sides, number, fate, results }: StoredRoll["dice"][number]): Faces {
  const later = results.slice(number);
  const first = results
    .slice(0, number)
    .flatMap((result) => [result, ...later.splice(0, Number(result.rerolled))]);
  return { sides: fate ? NaN : sides, faces: [...first, ...later].map(({ face }) => face) };
}

export function shownRolls(rolls: StoredRoll[]): ShownRoll[] {
  if (!rolls.every(({ total }) => Number.isFinite(total))) return [];
  return rolls.map(({ total, dice }) => shownRoll(total, soundPools(dice.map(facesOf))));
}
