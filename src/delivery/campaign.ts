import * as v from "valibot";
import { nameSchema } from "../actions/action";
import { gameIdOf } from "./campaign-key";

export const campaignStyleSchema = v.optional(nameSchema);

export const campaignSchema = v.object({
  /** Its key, which names its tabletop: `roll20:1001`. */
  id: v.string(),
  name: v.string(),
  /** The user's choice among its tabletop's styles, for this campaign alone. */
  style: campaignStyleSchema,
  /** Its style was tried here and drew nothing. */
  cameOutEmpty: v.optional(v.boolean()),
  /** The load of the game in which that happened. The game may just have been slow, so the next load tries again. */
  emptyOnPage: v.optional(v.string()),
  /** Once it has been open under two accounts: the one that posts, or null until the user has said. */
  account: v.optional(v.nullable(v.object({ key: v.string(), name: v.string() }))),
});

export type Campaign = v.InferOutput<typeof campaignSchema>;

export function campaignName(id: string, campaigns: Campaign[]): string {
  return campaigns.find((campaign) => campaign.id === id)?.name ?? `campaign ${gameIdOf(id)}`;
}
