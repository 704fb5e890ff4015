import * as z from "zod/mini";
import { abilities } from "../actions/abilities";
import { boundedText, nameSchema } from "../actions/action";
import { limits } from "../base/limits";
import { reasonOf } from "../base/refusal";
import { parseDice } from "../dice/parse";
import { restrictions, touchedKinds } from "./effect-words";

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

const face = (least: number, most: number): z.ZodMiniInt =>
  z
    .int("Enter a whole number")
    .check(z.refine((value) => value >= least && value <= most, `Enter a number from ${least} to ${most}`));

const changeSchema = z.discriminatedUnion("type", [
  /** Without a formula it adds the amount that is set for the character. */
  z.object({
    type: z.literal("add"),
    formula: z.optional(formulaSchema),
    damageType: z.optional(nameSchema),
  }),
  z.object({ type: z.enum(["advantage", "disadvantage"]) }),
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
