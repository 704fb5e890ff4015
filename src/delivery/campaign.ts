import * as z from "zod/mini";
import { nameSchema } from "../base/schemas";
import { openOrPrivateSchema } from "./audience";

export const campaignStyleSchema = z.optional(nameSchema);

export const campaignSchema = z.object({
  /** Its key, which names its tabletop: `roll20:1001`. */
  id: z.string(),
  name: z.string(),
  /** The user's choice among its tabletop's styles, for this campaign alone. */
  style: campaignStyleSchema,
  /** Its style was tried here and drew nothing. */
  cameOutEmpty: z.optional(z.boolean()),
  /** The load of the game in which that happened. The game may just have been slow, so the next load tries again. */
  emptyOnPage: z.optional(z.string()),
  /** Who sees monsters' rolls, if it can keep no secret. Without this the user is asked each time. */
  monstersGoTo: z.optional(openOrPrivateSchema),
  /** Once it has been open under two accounts: the one that posts, or null until the user has said. */
  account: z.optional(z.nullable(z.object({ key: z.string(), name: z.string() }))),
});

export type Campaign = z.infer<typeof campaignSchema>;
