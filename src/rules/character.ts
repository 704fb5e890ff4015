import * as v from "valibot";
import { gameSchema, identityShape, nameSchema } from "../actions/action";
import { finiteNumber, wholeNumber } from "../base/validation";
import { clockSchema } from "./clock";
import { formulaSchema, roundsSchema } from "./effect";
import { healthSchema } from "./health";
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
  /** The user's word on how long it lasts. With this, it need not be a known effect. */
  rounds: v.optional(roundsSchema),
  clock: v.optional(clockSchema),
  ranOut: v.optional(v.boolean()),
  /** It is once a turn, and a roll has used it. */
  spent: v.optional(v.boolean()),
});

/** A value that is to reach the token once. */
const errandSchema = v.optional(v.object({ value: finiteNumber, at: finiteNumber }));

/** What the sheet and the popup tell the user until it is dismissed. */
const newsSchema = v.object({
  /** Newer news on the same topic takes its place. */
  topic: v.string(),
  text: v.string(),
  at: finiteNumber,
  /** It offers a concentration save of this difficulty. */
  save: v.optional(wholeNumber),
  /** It offers to end this effect. */
  ends: v.optional(nameSchema),
  /** It offers to keep these characters' tokens in step. */
  party: v.optional(v.array(v.object(identityShape))),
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
  game: gameSchema,
  /** The user's word on its rules, for where the sheet does not tell. */
  edition: v.optional(v.picklist(editions)),
  /** The effect of a spell that it has just cast. */
  offered: v.optional(nameSchema),
  /** The user has been told which tab to open. */
  hinted: v.optional(v.boolean()),
  health: v.optional(healthSchema),
  /** Its token is kept in step. While that is `new`, the token's hit points are overwritten unasked. */
  inStep: v.optional(v.picklist(["new", "on"])),
  errands: v.optional(v.object({ initiative: errandSchema, elevation: errandSchema })),
  /** For a tabletop that shows it as a marker. */
  elevation: v.optional(finiteNumber),
  news: v.optional(v.array(newsSchema)),
});

/** What a roll used up of a character's, to be given back if it is never posted. */
export const spentSchema = v.object({
  ...identityShape,
  effects: v.array(v.string()),
  critical: pendingCriticalSchema,
});

export type Character = v.InferOutput<typeof characterSchema>;
export type News = v.InferOutput<typeof newsSchema>;
export type Spent = v.InferOutput<typeof spentSchema>;
