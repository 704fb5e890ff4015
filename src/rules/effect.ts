import * as v from "valibot";
import { abilities } from "../actions/abilities";
import { boundedText, nameSchema } from "../actions/action";
import { limits } from "../base/limits";
import { reasonOf } from "../base/refusal";
import { parseDice } from "../dice/parse";
import { restrictions, touchedKinds } from "./effect-choices";

function formulaFault(formula: unknown): string | undefined {
  try {
    parseDice(formula as string);
    return undefined;
  } catch (error) {
    return reasonOf(error).replace(/\.$/, "");
  }
}

/** Kept as the user typed it, and parsed whenever it is used. */
export const formulaSchema = v.pipe(
  v.string(),
  v.check(
    (text) => !formulaFault(text),
    ({ input }) => formulaFault(input) ?? "",
  ),
);

export const titleSchema = v.pipe(
  boundedText("A name", limits.titleLength),
  v.trim(),
  v.minLength(1, "It needs a name"),
);

const face = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(
    v.pipe(v.number("Enter a whole number"), v.safeInteger("Enter a whole number")),
    v.check((value) => value >= least && value <= most, `Enter a number from ${least} to ${most}`),
  );

export const roundsSchema = face(1, limits.rounds);

const changeSchema = v.variant("type", [
  /** Without a formula it adds the amount that is set for the character. */
  v.object({
    type: v.literal("add"),
    formula: v.optional(formulaSchema),
    damageType: v.optional(nameSchema),
  }),
  v.object({ type: v.picklist(["advantage", "disadvantage", "thirdDie", "twice", "maximum"]) }),
  /** So many of the weapon's own dice, or else the formula. They are not doubled. */
  v.object({ type: v.literal("onCritical"), value: face(0, 10), formula: v.optional(formulaSchema) }),
  v.object({ type: v.literal("trade"), toHit: face(0, 100), damage: face(0, 100) }),
  v.object({
    type: v.literal("remind"),
    text: v.pipe(nameSchema, v.trim(), v.minLength(1, "Enter the reminder")),
  }),
  v.object({ type: v.picklist(["reroll", "minimum"]), value: face(1, 100) }),
  v.object({ type: v.literal("critical"), value: face(2, 20) }),
]);

const modifierSchema = v.object({
  rolls: v.pipe(v.array(v.picklist(touchedKinds)), v.minLength(1, "Choose at least one kind of roll")),
  ability: v.optional(v.picklist(abilities)),
  /** Only rolls whose label contains this. */
  label: v.optional(nameSchema),
  only: v.optional(v.picklist(Object.keys(restrictions) as (keyof typeof restrictions)[])),
  change: changeSchema,
});

export const effectSchema = v.pipe(
  v.object({
    name: titleSchema,
    lasts: v.picklist(["untilOff", "nextRoll", "oneSkill"]),
    /** It ends after so many rounds of a fight. */
    rounds: v.optional(roundsSchema),
    /** For one that lasts for the next roll: it is on again at the start of the character's turn. */
    renews: v.optional(v.boolean()),
    /** For an effect that varies by level: the amount until the user sets another. */
    amount: v.optional(formulaSchema),
    modifiers: v.pipe(
      v.array(modifierSchema),
      v.minLength(1, "It needs a modifier"),
      v.maxLength(limits.effectModifiers, `An effect has at most ${limits.effectModifiers} modifiers`),
    ),
  }),
  v.check(
    ({ amount, modifiers }) =>
      !!amount || modifiers.every(({ change }) => change.type !== "add" || change.formula),
    "Enter the dice or the number to add",
  ),
);

export type Effect = v.InferOutput<typeof effectSchema>;
export type Modifier = v.InferOutput<typeof modifierSchema>;
export type Change = Modifier["change"];
