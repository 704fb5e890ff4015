import * as z from "zod/mini";
import { limits } from "../base/limits";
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
  /** When it last became the latest game to get a roll. */
  playedAt: z.optional(z.number()),
  /** Once it has been open under two accounts: the one that posts, or null until the user has said. */
  account: z.optional(z.nullable(z.object({ key: z.string(), name: z.string() }))),
});

export type Campaign = z.infer<typeof campaignSchema>;

/** The same list while the user stays in one game, so that most rolls need not store it. */
export function withPlayed(campaigns: Campaign[], id: string | null, now: number): Campaign[] {
  const latest = Math.max(0, ...campaigns.map(({ playedAt = 0 }) => playedAt));
  const own = campaigns.find((campaign) => campaign.id === id);
  return !own || own.playedAt === latest
    ? campaigns
    : campaigns.map((campaign) =>
        campaign === own ? { ...own, playedAt: Math.max(now, latest + 1) } : campaign,
      );
}

/** Makes room for one more. Those that were never played go first, oldest first, and then the least recently played. One with a choice of the user's stays. */
export function withoutStale(campaigns: Campaign[], inUse: Set<string | null>): Campaign[] {
  const stale = campaigns
    .filter(({ id, style, monstersGoTo }) => !inUse.has(id) && !style && !monstersGoTo)
    .toSorted((first, second) => (first.playedAt ?? 0) - (second.playedAt ?? 0))
    .slice(0, Math.max(0, campaigns.length + 1 - limits.campaigns));
  return campaigns.filter((campaign) => !stale.includes(campaign));
}
