import * as z from "zod/mini";
import { openQuestionSchema } from "../actions/open-question";
import { damagePartsSchema, degreeSchema, onSuccessSchema, testSchema } from "../actions/parts";
import { preparedRollSchema } from "../actions/prepared";
import { nameSchema } from "../base/schemas";

const common = {
  /** A prompt takes the place of an earlier one with its id. All others queue. */
  id: z.string(),
  at: z.number(),
  text: z.string(),
};

/** Something that waits for the user. It belongs to a creature, and shows on every screen that shows that creature. */
export const promptSchema = z.discriminatedUnion("kind", [
  z.object({ ...common, kind: z.literal("note") }),
  z.object({ ...common, kind: z.literal("question"), question: openQuestionSchema }),
  /** The sheet and Dicewire have each changed its hit points. */
  z.object({ ...common, kind: z.literal("healthDiffers") }),
  /** The creature has just cast this effect's spell. */
  z.object({ ...common, kind: z.literal("turnOn"), effect: nameSchema }),
  z.object({ ...common, kind: z.literal("endEffect"), effect: nameSchema }),
  z.object({
    ...common,
    kind: z.literal("concentration"),
    effect: nameSchema,
    difficulty: z.int(),
    /** The hit points that were lost. */
    points: z.optional(z.int()),
    /** The loss of hit points may not have been damage, so only this prompt's own button rolls for it. */
    doubt: z.optional(z.boolean()),
  }),
  /** Damage was posted before its attack turned out to be a critical hit. */
  z.object({
    ...common,
    kind: z.literal("missingDice"),
    roll: preparedRollSchema,
    hidden: z.boolean(),
    campaign: z.nullable(z.string()),
  }),
  /** The GM has asked the party for this roll. */
  z.object({ ...common, kind: z.literal("called"), test: testSchema }),
  /** The GM has told how that save came out. */
  z.object({
    ...common,
    kind: z.literal("damage"),
    save: nameSchema,
    degree: degreeSchema,
    damage: damagePartsSchema,
    outcome: onSuccessSchema,
  }),
  /** An ally offers these. */
  z.object({ ...common, kind: z.literal("gift"), effect: nameSchema }),
  z.object({ ...common, kind: z.literal("healing"), points: z.int(), isTemporary: z.boolean() }),
  /** An initiative roll waits to learn its token. */
  z.object({
    ...common,
    kind: z.literal("whichToken"),
    tokens: z.array(z.object({ id: z.string(), actor: z.optional(z.string()), label: z.string() })),
  }),
]);

export type Prompt = z.infer<typeof promptSchema>;
