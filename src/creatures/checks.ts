import { abilityNamed } from "../actions/abilities";
import type { AnyRoll, Unowned } from "../actions/action";
import { modifierRoll, subjects } from "../actions/rolls";
import { d20, termsOf } from "../dice/build";
import { printDice } from "../dice/print";
import type { Check } from "./sheet";

/** The fact behind a sheet's button. Undefined for a roll that is more than a d20 and a bonus. */
export function checkOf({ kind, name, rolls, ability, proficient, mode, note }: AnyRoll): Check | undefined {
  const [only, other] = rolls;
  if (!only || other || (kind !== "check" && kind !== "save" && kind !== "initiative")) return undefined;
  const bonus = termsOf(only.dice).reduce(
    (sum, { sign, dice }) => sum + (dice.type === "constant" ? sign * dice.value : 0),
    0,
  );
  if (Math.abs(bonus) > 999 || printDice(only.dice) !== printDice(d20(bonus))) return undefined;
  return {
    kind: kind === "check" ? (abilityNamed(name) ? "ability" : "skill") : kind,
    name,
    bonus,
    ability,
    proficient,
    mode,
    note,
  };
}

export function actionOfCheck({ kind, name, bonus, ability, proficient, mode, note }: Check): Unowned {
  const subject =
    kind === "initiative" ? subjects.initiative() : subjects[kind === "save" ? "save" : "check"](name);
  return { ...subject, ...(ability && { ability }), proficient, mode, note, rolls: modifierRoll(`${bonus}`) };
}
