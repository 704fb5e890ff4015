import { refuse } from "../base/refusal";
import { termsOf } from "./build";
import { conditionsOf, highestFace, matches } from "./comparisons";
import type { Die } from "./fair-die";
import { printDice } from "./print";
import { explodingModifiers, type Dice, type DiceModifier, type Group, type Pool } from "./types";
import { calculate, fixedValue } from "./walk";

export interface Face {
  value: number;
  /** It was rerolled, dropped, or below a minimum. */
  struck: boolean;
}

export interface RolledPool {
  pool: Pool;
  /** In the order thrown, so that a reroll follows the face that it replaces. */
  faces: Face[];
}

export interface Rolled {
  total: number;
  pools: RolledPool[];
}

const standing = (faces: Face[]): Face[] => faces.filter(({ struck }) => !struck);

/** Strikes what is not kept, then adds up or counts successes. `bonus` is added to each face that is compared. */
function score(faces: Face[], modifiers: DiceModifier[], bonus = 0): number {
  for (const modifier of modifiers) {
    if (!("end" in modifier)) continue;
    const ranked = standing(faces).sort((a, b) =>
      modifier.end === "high" ? b.value - a.value : a.value - b.value,
    );
    for (const face of modifier.type === "keep"
      ? ranked.slice(modifier.count)
      : ranked.slice(0, modifier.count))
      face.struck = true;
  }
  const values = standing(faces).map(({ value }) => value);
  const count = (type: "success" | "failure"): number =>
    values.filter((value) => conditionsOf(modifiers, [type]).some((on) => matches(value + bonus, on))).length;
  return modifiers.some(({ type }) => type === "success")
    ? count("success") - count("failure")
    : values.reduce((sum, value) => sum + value, bonus);
}

function throwPool(pool: Pool, die: Die): Face[] {
  const { sides, modifiers } = pool;
  const holds = (types: readonly DiceModifier["type"][], value: number): boolean =>
    conditionsOf(modifiers, [...types], highestFace(pool)).some((on) => matches(value, on));
  const faces: Face[] = [];
  const throwOne = (): number => {
    for (let isFirst = true; ; isFirst = false) {
      const value = sides === "F" ? die(3) - 2 : die(sides);
      if (!holds(isFirst ? ["reroll", "rerollOnce"] : ["reroll"], value)) return value;
      faces.push({ value, struck: true });
    }
  };
  for (let left = sides === 0 ? 0 : pool.count; left > 0; left--) {
    let thrown = throwOne();
    let face: Face = { value: thrown, struck: false };
    faces.push(face);
    while (holds(explodingModifiers, thrown)) {
      const compounds = holds(["compound"], thrown);
      const loses = holds(["penetrate"], thrown);
      thrown = throwOne();
      if (compounds) face.value += thrown;
      else faces.push((face = { value: thrown - Number(loses), struck: false }));
    }
  }
  return faces;
}

class Roller {
  readonly pools: RolledPool[] = [];

  constructor(private readonly die: Die) {}

  total(dice: Dice): number {
    switch (dice.type) {
      case "constant":
        return dice.value;
      case "pool": {
        const faces = throwPool(dice, this.die);
        this.pools.push({ pool: dice, faces });
        return score(faces, dice.modifiers);
      }
      case "sum":
        return dice.terms.reduce((sum, { sign, dice: term }) => sum + sign * this.total(term), 0);
      case "operation":
        return calculate(this.total(dice.left), dice.operator, this.total(dice.right));
      case "call":
        return Math[dice.name](this.total(dice.argument));
      case "atLeast": {
        const { value, faces } = this.member(dice.dice);
        if (value < dice.minimum) for (const face of faces) face.struck = true;
        return Math.max(value, dice.minimum);
      }
      case "group":
        return this.group(dice);
    }
  }

  private member(dice: Dice): Face & { faces: Face[] } {
    const { length } = this.pools;
    const value = this.total(dice);
    return { value, struck: false, faces: this.pools.slice(length).flatMap(({ faces }) => faces) };
  }

  private group(group: Group): number {
    const [only, ...others] = group.members;
    if (only && others.length === 0 && group.modifiers.length > 0) return this.byDie(group, only);
    const members = group.members.map((member) => this.member(member));
    const total = score(members, group.modifiers);
    for (const face of members.flatMap(({ struck, faces }) => (struck ? faces : []))) face.struck = true;
    return total;
  }

  /** A group of one keeps or compares its dice one by one: `{2d6+1d8}kh2`, `{3d20+5}>21`. */
  private byDie(group: Group, only: Dice): number {
    const isPool = ({ sign, dice }: { sign: number; dice: Dice }): boolean =>
      sign > 0 && dice.type === "pool" && !dice.modifiers.some(({ type }) => type === "success");
    const bonus = fixedValue({ type: "sum", terms: termsOf(only).filter((term) => !isPool(term)) });
    if (Number.isNaN(bonus) || !termsOf(only).some(isPool))
      refuse(`Dicewire cannot roll “${printDice(group)}”: a group of one must be dice plus a number.`);
    return score(this.member(only).faces, group.modifiers, bonus);
  }
}

export function rollDice(dice: Dice, die: Die): Rolled {
  const roller = new Roller(die);
  const total = roller.total(dice);
  return Number.isFinite(total)
    ? { total: total || 0, pools: roller.pools }
    : refuse(`“${printDice(dice)}” came to no number: it divides by zero or is too large.`);
}
