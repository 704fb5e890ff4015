import * as z from "zod/mini";
import { gameSchema } from "../actions/parts";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";

const place = between(0, limits.sectionLength);

/** A creature's wording, as a page or the clipboard had it. Its rolls are worked out from that at each use. */
export const statBlockSchema = z.object({
  name: nameSchema.check(z.minLength(1, "A creature needs a name")),
  game: gameSchema,
  text: boundedText("A stat block", limits.sectionLength),
  /** For one that the GM has corrected: the text as it came, which may be added again. */
  uncorrected: z.optional(boundedText("A stat block", limits.sectionLength)),
  /** Where its headings and bold titles stand. */
  emphases: z
    .array(z.object({ start: place, end: place, level: z.int() }))
    .check(z.maxLength(limits.pageRolls)),
});

export type StatBlock = z.infer<typeof statBlockSchema>;

/** Creatures on their way into a fight. A list on a page has only names. A count of 0 only supplies a missing block. */
export const gatheredSchema = z.object({
  name: statBlockSchema.shape.name,
  count: z.int().check(z.gte(0)),
  block: z.optional(statBlockSchema),
  /** The id of the one in the bestiary that it is. */
  beast: z.optional(nameSchema),
  /** It is from a page's whole list, and not from its own button. */
  isListed: z.optional(z.boolean()),
});

export type Gathered = z.infer<typeof gatheredSchema>;
