import * as z from "zod/mini";
import { actionSchema } from "../actions/action";
import { fieldsSchema, textSchema } from "../actions/parts";
import { limits } from "../base/limits";
import { between, nameSchema } from "../base/schemas";

const bonus = z.optional(between(-99, 99));

/** Where and when a site showed a fact. */
export const sightingShape = {
  /** The part of the sheet that lists it. When that is seen whole without it, it has gone. */
  part: z.optional(nameSchema),
  /** The serial of the sheet's latest change at the time. */
  serial: z.optional(z.int()),
};

export const castingShape = {
  attackBonus: bonus,
  saveDifficulty: bonus,
  modifier: bonus,
  characterLevel: bonus,
};

const timeSchema = z.enum(["action", "bonus", "reaction"]);

const entrySchema = z.object({
  ...sightingShape,
  /** `detail` is what a side pane showed of the attack, spell or feature of its name. */
  kind: z.enum(["attack", "spell", "feature", "detail"]),
  name: nameSchema,
  /** Its wording, from which its dice are worked out at each use. Missing while the site has not shown it. */
  text: z.optional(textSchema),
  fields: z.optional(fieldsSchema),
  /** What it takes of a turn, where the sheet lists it under that. */
  time: z.optional(timeSchema),
  /** What "PB" in the text stands for. */
  proficiency: bonus,
  /** The numbers that the site has worked out itself, as its buttons show them. They name nobody. */
  printed: z.optional(z.array(actionSchema).check(z.maxLength(limits.rollsPerAction))),
  spell: z.optional(
    z.object({
      ...castingShape,
      /** Missing for one that has none, such as a focus spell. */
      level: z.optional(between(0, 10)),
      takesSlot: z.optional(z.boolean()),
      /** What it costs of a monk's ki or focus. */
      points: z.optional(between(1, 20)),
      /** A feature casts it at `level`, which is above its own. */
      isRaised: z.optional(z.boolean()),
      /** The site has an entry for each level at which it can be cast. */
      isListedByLevel: z.optional(z.boolean()),
    }),
  ),
});

export const entriesSchema: z.ZodMiniType<Entry[], Entry[]> = z
  .array(entrySchema)
  .check(
    z.maxLength(limits.sheetEntries, `A sheet may list ${limits.sheetEntries} attacks, spells and features`),
  );

export const slotsSchema = z
  .array(z.object({ level: between(1, 10), left: between(0, 99), most: z.optional(between(0, 99)) }))
  .check(z.maxLength(10));

/** The features that can be used only so often. */
export const usesSchema = z
  .array(
    z.object({
      name: nameSchema,
      left: between(0, 999),
      most: z.optional(between(0, 999)),
      renews: z.enum(["short", "long"]),
    }),
  )
  .check(z.maxLength(limits.sheetFeatures));

export type ActionTime = z.infer<typeof timeSchema>;
export type Uses = z.infer<typeof usesSchema>;
export type Entry = z.input<typeof entrySchema>;
export type Slots = z.infer<typeof slotsSchema>;
