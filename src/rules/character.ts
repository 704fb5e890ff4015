import * as z from "zod/mini";
import { gameSchema, identityShape, nameSchema } from "../actions/action";
import { clockSchema } from "./clock";
import { formulaSchema, roundsSchema } from "./effect";
import { healthSchema } from "./health";
import { hitSchema, pendingCriticalSchema } from "./hit";
import { editions, profileSchema } from "./profile";

/** The user's word on an effect. One that is off is kept for its amount, or because the sheet would turn it on. */
export const effectStateSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  amount: z.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: z.optional(nameSchema),
  /** The character cast it, and so concentrates on it. */
  cast: z.optional(z.boolean()),
  /** The user's word on how long it lasts. With this, it need not be a known effect. */
  rounds: z.optional(roundsSchema),
  clock: z.optional(clockSchema),
  ranOut: z.optional(z.boolean()),
  /** It is once a turn, and a roll has used it. */
  spent: z.optional(z.boolean()),
});

/** A value that is to reach the token once. */
const errandSchema = z.optional(z.object({ value: z.number(), at: z.number() }));

/** What the sheet and the popup tell the user until it is dismissed. */
const newsSchema = z.object({
  /** Newer news on the same topic takes its place. */
  topic: z.string(),
  text: z.string(),
  at: z.number(),
  /** It offers a concentration save of this difficulty. */
  save: z.optional(z.int()),
  /** It offers to end this effect. */
  ends: z.optional(nameSchema),
  /** It offers to keep these characters' tokens in step. */
  party: z.optional(z.array(z.object(identityShape))),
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
  profile: z.optional(profileSchema),
  game: gameSchema,
  /** The user's word on its rules, for where the sheet does not tell. */
  edition: z.optional(z.enum(editions)),
  /** The effect of a spell that it has just cast. */
  offered: z.optional(nameSchema),
  /** The user has been told which tab to open. */
  hinted: z.optional(z.boolean()),
  health: z.optional(healthSchema),
  /** Its token is kept in step. While that is `new`, the token's hit points are overwritten unasked. */
  inStep: z.optional(z.enum(["new", "on"])),
  errands: z.optional(z.object({ initiative: errandSchema, elevation: errandSchema })),
  /** For a tabletop that shows it as a marker. */
  elevation: z.optional(z.number()),
  news: z.optional(z.array(newsSchema)),
});

/** What a roll used up of a character's, to be given back if it is never posted. */
export const spentSchema = z.object({
  ...identityShape,
  effects: z.array(z.string()),
  critical: pendingCriticalSchema,
});

export type Character = z.infer<typeof characterSchema>;
export type News = z.infer<typeof newsSchema>;
export type Spent = z.infer<typeof spentSchema>;
