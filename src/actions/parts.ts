import * as z from "zod/mini";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";
import { diceSchema } from "../dice/schema";
import { openQuestionsSchema } from "./open-question";

// The pieces that a sheet's request and a prepared roll have in common.

/** `pathfinder1` stands for D&D 3.5 too. `other` is any game whose rules Dicewire does not know. */
export const games = ["dnd5e", "pathfinder1", "pathfinder2", "other"] as const;
export const rollKinds = ["check", "save", "initiative", "attack", "damage", "healing", "roll"] as const;

export const gameSchema = z.enum(games);
export const modeSchema = z.optional(z.enum(["advantage", "disadvantage"]));
export const noteSchema = z.optional(boundedText("A note", limits.fieldLength));
export const textSchema = boundedText("The text", limits.textLength);

/** What a success leaves of the damage. A basic save has Pathfinder's four degrees. */
export const saveOutcomeSchema = z.enum(["half", "basic"]);

/** The same, once the GM has settled it. */
export const onSuccessSchema = z.enum(["half", "none", "basic"]);

export const degreeSchema = z.enum(["criticalFailure", "failure", "success", "criticalSuccess"]);
export const testSchema = z.object({ kind: z.enum(["save", "check"]), name: nameSchema });

/** Damage that has been rolled. */
export const damagePartsSchema = z
  .array(z.object({ amount: z.int(), type: z.optional(nameSchema) }))
  .check(z.maxLength(limits.rowsPerCard));
export type DamagePart = z.infer<typeof damagePartsSchema>[number];

const fieldSchema = z.object({
  name: nameSchema,
  value: boundedText("A field", limits.fieldLength),
  /** What it tells, for a tabletop whose cards have a place for that. */
  role: z.optional(z.enum(["spell", "item", "castingTime", "range", "components", "duration", "slotsLeft"])),
  save: z.optional(
    z.object({ ability: nameSchema, difficulty: z.int(), outcome: z.optional(saveOutcomeSchema) }),
  ),
});

export const fieldsSchema = z
  .array(fieldSchema)
  .check(z.maxLength(limits.cardFields, `A card holds at most ${limits.cardFields} fields`));

export const rollSchema = z.object({
  dice: diceSchema,
  /** The damage type. */
  type: z.optional(nameSchema),
  /** Gives the roll a row of its own. Rolls without one are parts of a single total. */
  name: z.optional(nameSchema),
  /** The site has doubled the other parts for a critical hit, and not this one. */
  undoubled: z.optional(z.boolean()),
  /** In Pathfinder, a critical hit does not multiply it. */
  once: z.optional(z.boolean()),
  /** What its text adds in words: "your fighter level". It is not rolled until that is worked out. */
  missing: z.optional(z.array(boundedText("A term", limits.fieldLength)).check(z.maxLength(10))),
  questions: openQuestionsSchema,
});

export const rollsSchema = z
  .array(rollSchema)
  .check(z.maxLength(limits.rollsPerAction, `A card holds at most ${limits.rollsPerAction} rolls`));

/** A roll that waits in the chat until someone presses it. */
export const buttonSchema = z.object({
  caption: nameSchema,
  kind: z.enum(rollKinds),
  label: z.string(),
  rolls: rollsSchema.check(z.minLength(1)),
  note: noteSchema,
});

/** A Pathfinder weapon's multiplier, its deadly dice, and the sides of its fatal die. */
export const weaponCriticalSchema = z.object({
  times: between(2, 100),
  deadly: z.optional(diceSchema),
  fatal: z.optional(between(2, 100)),
});

export type Game = (typeof games)[number];
export type RollKind = (typeof rollKinds)[number];
export type Mode = NonNullable<z.infer<typeof modeSchema>>;
export type Field = z.infer<typeof fieldSchema>;
export type Roll = z.infer<typeof rollSchema>;
export type Button = z.infer<typeof buttonSchema>;
export type WeaponCritical = z.infer<typeof weaponCriticalSchema>;

export type SaveOutcome = z.infer<typeof saveOutcomeSchema>;

export const gameNames: Record<Game, string> = {
  dnd5e: "D&D 5e",
  pathfinder2: "Pathfinder 2e",
  pathfinder1: "Pathfinder 1e or D&D 3.5",
  other: "Another game",
};
