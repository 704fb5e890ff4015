import * as z from "zod/mini";
import { patternFor } from "../sites/site";

/** What the user turned a host on for. Its permission alone says nothing of that. */
export const hostSchema = z.object({
  pattern: z
    .string()
    .check(z.refine((pattern) => patternFor(pattern) === pattern, "That is not a site's address")),
  role: z.literal("sheet"),
});

export type Host = z.infer<typeof hostSchema>;
