import * as z from "zod/mini";
import { limits } from "../base/limits";
import { nameSchema } from "../base/schemas";
import { chatSchema } from "../chat/record";
import { creatureSchema } from "../creatures/creature";
import { hitSchema } from "../creatures/hit";
import { sheetSchema } from "../creatures/sheet";
import { campaignSchema } from "../delivery/campaign";
import { throwsSchema } from "../delivery/command";
import { secretKinds, type SecretKind } from "../delivery/secret-kinds";
import { beastSchema } from "../fights/bestiary";
import { fightSchema } from "../fights/fight";
import { effectSchema } from "../rules/effect";
import { ruleSettingsShape } from "../rules/settings";
import { aliasesSchema } from "../statistics/aliases";
import { noAliases } from "../statistics/names";
import { boardSchema } from "../tokens/board";
import { macroSchema } from "../typed/macro-schema";
import { triggerSchema } from "../typed/trigger";
import { connectionSchema } from "./connection";
import { hostSchema } from "./host";

export const formatVersion = 4;

const share = z.number().check(z.gte(0), z.lte(1));

/** Where the user has put the control on a site: its outer corner, as shares of the window. */
export const placeSchema = z.object({ host: z.string().check(z.maxLength(253)), x: share, y: share });

export const settingsSchema = z.object({
  /** The chosen campaign; null is automatic. */
  campaign: z.nullable(z.string()),
  audience: z.enum(["everyone", "gm"]),
  style: z.enum(["card", "plain"]),
  ...ruleSettingsShape,
  hideMonsters: z.boolean(),
  secretKinds: z.array(z.enum(Object.keys(secretKinds) as SecretKind[])),
  /** The hosts on which Shift and Ctrl trade places. */
  swappedKeys: z.array(z.string()),
  controlPlaces: z.array(placeSchema),
  /** Games' pages have the Deck button. Its place is among the controls', under the tabletop's id. */
  showsDeck: z.boolean(),
  /** The other sites that show the deck, each with the campaign that it rolls to. */
  siteDecks: z.array(z.object({ pattern: hostSchema.shape.pattern, campaign: z.string() })),
  /** The user's own marker for a condition or an effect. An empty one is none. */
  markers: z
    .array(z.object({ tabletop: nameSchema, name: nameSchema, marker: nameSchema }))
    .check(
      z.maxLength(limits.libraryEntries, `There may be at most ${limits.libraryEntries} markers of your own`),
    ),
  /** A spell that is cast with the site's own button gets a short card. */
  announceCasts: z.boolean(),
  /** What is said in the chat. Only a GM announces rounds and turns. */
  announce: z.array(z.enum(["rounds", "turns", "endings"])),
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
  showsDeck: true,
  siteDecks: [],
  markers: [],
  announceCasts: true,
  announce: [],
};

/** A setting that did not exist when the data was stored takes its default. The audience and campaign never do. */
const storedSettingsSchema = z.pipe(
  z.required(z.partial(settingsSchema), { campaign: true, audience: true }),
  z.transform((stored): Settings => ({ ...defaultSettings, ...stored })),
);

/** The small stored values, each under the key of its name. Commands, history, fights and their creatures have keys of their own. */
export const documentSchemas = {
  settings: storedSettingsSchema,
  /** To what Dicewire reads. `inherited` is from a release that did not ask: rolls go on, and the chat is not read. */
  consent: z.enum(["awaited", "inherited", "given"]),
  campaigns: z.array(campaignSchema),
  /** The most recently rolled comes first. */
  creatures: z.array(creatureSchema),
  sheets: z.array(sheetSchema),
  /** The latest, and those whose damage is still in the queue. Oldest first. */
  hits: z.array(hitSchema),
  hosts: z.array(hostSchema),
  connections: z.array(connectionSchema),
  boards: z.array(boardSchema),
  /** The one that "Add to fight" adds to comes first. */
  fights: z.array(fightSchema),
  bestiary: z.array(beastSchema),
  /** The latest to change comes first. */
  chats: z.array(chatSchema),
  /** The user's own. */
  effects: z.array(effectSchema),
  macros: z.array(macroSchema),
  triggers: z.array(triggerSchema),
  /** How the statistics group names. */
  aliases: aliasesSchema,
  /** What Up recalls in the command line, newest first. */
  recentLines: z.array(z.string()),
  /** What the latest typed lines did besides posting, so that a repeat gets the same answer. */
  answered: z.array(
    z.object({ id: z.string(), ids: z._default(z.array(z.string()), []), news: z.optional(z.string()) }),
  ),
  /** The latest whisper to several readers, so that sending it again after a failure reaches only those who lack it. */
  lastWhisper: z.object({
    at: z.number(),
    copies: z.array(z.object({ id: z.string(), content: z.string() })),
    throws: throwsSchema,
  }),
  /** Failures since the popup was last open. */
  unseenFailures: z.int(),
};

export type Documents = {
  [Key in keyof typeof documentSchemas]: z.infer<(typeof documentSchemas)[Key]>;
};
export type Consent = Documents["consent"];
export type Place = Omit<z.infer<typeof placeSchema>, "host">;
export type Settings = z.infer<typeof settingsSchema>;

export const emptyDocuments: Documents = {
  settings: defaultSettings,
  consent: "inherited",
  campaigns: [],
  creatures: [],
  hits: [],
  sheets: [],
  hosts: [],
  connections: [],
  boards: [],
  fights: [],
  bestiary: [],
  chats: [],
  effects: [],
  macros: [],
  triggers: [],
  aliases: noAliases,
  recentLines: [],
  answered: [],
  lastWhisper: { at: 0, copies: [], throws: [] },
  unseenFailures: 0,
};
