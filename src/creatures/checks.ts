import { abilities, abilityNamed } from "../actions/abilities";
import type { AnyRoll, Unowned } from "../actions/action";
import type { OpenQuestion } from "../actions/open-question";
import type { Mode } from "../actions/parts";
import { subjects } from "../actions/rolls";
import { d20, termsOf } from "../dice/build";
import { printDice } from "../dice/print";
import type { Check } from "./sheet";

/** The fact behind a sheet's button. Undefined for a roll that is more than a d20 and a bonus. */
export function checkOf({
  kind,
  name,
  rolls,
  ability,
  proficient,
  mode,
  marked,
  note,
}: AnyRoll): Check | undefined {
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
    marked,
    questions: only.questions,
    note,
  };
}

export function actionOfCheck(check: Check): Unowned {
  const { kind, name, bonus, ability, proficient, mode, marked, questions, note } = check;
  const subject =
    kind === "initiative" ? subjects.initiative() : subjects[kind === "save" ? "save" : "check"](name);
  const rolls = [{ dice: d20(bonus), questions }];
  return { ...subject, ...(ability && { ability }), proficient, mode, marked, note, rolls };
}

/** Disadvantage on Stealth comes from armour, and holds while that is worn. Any other mark may have a condition. */
export const markOnSkill = (skill: string, mark: Mode): Pick<Check, "mode" | "marked"> =>
  skill === "Stealth" && mark === "disadvantage" ? { mode: mark } : { marked: mark };

/** For a tool whose bonus on the sheet is proficiency alone. */
export const toolQuestion = (tool: string): OpenQuestion => ({
  id: `ability for ${tool}`,
  text: `Which ability do you add to ${tool}?`,
  options: abilities.map((ability) => ({
    value: ability,
    caption: ability,
    term: `your ${ability} modifier`,
  })),
});
