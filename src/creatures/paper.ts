import * as z from "zod/mini";
import { abilities } from "../actions/abilities";
import { limits } from "../base/limits";
import { boundedText, nameSchema } from "../base/schemas";
import { editions } from "./profile";

const within = (what: string, least: number, most: number): z.ZodMiniInt => {
  const message = `${what} is a whole number from ${least} to ${most}`;
  return z.int(message).check(z.gte(least, message), z.lte(most, message));
};

/** What the user has typed of a 5e character that is on paper. */
export const paperSchema = z.object({
  name: nameSchema,
  species: nameSchema,
  edition: z.enum(editions),
  /** The first gives the saves. */
  classes: z
    .array(z.object({ name: nameSchema, level: within("A level", 1, 20), subclass: nameSchema }))
    .check(z.minLength(1), z.maxLength(4)),
  scores: z.partialRecord(z.enum(abilities), within("A score", 1, 30)),
  skills: z.record(nameSchema, z.enum(["proficient", "expert"])),
  armourClass: z.optional(within("An armour class", 1, 99)),
  hitPoints: z.optional(within("The hit point maximum", 1, 999)),
  weapons: boundedText("The list of weapons", limits.fieldLength),
  spells: boundedText("The list of spells", limits.textLength),
  feats: boundedText("The list of feats", limits.fieldLength),
});

export type Paper = z.infer<typeof paperSchema>;
