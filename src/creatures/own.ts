import * as z from "zod/mini";
import { textSchema } from "../actions/parts";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";
import { castingShape } from "./entry";

// What the user has added to a sheet. No reading and no import takes any of it away.

const list = <Item>(item: z.ZodMiniType<Item>, most: number, what: string): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.maxLength(most, `A character may have at most ${most} ${what}`));

const rowKey = boundedText("A roll's name", limits.fieldLength);

/** A line such as "Stealth +5", or a spell's text. It is read at each use. */
const ownRollSchema = z.object({
  id: nameSchema,
  text: textSchema,
  ...castingShape,
  /** What the sheet's own roll of that name had when this was typed. */
  was: z.optional(rowKey),
});

const correctionSchema = z.object({
  row: rowKey,
  /** Which of the row's dice: their kind, their place among those of that kind, and a spell's level. */
  of: z.enum(["attack", "damage", "healing", "roll"]),
  place: between(0, 99),
  /** Missing for a row without levels. For a spell, that means the lowest level at which it can be cast. */
  level: z.optional(between(0, 10)),
  /** What the sheet had there at the time. */
  was: rowKey,
  formula: boundedText("A formula", limits.formulaLength),
});

/** The traits in which a weapon differs from its base weapon, or all of them if Dicewire does not know that. */
const weaponMarksSchema = z.object({
  weapon: nameSchema,
  agile: z.optional(z.boolean()),
  ranged: z.optional(z.boolean()),
  /** The sides of its die, or 0 if it lacks the trait that its base weapon has. */
  deadly: z.optional(between(0, 100)),
  fatal: z.optional(between(0, 100)),
});

/** What the user said to an open question. Its wording is kept to show them. */
export const answerSchema = z.object({
  id: rowKey,
  value: nameSchema,
  question: rowKey,
  caption: nameSchema,
});

export const ownSchema = z.partial(
  z.object({
    rolls: list(ownRollSchema, limits.ownRolls, "rolls of your own"),
    corrections: list(correctionSchema, limits.ownRolls, "corrections"),
    marks: list(weaponMarksSchema, limits.ownRolls, "marked weapons"),
    answers: list(answerSchema, limits.ownRolls, "answers"),
    favourites: list(rowKey, limits.ownRolls, "favourites"),
  }),
);

export type Own = z.infer<typeof ownSchema>;
export type OwnRoll = z.infer<typeof ownRollSchema>;
export type Correction = z.infer<typeof correctionSchema>;
export type WeaponMarks = z.infer<typeof weaponMarksSchema>;
export type Answer = z.infer<typeof answerSchema>;
