import * as z from "zod/mini";
import { limits } from "../base/limits";
import { between, boundedText } from "../base/schemas";
import { creatureSchema } from "../creatures/creature";
import { statBlockSchema } from "../creatures/stat-block";
import { idSchema } from "../delivery/command";
import { trackerStateSchema } from "../tokens/board";
import { savesSchema } from "./saves";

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
  .array(z.object({ name: statBlockSchema.shape.name, initiative: z.optional(between(-99, 999)) }))
  .check(z.maxLength(limits.fightPlayers, `A fight holds at most ${limits.fightPlayers} players`));

/** What is true only from its first initiative to its end. */
const runSchema = z.object({
  campaign: z.string(),
  /** The key of the creature whose turn it is. */
  turn: z.optional(z.string()),
  /** The creature that the deck should turn to. The stamp differs each time that there is a reason. */
  focus: z.optional(z.object({ member: z.string(), stamp: z.string() })),
  /** Where the tabletop has no tracker: the deck's own. */
  order: z.optional(trackerStateSchema),
  /** Creatures that come now are reinforcements, and must not take the turn from whoever has it. */
  hasJoiners: z.optional(z.boolean()),
  /** The tracker is still to be opened, or at the end closed. This names the write that is out, or is empty before that. */
  trackerOrder: z.optional(z.string()),
  /** What the tracker had at the end, for an undo: whose turn it was, and the others' rows of an encounter that is deleted. */
  restores: z.optional(
    z.object({
      turn: z.optional(z.string()),
      round: z.optional(z.number()),
      rows: z.array(z.object({ token: z.string(), value: z.number(), takesTurn: z.boolean() })),
    }),
  ),
  isEnding: z.optional(z.boolean()),
});

/** Its creatures are stored with all others. Their site names the fight. */
export const fightSchema = z.object({
  id: idSchema,
  name: boundedText("A fight's name", limits.titleLength).check(z.minLength(1, "A fight needs a name")),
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
  /** The ids of the latest requests, so that a repeat does not act twice. */
  answered: z.optional(z.array(z.string())),
});

/** A fight together with its creatures, in the order in which they were added. */
export const encounterSchema = z.object({ ...fightSchema.shape, members: z.array(creatureSchema) });

export const blocksSchema = z.record(z.string(), statBlockSchema);

export type Encounter = z.infer<typeof encounterSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type Run = z.infer<typeof runSchema>;
export type Fight = z.infer<typeof fightSchema>;
export type Blocks = z.infer<typeof blocksSchema>;
