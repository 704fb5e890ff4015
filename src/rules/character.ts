import * as v from "valibot";
import { identityShape, nameSchema } from "../actions/action";
import { formulaSchema } from "./effect";
import { hitSchema, pendingCriticalSchema } from "./hit";
import { editions, profileSchema } from "./profile";

/** The user's word on an effect. One that is off is kept for its amount, or because the sheet would turn it on. */
export const effectStateSchema = v.object({
  name: nameSchema,
  on: v.boolean(),
  amount: v.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: v.optional(nameSchema),
  /** The character cast it, and so concentrates on it. */
  cast: v.optional(v.boolean()),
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
  profile: v.optional(profileSchema),
  /** The user's word on its rules, for where the sheet does not tell. */
  edition: v.optional(v.picklist(editions)),
  /** The effect of a spell that it has just cast. */
  offered: v.optional(nameSchema),
  /** The user has been told which tab to open. */
  hinted: v.optional(v.boolean()),
});

/** What a roll used up of a character's, to be given back if it is never posted. */
export const spentSchema = v.object({
  ...identityShape,
  effects: v.array(v.string()),
  critical: pendingCriticalSchema,
});

export type Character = v.InferOutput<typeof characterSchema>;
export type Spent = v.InferOutput<typeof spentSchema>;
