import * as z from "zod/mini";
import { identityShape } from "../actions/identity-schema";
import { modeSchema } from "../actions/parts";
import { between, nameSchema } from "../base/schemas";
import { formulaSchema, roundsSchema } from "./amounts";
import { clockSchema } from "./clock";
import { healthSchema, shownHealthSchema } from "./health";
import { editions } from "./profile";
import { promptSchema } from "./prompt";
import { tokenLinkSchema } from "./token-link";
import { spentSchema } from "./counter";

/** The user's tick on an effect. One that is off is kept for its amount, or because the sheet would turn it on. */
export const tickSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  amount: z.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: z.optional(nameSchema),
  /** How long the user says that it lasts. With this, it need not be a known effect. */
  /** An ally has cast it, and concentrates on it. */
  isGift: z.optional(z.boolean()),
  rounds: z.optional(roundsSchema),
  clock: z.optional(clockSchema),
  ranOut: z.optional(z.boolean()),
  /** It is once a turn, and a roll has used it. */
  spent: z.optional(z.boolean()),
});

export const deathSavesSchema = z.object({ successes: between(0, 3), failures: between(0, 3) });

const choices = {
  /** The campaign that it is tied to. */
  campaign: z.nullable(z.string()),
  /** Its rules, for where the sheet does not tell. */
  edition: z.optional(z.enum(editions)),
  /** Advantage or disadvantage on all of its d20 rolls. */
  mode: modeSchema,
  effects: z._default(z.array(tickSchema), []),
  /** Its token is synced. */
  isSynced: z.optional(z.boolean()),
  /** The campaigns whose decks show it, since it has rolled there or the user has added it. */
  playsIn: z.optional(z.array(z.string())),
  /** The user has been told which tab to open. */
  hinted: z.optional(z.boolean()),
};

/** A value that is on its way to the token, and how often it has been written. */
const pendingShape = { value: z.number(), at: z.number(), tries: z.optional(z.int()) };

const state = {
  health: z.optional(healthSchema),
  /** The hit points that its site last showed. Only a change of these is news. */
  healthOnSheet: z.optional(shownHealthSchema),
  counters: z.optional(z.array(spentSchema)),
  concentration: z.optional(z.object({ spell: nameSchema, at: z.number() })),
  /** The casts that may still be running, with the slots that they took. */
  casts: z.optional(
    z.array(z.object({ spell: nameSchema, slot: z.optional(z.int()), at: z.number(), isHeld: z.boolean() })),
  ),
  /** While it is at 0 hit points. */
  deathSaves: z.optional(deathSavesSchema),
  /** How often the deck has rolled each row, by its key. */
  timesUsed: z.optional(z.record(z.string(), z.int())),
  /** What was still to be marked on its sheet when the user last dismissed that list. */
  reminded: z.optional(z.string()),
  links: z.optional(z.array(tokenLinkSchema)),
  /** The ids of its latest requests that must not act twice, such as `-7`. */
  answered: z.optional(z.array(z.string())),
  /** The attacks and spells that it has lately made in secret, whose damage would tell of them. */
  secrets: z.optional(
    z.array(z.object({ name: nameSchema, at: z.number(), isRolled: z.optional(z.boolean()) })),
  ),
  /** For a tabletop that shows it as a marker. */
  elevation: z.optional(z.number()),
  pendingElevation: z.optional(z.object(pendingShape)),
  pendingInitiative: z.optional(
    z.object({ ...pendingShape, campaign: z.nullable(z.string()), token: z.optional(z.string()) }),
  ),
};

const inFight = {
  /** Its number among the fight's creatures. */
  place: z.optional(z.int()),
  /** The id of its stat block. One that came from a list of names has none yet. */
  block: z.optional(z.string()),
  /** The hit points of that block, and those that the GM has given it instead. */
  usualHitPoints: z.optional(z.int()),
  ownHitPoints: z.optional(between(1, 99_999)),
  isInLair: z.optional(z.boolean()),
  initiative: z.optional(z.int()),
  /** The markers that the last run left on its token, such as Dead, which the next run takes off. */
  markersLeft: z.optional(tokenLinkSchema.shape.fields),
  /** The GM has removed it. It stays until its row and its markers are off the table. */
  isLeaving: z.optional(z.boolean()),
};

/** One who rolls and may have a token: a character, a companion, or the second of three goblins. */
export const creatureSchema = z.object({
  name: nameSchema,
  /** Missing until a sheet with its name has been seen. */
  site: identityShape.site,
  sheetId: identityShape.sheetId,
  monster: identityShape.monster,
  owner: identityShape.owner,
  copy: identityShape.copy,
  ...choices,
  ...state,
  ...inFight,
  /** Oldest first. */
  prompts: z._default(z.array(promptSchema), []),
});

export type Creature = z.infer<typeof creatureSchema>;
export type Tick = z.infer<typeof tickSchema>;
export type DeathSaves = z.infer<typeof deathSavesSchema>;
