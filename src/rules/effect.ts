import * as z from "zod/mini";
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
export const formulaSchema = z
  .string()
  .check(z.refine((text) => !formulaFault(text), { error: ({ input }) => formulaFault(input) }));

export const titleSchema = boundedText("A name", limits.titleLength).check(
  z.trim(),
  z.minLength(1, "It needs a name"),
);

const face = (least: number, most: number): z.ZodMiniType<number> =>
  z
    .int("Enter a whole number")
    .check(z.refine((value) => value >= least && value <= most, `Enter a number from ${least} to ${most}`));

export const roundsSchema = face(1, limits.rounds);

const changeSchema = z.discriminatedUnion("type", [
  /** Without a formula it adds the amount that is set for the character. */
  z.object({
    type: z.literal("add"),
    formula: z.optional(formulaSchema),
    damageType: z.optional(nameSchema),
  }),
  z.object({ type: z.enum(["advantage", "disadvantage", "thirdDie", "twice", "maximum"]) }),
  /** So many of the weapon's own dice, or else the formula. They are not doubled. */
  z.object({ type: z.literal("onCritical"), value: face(0, 10), formula: z.optional(formulaSchema) }),
  z.object({ type: z.literal("trade"), toHit: face(0, 100), damage: face(0, 100) }),
  z.object({
    type: z.literal("remind"),
    text: nameSchema.check(z.trim(), z.minLength(1, "Enter the reminder")),
  }),
  z.object({ type: z.enum(["reroll", "minimum"]), value: face(1, 100) }),
  z.object({ type: z.literal("critical"), value: face(2, 20) }),
]);

const modifierSchema = z.object({
  rolls: z.array(z.enum(touchedKinds)).check(z.minLength(1, "Choose at least one kind of roll")),
  ability: z.optional(z.enum(abilities)),
  /** Only rolls whose label contains this. */
  label: z.optional(nameSchema),
  only: z.optional(z.enum(Object.keys(restrictions) as (keyof typeof restrictions)[])),
  change: changeSchema,
});

export const effectSchema = z
  .object({
    name: titleSchema,
    lasts: z.enum(["untilOff", "nextRoll", "oneSkill"]),
    /** It ends after so many rounds of a fight. */
    rounds: z.optional(roundsSchema),
    /** For one that lasts for the next roll: it is on again at the start of the character's turn. */
    renews: z.optional(z.boolean()),
    /** For an effect that varies by level: the amount until the user sets another. */
    amount: z.optional(formulaSchema),
    modifiers: z
      .array(modifierSchema)
      .check(
        z.minLength(1, "It needs a modifier"),
        z.maxLength(limits.effectModifiers, `An effect has at most ${limits.effectModifiers} modifiers`),
      ),
  })
  .check(
    z.refine(
      ({ amount, modifiers }) =>
        !!amount || modifiers.every(({ change }) => change.type !== "add" || change.formula),
      "Enter the dice or the number to add",
    ),
  );

export type Effect = z.infer<typeof effectSchema>;
export type Modifier = z.infer<typeof modifierSchema>;
export type Change = Modifier["change"];
