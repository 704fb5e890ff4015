import * as v from "valibot";
import { nameSchema } from "../actions/action";
import { limits } from "../base/limits";
import { wholeNumber } from "../base/validation";
import { campaignSchema } from "../delivery/campaign";
import { secretKinds, type SecretKind } from "../delivery/secret-kinds";
import { fileSheetSchema } from "../reading/files/file-sheet";
import { characterSchema } from "../rules/character";
import { effectSchema } from "../rules/effect";
import { ruleSettingsShape } from "../rules/settings";
import { aliasesSchema } from "../statistics/aliases";
import { noAliases } from "../statistics/names";
import { boardSchema } from "../tokens/board";
import { macroSchema } from "../typed/macro-schema";
import { triggerSchema } from "../typed/trigger";
import { connectionSchema } from "./connection";
import { hostSchema } from "./host";

export const formatVersion = 2;

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/** Where the user has put the control on a site: its outer corner, as shares of the window. */
export const placeSchema = v.object({ host: v.pipe(v.string(), v.maxLength(253)), x: share, y: share });

export const settingsSchema = v.object({
  /** The chosen campaign; null is automatic. */
  campaign: v.nullable(v.string()),
  audience: v.picklist(["everyone", "gm"]),
  style: v.picklist(["card", "plain"]),
  ...ruleSettingsShape,
  hideMonsters: v.boolean(),
  secretKinds: v.array(v.picklist(Object.keys(secretKinds) as SecretKind[])),
  /** The hosts on which Shift and Ctrl trade places. */
  swappedKeys: v.array(v.string()),
  controlPlaces: v.array(placeSchema),
  /** The user's own marker for a condition or an effect. An empty one is none. */
  markers: v.pipe(
    v.array(v.object({ tabletop: nameSchema, name: nameSchema, marker: nameSchema })),
    v.maxLength(limits.libraryEntries, `There may be at most ${limits.libraryEntries} markers of your own`),
  ),
  /** What is said in the chat. Only a GM announces rounds and turns. */
  announce: v.array(v.picklist(["rounds", "turns", "endings"])),
});

const defaultSettings: Settings = {
  campaign: null,
  audience: "everyone",
  style: "card",
  criticalRule: "double",
  edition: "2014",
  damageWithAttack: false,
  hideMonsters: true,
  secretKinds: [],
  swappedKeys: [],
  controlPlaces: [],
  markers: [],
  announce: [],
};

/** A setting that did not exist when the data was stored takes its default. The audience and campaign never do. */
const storedSettingsSchema = v.pipe(
  v.required(v.partial(settingsSchema), ["campaign", "audience"]),
  v.transform((stored): Settings => ({ ...defaultSettings, ...stored })),
);

/** The small stored values, each under the key of its name. Commands and history have keys of their own. */
export const documentSchemas = {
  settings: storedSettingsSchema,
  campaigns: v.array(campaignSchema),
  /** The most recently rolled comes first. */
  characters: v.array(characterSchema),
  /** Those that came from files. */
  sheets: v.array(fileSheetSchema),
  hosts: v.array(hostSchema),
  connections: v.array(connectionSchema),
  boards: v.array(boardSchema),
  /** The user's own. */
  effects: v.array(effectSchema),
  macros: v.array(macroSchema),
  triggers: v.array(triggerSchema),
  /** How the statistics group names. */
  aliases: aliasesSchema,
  /** What Up recalls in the command line, newest first. */
  recentLines: v.array(v.string()),
  /** Failures since the popup was last open. */
  unseenFailures: wholeNumber,
};

export type Documents = {
  [Key in keyof typeof documentSchemas]: v.InferOutput<(typeof documentSchemas)[Key]>;
};
export type Place = Omit<v.InferOutput<typeof placeSchema>, "host">;
export type Settings = v.InferOutput<typeof settingsSchema>;

export const emptyDocuments: Documents = {
  settings: defaultSettings,
  campaigns: [],
  characters: [],
  sheets: [],
  hosts: [],
  connections: [],
  boards: [],
  effects: [],
  macros: [],
  triggers: [],
  aliases: noAliases,
  recentLines: [],
  unseenFailures: 0,
};
