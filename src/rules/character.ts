import * as z from "zod/mini";
import { identityShape, nameSchema } from "../actions/action";
import { formulaSchema } from "./effect";
import { hitSchema, pendingCriticalSchema } from "./hit";

/** An effect that is off is kept for the sake of its amount. */
export const effectStateSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  amount: z.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: z.optional(nameSchema),
});

export const characterSchema = z.object({
  name: nameSchema,
  /** Missing until a sheet with its name has been seen. */
  site: identityShape.site,
  sheetId: identityShape.sheetId,
  /** The campaign this character is tied to. */
  campaign: z.nullable(z.string()),
  effects: z._default(z.array(effectStateSchema), []),
  critical: pendingCriticalSchema,
  hit: z.optional(hitSchema),
});

/** What a roll used up of a character's, to be given back if it is never posted. */
export const spentSchema = z.object({
  ...identityShape,
  effects: z.array(z.string()),
  critical: pendingCriticalSchema,
});

export type Character = z.infer<typeof characterSchema>;
export type Spent = z.infer<typeof spentSchema>;
