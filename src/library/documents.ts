import * as z from "zod/mini";
import { campaignSchema } from "../delivery/campaign";
import { characterSchema } from "../rules/character";
import { effectSchema } from "../rules/effect";
import { ruleSettingsShape } from "../rules/settings";
import { aliasesSchema } from "../statistics/aliases";
import { noAliases } from "../statistics/names";
import { macroSchema } from "../typed/macro";
import { triggerSchema } from "../typed/trigger";
import { hostSchema } from "./host";

export const formatVersion = 2;

export const settingsSchema = z.object({
  /** The chosen campaign; null is automatic. */
  campaign: z.nullable(z.string()),
  audience: z.enum(["everyone", "gm"]),
  style: z.enum(["card", "plain"]),
  ...ruleSettingsShape,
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

/** The small stored values, each under the key of its name. Commands and history have keys of their own. */
export const documentSchemas = {
  settings: storedSettingsSchema,
  campaigns: z.array(campaignSchema),
  /** The most recently rolled comes first. */
  characters: z.array(characterSchema),
  hosts: z.array(hostSchema),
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

export const emptyDocuments: Documents = {
  settings: defaultSettings,
  campaigns: [],
  characters: [],
  hosts: [],
  effects: [],
  macros: [],
  triggers: [],
  aliases: noAliases,
  recentLines: [],
  unseenFailures: 0,
};
