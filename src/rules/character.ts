import * as v from "valibot";
import { identityShape, nameSchema } from "../actions/action";
import { formulaSchema } from "./effect";
import { hitSchema, pendingCriticalSchema } from "./hit";

/** An effect that is off is kept for the sake of its amount. */
export const effectStateSchema = v.object({
  name: nameSchema,
  on: v.boolean(),
  amount: v.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: v.optional(nameSchema),
});

export const characterSchema = v.object({
  name: nameSchema,
  /** Missing until a sheet with its name has been seen. */
  site: identityShape.site,
  sheetId: identityShape.sheetId,
  /** The campaign this character is tied to. */
  campaign: v.nullable(v.string()),
  effects: v.optional(v.array(effectStateSchema), []),
  critical: pendingCriticalSchema,
  hit: v.optional(hitSchema),
});

/** What a roll used up of a character's, to be given back if it is never posted. */
export const spentSchema = v.object({
  ...identityShape,
  effects: v.array(v.string()),
  critical: pendingCriticalSchema,
});

export type Character = v.InferOutput<typeof characterSchema>;
export type Spent = v.InferOutput<typeof spentSchema>;
