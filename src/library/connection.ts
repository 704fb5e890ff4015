import * as v from "valibot";
import { finiteNumber } from "../base/validation";

/** The way to a campaign that the user added by hand. It may hold a secret, so it is never shown or exported. */
export const connectionSchema = v.object({
  campaign: v.string(),
  /** Only its tabletop's own code looks inside. */
  details: v.optional(v.unknown()),
  /** Its tabletop has asked that nothing be sent before then. */
  pausedUntil: v.optional(finiteNumber),
});

export type Connection = v.InferOutput<typeof connectionSchema>;
