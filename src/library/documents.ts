import * as z from "zod/mini";
import { nameSchema } from "../actions/action";
import { criticalRules } from "../rules/critical";
import { effectSchema, formulaSchema } from "../rules/effect";
import { hitSchema, pendingCriticalSchema } from "../rules/hit";
import { editions } from "../rules/presets";
import { aliasesSchema } from "../statistics/aliases";
import { noAliases } from "../statistics/names";
import { macroSchema } from "../typed/macro";
import { triggerSchema } from "../typed/trigger";

export const formatVersion = 1;

export const settingsSchema = z.object({
  /** The chosen campaign; null is automatic. */
  campaign: z.nullable(z.string()),
  audience: z.enum(["everyone", "gm"]),
  style: z.enum(["card", "plain"]),
  criticalRule: z.enum(criticalRules),
  /** The rules that the presets follow. */
  edition: z.enum(editions),
  damageWithAttack: z.boolean(),
  hideMonsters: z.boolean(),
  /** The hosts on which Shift and Ctrl trade places. */
  swappedKeys: z.array(z.string()),
});

const defaultSettings: Settings = {
  campaign: null,
  audience: "everyone",
  style: "card",
  criticalRule: "double",
  edition: "2014",
  damageWithAttack: false,
  hideMonsters: true,
  swappedKeys: [],
};

/** A setting that did not exist when the data was stored takes its default. The audience and campaign never do. */
const storedSettingsSchema = z.pipe(
  z.required(z.partial(settingsSchema), { campaign: true, audience: true }),
  z.transform((stored): Settings => ({ ...defaultSettings, ...stored })),
);

export const campaignStyleSchema = z.optional(z.enum(["card", "fifthEdition", "plain"]));

const campaignSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The user's choice for this campaign alone. */
  style: campaignStyleSchema,
  /** A 5e template was tried here and drew nothing. */
  cameOutEmpty: z.optional(z.boolean()),
  /** The load of the game in which that happened. The templates may just have been late, so the next load tries again. */
  emptyOnPage: z.optional(z.string()),
  /** Once it has been open under two accounts: the one that posts, or null until the user has said. */
  account: z.optional(z.nullable(z.object({ key: z.string(), name: z.string() }))),
});

/** An effect that is off is kept for the sake of its amount. */
export const effectStateSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  amount: z.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: z.optional(nameSchema),
});

const characterSchema = z.object({
  name: nameSchema,
  /** The campaign this character is tied to. */
  campaign: z.nullable(z.string()),
  effects: z._default(z.array(effectStateSchema), []),
  critical: pendingCriticalSchema,
  hit: z.optional(hitSchema),
});

/** The small stored values, each under the key of its name. Commands and history have keys of their own. */
export const documentSchemas = {
  settings: storedSettingsSchema,
  campaigns: z.array(campaignSchema),
  /** The most recently rolled comes first. */
  characters: z.array(characterSchema),
  /** The user's own. */
  effects: z.array(effectSchema),
  macros: z.array(macroSchema),
  triggers: z.array(triggerSchema),
  /** How the statistics group names. */
  aliases: aliasesSchema,
  /** What Up recalls in the command line, newest first. */
  recentLines: z.array(z.string()),
  /** Failures since the popup was last open. */
  unseenFailures: z.int(),
};

export type Documents = { [Key in keyof typeof documentSchemas]: z.infer<(typeof documentSchemas)[Key]> };
export type Settings = z.infer<typeof settingsSchema>;
export type Campaign = z.infer<typeof campaignSchema>;
export type Character = z.infer<typeof characterSchema>;

export const emptyDocuments: Documents = {
  settings: defaultSettings,
  campaigns: [],
  characters: [],
  effects: [],
  macros: [],
  triggers: [],
  aliases: noAliases,
  recentLines: [],
  unseenFailures: 0,
};
