import * as z from "zod/mini";
import { abilities } from "../actions/abilities";
import { limits } from "../base/limits";
import { boundedText, nameSchema } from "../base/schemas";
import { formulaSchema, roundsSchema, wholeFrom } from "../creatures/amounts";
import { restrictions, touchedKinds } from "./effect-choices";

export const titleSchema = boundedText("A name", limits.titleLength).check(
  z.trim(),
  z.minLength(1, "It needs a name"),
);

const changeSchema = z.discriminatedUnion("type", [
  /** Without a formula it adds the amount that is set for the character. */
  z.object({
    type: z.literal("add"),
    formula: z.optional(formulaSchema),
    damageType: z.optional(nameSchema),
    /** In Pathfinder 2e, only the highest bonus and the worst penalty of each type count. */
    bonusType: z.optional(z.enum(["status", "circumstance", "item"])),
    /** The amount is a condition's value, and so is taken off. */
    subtracts: z.optional(z.boolean()),
    halfIfAgile: z.optional(z.boolean()),
  }),
  z.object({ type: z.enum(["advantage", "disadvantage", "forgoAdvantage", "thirdDie", "twice", "maximum"]) }),
  /** So many of the weapon's own dice, or else the formula. They are not doubled. */
  z.object({ type: z.literal("onCritical"), value: wholeFrom(0, 10), formula: z.optional(formulaSchema) }),
  z.object({ type: z.literal("trade"), toHit: wholeFrom(0, 100), damage: wholeFrom(0, 100) }),
  z.object({
    type: z.literal("remind"),
    text: nameSchema.check(z.trim(), z.minLength(1, "Enter the reminder")),
  }),
  z.object({ type: z.enum(["reroll", "minimum"]), value: wholeFrom(1, 100) }),
  z.object({ type: z.literal("critical"), value: wholeFrom(2, 20) }),
]);

const modifierSchema = z.object({
  rolls: z.array(z.enum(touchedKinds)).check(z.minLength(1, "Choose at least one kind of roll")),
  ability: z.optional(z.enum(abilities)),
  /** Only rolls whose label contains this. */
  label: z.optional(nameSchema),
  /** Only damage that has a part of this type. */
  deals: z.optional(nameSchema),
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
