import * as z from "zod/mini";

/** The way to a campaign that the user added by hand. It may hold a secret, so it is never shown or exported. */
export const connectionSchema = z.object({
  campaign: z.string(),
  /** Only its tabletop's own code looks inside. */
  details: z.optional(z.unknown()),
  /** Its tabletop has asked that nothing be sent before then. */
  pausedUntil: z.optional(z.number()),
});

export type Connection = z.infer<typeof connectionSchema>;
