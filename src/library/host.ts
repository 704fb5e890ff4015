import * as z from "zod/mini";
import { patternFor } from "../sites/site";

/** What the user turned a host on for. Its permission alone says nothing of that. */
export const hostSchema = z.object({
  pattern: z
    .string()
    .check(z.refine((pattern) => patternFor(pattern) === pattern, "That is not a site's address")),
  /** `sheet`, or the id of the self-hosted tabletop that was found there. Its other pages may still be sheets. */
  role: z.string(),
});

export type Host = z.infer<typeof hostSchema>;
