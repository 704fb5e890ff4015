import * as z from "zod/mini";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";

const optionSchema = z.object({
  /** What is stored of it. */
  value: nameSchema,
  caption: nameSchema,
  /** Added to the roll. */
  add: z.optional(between(-99, 99)),
  /** Takes the place of the dice. */
  instead: z.optional(between(1, 999)),
  /** Added to the roll, in the words of a text: "your Dexterity modifier". */
  term: z.optional(nameSchema),
  /** The sides of the weapon's fatal die. */
  fatal: z.optional(between(2, 100)),
});

/** Something that a number depends on and no sheet tells. The user is asked once, and nothing is rolled until then. */
export const openQuestionSchema = z.object({
  /** Names what it is about, so that its answer outlasts a level and a new import. */
  id: boundedText("A question's id", limits.fieldLength),
  text: boundedText("A question", limits.fieldLength),
  options: z.array(optionSchema).check(z.minLength(1), z.maxLength(12)),
  /** The answer changes a whole row, so a roll that was drawn before it is out of date. */
  redraws: z.optional(z.boolean()),
});

export const openQuestionsSchema = z.optional(z.array(openQuestionSchema).check(z.maxLength(10)));

export type OpenQuestion = z.infer<typeof openQuestionSchema>;
export type Option = z.infer<typeof optionSchema>;
