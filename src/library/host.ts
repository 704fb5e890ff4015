import * as z from "zod/mini";
import { patternFor } from "../sites/site";

/** What the user turned a host on for. Its permission alone says nothing of that. */
export const hostSchema = z.object({
  pattern: z
    .string()
    .check(z.refine((pattern) => patternFor(pattern) === pattern, "That is not a site's address")),
  /** `sheet`, or the id of the self-hosted tabletop that the user runs there. Its other pages may still be sheets. */
  role: z.string(),
  /** It has just been turned on, over this tab or else by its address. A game that is open there now counts as the user's. */
  turningOn: z.optional(z.object({ tab: z.optional(z.int()) })),
  /** One of its pages has looked like a game of this tabletop. It gets nothing for that until the user says so. */
  looksLike: z.optional(z.object({ tabletop: z.string(), isDeclined: z.optional(z.boolean()) })),
});

export type Host = z.infer<typeof hostSchema>;
