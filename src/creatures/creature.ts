import * as z from "zod/mini";
import { identityShape } from "../actions/identity-schema";
import { modeSchema } from "../actions/parts";
import { nameSchema } from "../base/schemas";
import { formulaSchema, roundsSchema } from "./amounts";
import { clockSchema } from "./clock";
import { healthSchema } from "./health";
import { editions } from "./profile";
import { promptSchema } from "./prompt";

/** The user's tick on an effect. One that is off is kept for its amount, or because the sheet would turn it on. */
export const tickSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  amount: z.optional(formulaSchema),
  /** The one skill that it is for, once it has touched one. */
  skill: z.optional(nameSchema),
  /** The creature cast it, and so concentrates on it. */
  cast: z.optional(z.boolean()),
  /** How long the user says that it lasts. With this, it need not be a known effect. */
  rounds: z.optional(roundsSchema),
  clock: z.optional(clockSchema),
  ranOut: z.optional(z.boolean()),
  /** It is once a turn, and a roll has used it. */
  spent: z.optional(z.boolean()),
});

const choices = {
  /** The campaign that it is tied to. */
  campaign: z.nullable(z.string()),
  /** Its rules, for where the sheet does not tell. */
  edition: z.optional(z.enum(editions)),
  /** Advantage or disadvantage on all of its d20 rolls. */
  mode: modeSchema,
  effects: z._default(z.array(tickSchema), []),
  /** Its token is kept in step. Stored data may have `new` for a token that was never compared. */
  inStep: z.optional(
    z.pipe(
      z.enum(["new", "on"]),
      z.transform(() => "on" as const),
    ),
  ),
  /** The campaigns whose decks show it, since it has rolled there or the user has added it. */
  playsIn: z.optional(z.array(z.string())),
  /** The user has been told which tab to open. */
  hinted: z.optional(z.boolean()),
};

/** A value that is on its way to the token, and how often it has been written. */
const pendingShape = { value: z.number(), at: z.number(), tries: z.optional(z.int()) };

const condition = {
  health: z.optional(healthSchema),
  slotsUsed: z.optional(z.record(z.string(), z.int())),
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
  ...condition,
  /** Oldest first. */
  prompts: z._default(z.array(promptSchema), []),
});

export type Creature = z.infer<typeof creatureSchema>;
export type Tick = z.infer<typeof tickSchema>;
