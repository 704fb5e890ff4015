// How each game judges a saving throw, and what its defences leave of damage.

import { abilities } from "../../actions/abilities";

export const degrees = {
  criticalFailure: "Critical failure",
  failure: "Failed",
  success: "Saved",
  criticalSuccess: "Critical success",
};
export const outcomes = { half: "Half damage", none: "No damage", basic: "Basic save" };
export type Degree = keyof typeof degrees;
export const allDegrees = Object.keys(degrees) as Degree[];

/** `natural` is the face of the deciding d20. */
interface RolledSave {
  total: number;
  natural?: number;
}

export interface SaveRules {
  names: readonly string[];
  /** The results that a save can have, worst first. */
  degrees: Degree[];
  /** What a success usually leaves of a spell's damage. */
  usualOutcome: "half" | "basic";
  degreeOf(result: RolledSave, difficulty: number): Degree;
  /** Each list has the amounts of the defences that meet this damage. One that has no amount counts as 0. */
  afterDefences(damage: number, resistances: number[], weaknesses: number[]): number;
  /** Halving never brings damage below this. */
  leastDamage: number;
}

const byTotal = ({ total }: RolledSave, difficulty: number): Degree =>
  total >= difficulty ? "success" : "failure";

export const fifthEditionSaves: SaveRules = {
  names: abilities,
  degrees: ["failure", "success"],
  usualOutcome: "half",
  degreeOf: byTotal,
  afterDefences: (damage, resistances, weaknesses) =>
    Math.floor(damage / (resistances.length > 0 ? 2 : 1)) * (weaknesses.length > 0 ? 2 : 1),
  leastDamage: 0,
};

export const plainSaves: SaveRules = {
  ...fifthEditionSaves,
  names: ["Fortitude", "Reflex", "Will"],
  afterDefences: (damage, resistances, weaknesses) =>
    Math.max(0, Math.floor(damage * (weaknesses.length > 0 ? 1.5 : 1)) - Math.max(0, ...resistances)),
};

export const firstEditionSaves: SaveRules = {
  ...plainSaves,
  degreeOf: (result, difficulty) =>
    result.natural === 1 ? "failure" : result.natural === 20 ? "success" : byTotal(result, difficulty),
};

export const secondEditionSaves: SaveRules = {
  ...plainSaves,
  degrees: allDegrees,
  usualOutcome: "basic",
  degreeOf({ total, natural }, difficulty) {
    const steps = [total > difficulty - 10, total >= difficulty, total >= difficulty + 10].filter(Boolean);
    const place = steps.length + Number(natural === 20) - Number(natural === 1);
    return allDegrees[Math.min(3, place)] ?? "criticalFailure";
  },
  afterDefences: (damage, resistances, weaknesses) =>
    Math.max(0, damage + Math.max(0, ...weaknesses) - Math.max(0, ...resistances)),
  leastDamage: 1,
};
