import * as z from "zod/mini";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";
import { healthSchema } from "../creatures/health";
import { statBlockSchema } from "../creatures/stat-block";
import { usesSchema } from "../creatures/uses";
import { idSchema } from "../delivery/command";
import { fieldSchema, followedSchema, linkSchema } from "../tokens/board";
import { tokenSchema } from "../tokens/reading";
import { savesSchema } from "./saves";

/** A creature's place at a table with a tracker: its token, its row, and what was last agreed with each. */
const seatSchema = z.object({
  token: z.optional(z.object({ ...tokenSchema.shape, scene: z.string() })),
  /** The name of its row, if it has no token. */
  plain: z.optional(nameSchema),
  /** The GM has changed what players see of plain rows, and its row has yet to follow. `sent` is the name on its way. */
  renaming: z.optional(z.object({ sent: z.optional(nameSchema), isRefused: z.optional(z.boolean()) })),
  row: z.optional(fieldSchema),
  /** The tracker had a row for its token before, so that row stays when the fight ends. */
  hadRow: z.optional(z.boolean()),
  /** Someone has taken its row out. */
  isRowMissing: z.optional(z.boolean()),
  /** Its hit points are to be taken from its token. */
  adopts: z.optional(z.boolean()),
  link: linkSchema,
});

/** One creature of a fight. Its conditions are kept with all other creatures'. */
export const memberSchema = z.object({
  name: statBlockSchema.shape.name,
  /** Which of that name it is, counted from 1. */
  copy: between(1, 9999),
  /** Its number among all of the fight's creatures. */
  place: z.int(),
  /** The id of its stat block. One that came from a list of names has none yet. */
  block: z.optional(z.string()),
  health: z.optional(healthSchema),
  /** The hit points that the GM has given it, with which it begins each time. */
  ownHitPoints: z.optional(between(1, 99_999)),
  /** It has the higher counts that its stat block gives for its lair. */
  isInLair: z.optional(z.boolean()),
  uses: z.optional(usesSchema),
  /** What it may roll to recharge in this turn. */
  recharges: z.optional(z.array(nameSchema)),
  initiative: z.optional(z.int()),
  seat: z.optional(seatSchema),
  /** The GM has removed it. It stays until its row and its markers are off the table. */
  isLeaving: z.optional(z.boolean()),
});

/** How the GM likes to run a fight. A new one takes them from the last. */
export const choicesSchema = z.object({
  initiative: z.enum(["each", "kind"]),
  hitPoints: z.enum(["average", "rolled", "token"]),
  writesHealth: z.boolean(),
  /** The bar that shows them, where tokens have bars. */
  bar: between(1, 4),
  writesMarkers: z.boolean(),
  /** The players may read the names of creatures that have no token. */
  showsNames: z.boolean(),
  announcesTurns: z.boolean(),
});

export const usualChoices: Choices = {
  initiative: "each",
  hitPoints: "average",
  writesHealth: false,
  bar: 1,
  writesMarkers: true,
  showsNames: false,
  announcesTurns: false,
};

export const playersSchema = z
  .array(z.object({ name: statBlockSchema.shape.name, initiative: between(-99, 999) }))
  .check(z.maxLength(limits.fightPlayers, `A fight holds at most ${limits.fightPlayers} players`));

/** What is true only from its first initiative to its end. */
const runSchema = z.object({
  campaign: z.string(),
  /** The key of the creature whose turn it is. */
  turn: z.optional(z.string()),
  /** The creature that the deck should turn to. The stamp differs each time that there is a reason. */
  focus: z.optional(z.object({ member: z.string(), stamp: z.string() })),
  /** Where the tabletop has no tracker: the deck's own. */
  order: z.optional(followedSchema),
  /** Creatures that come now are reinforcements, and must not take the turn from whoever has it. */
  hasJoiners: z.optional(z.boolean()),
  /** Names the writes that are out. */
  batch: z.optional(z.string()),
  isEnding: z.optional(z.boolean()),
});

export const fightSchema = z.object({
  id: idSchema,
  name: boundedText("A fight's name", limits.titleLength).check(z.minLength(1, "A fight needs a name")),
  members: z.array(memberSchema),
  players: playersSchema,
  choices: choicesSchema,
  /** Its stat blocks are stored apart. The stamp changes whenever they do. */
  blocks: z.object({ stamp: z.string(), bytes: z.int() }),
  /** When a page last added to it. */
  gatheredAt: z.optional(z.number()),
  /** It has been played, so "Add to fight" begins another until the GM chooses this one again. */
  isOver: z.optional(z.boolean()),
  /** Everyone sees its attacks and their damage. */
  isOpen: z.optional(z.boolean()),
  run: z.optional(runSchema),
  saves: z.optional(savesSchema),
  /** The ids of the latest requests, so that a repeat of `-7` does not wound twice. */
  answered: z.optional(z.array(z.string())),
});

export const blocksSchema = z.record(z.string(), statBlockSchema);

export type Seat = z.infer<typeof seatSchema>;
export type Member = z.infer<typeof memberSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type Run = z.infer<typeof runSchema>;
export type Fight = z.infer<typeof fightSchema>;
export type Blocks = z.infer<typeof blocksSchema>;
