import { abilityOfSkill } from "../../actions/abilities";
import { damageTypes } from "../../actions/damage-types";
import type { Roll } from "../../actions/parts";
import type { PreparedRoll } from "../../actions/prepared";
import { deathSaveName, temporaryHitPoints } from "../../actions/rolls";
import { termsOf } from "../../dice/build";
import { conditionsOf } from "../../dice/comparisons";
import type { PlannedMessage, PlannedRoll } from "./post-parts";

// A roll in the terms of the dnd5e system.

/** Undefined for a choice such as "acid or fire", which the GM then applies as untyped. */
export function damageTypeOf(kind: PreparedRoll["kind"], { type = "" }: Roll): string | undefined {
  if (kind === "healing") return type === temporaryHitPoints ? "temphp" : "healing";
  return kind === "damage" ? damageTypes.dnd5e.find((known) => known === type.toLowerCase()) : undefined;
}

/** dnd5e adds up all the damage of a message, so rolls with totals of their own stay plain. */
export const hasOneTotal = (rolls: Roll[]): boolean => rolls.every(({ name }) => name === rolls[0]?.name);

export function nativeKind({ kind, name, ability, rolls }: PreparedRoll): PlannedMessage["kind"] {
  if (!hasOneTotal(rolls)) return undefined;
  if (kind === "check") return abilityOfSkill(name) ? "skill" : "ability";
  if (kind === "save") return !ability && name === deathSaveName ? "death" : "save";
  return kind === "roll" || kind === "initiative" ? undefined : kind;
}

/** dnd5e takes the first term for the d20. */
function asD20({ dice }: Roll, { mode }: PreparedRoll): PlannedRoll["native"] {
  const [first] = termsOf(dice);
  const die = first?.dice.type === "atLeast" ? first.dice.dice : first?.dice;
  if (first?.sign !== 1 || die?.type !== "pool" || die.sides !== 20) return undefined;
  const ranges = conditionsOf(die.modifiers, ["critical"]).filter(({ is }) => is === "atLeast");
  return {
    as: "d20",
    criticalFrom: Math.min(20, ...ranges.map(({ value }) => value)),
    advantage: mode === "advantage" ? 1 : mode ? -1 : 0,
  };
}

export function nativeRoll(roll: Roll, action: PreparedRoll): PlannedRoll["native"] {
  const { kind, critical = false, rolls } = action;
  if (!hasOneTotal(rolls) || kind === "roll") return undefined;
  if (kind === "damage" || kind === "healing")
    return { as: "damage", type: damageTypeOf(kind, roll), critical };
  return rolls.length === 1 ? asD20(roll, action) : undefined;
}
