import * as v from "valibot";
import { patternFor } from "../sites/site";

/** What the user turned a host on for. Its permission alone says nothing of that. */
export const hostSchema = v.object({
  pattern: v.pipe(
    v.string(),
    v.check((pattern) => patternFor(pattern) === pattern, "That is not a site's address"),
  ),
  /** `sheet`, or the id of the self-hosted tabletop that was found there. Its other pages may still be sheets. */
  role: v.string(),
});

export type Host = v.InferOutput<typeof hostSchema>;
