import * as z from "zod/mini";
import { limits } from "../../base/limits";
import { nameSchema } from "../../base/schemas";
import { gatheredSchema, statBlockSchema } from "../../creatures/stat-block";
import { idSchema } from "../../delivery/command";
import { changeSchema, memberKeySchema } from "../../fights/changes";
import { demandSchema } from "../../fights/saves";
import { shortText } from "./shared";

/** `id` tells a repeat from a new request, and is that of the card which it may post. */
const ofFight = { id: idSchema, fight: idSchema };
const member = memberKeySchema;

/** What the deck asks for a GM. */
export const fightRequests = {
  newFight: z.object({ id: idSchema }),
  /** From now on "Add to fight" adds to it. */
  chooseFight: z.object({ fight: idSchema }),
  deleteFight: z.object({ fight: idSchema }),
  /** Without `fight` they go to the chosen one, or begin a new one. */
  addToFight: z.object({
    id: idSchema,
    fight: z.optional(idSchema),
    creatures: z
      .array(gatheredSchema)
      .check(z.minLength(1, "The page lists no creatures"), z.maxLength(limits.pageRolls)),
  }),
  correctStatBlock: z.object({ ...ofFight, block: nameSchema, corrected: statBlockSchema }),
  statBlocks: z.object({ fight: idSchema }),
  changeFight: z.object({ ...ofFight, change: changeSchema }),
  /** `tokens` has each creature's, as the GM saw them. */
  rollInitiative: z.object({ ...ofFight, tokens: z.record(member, z.nullable(shortText)) }),
  rollSaves: z.object({
    ...ofFight,
    ...demandSchema.shape,
    members: z.array(member).check(z.minLength(1, "Tick at least one creature")),
    damage: shortText,
    /** Those with Magic Resistance have advantage. */
    isMagic: z.boolean(),
  }),
  rollRecharge: z.object({ ...ofFight, member, name: nameSchema }),
  passTurn: z.object({ ...ofFight, by: z.literal([1, -1]) }),
  announceOrder: z.object(ofFight),
};
