// A creature's place in one game: its token, its row in the tracker, and what was last agreed with each.

import * as z from "zod/mini";
import { nameSchema } from "../base/schemas";

const value = z.optional(z.nullable(z.string()));

/** One value at the table. */
const agreementSchema = z.object({
  /** What it was when the table last had nothing but our doing in it. */
  agreed: value,
  /** What we have handed out to be written. */
  sent: value,
  /** What the table would not take. */
  refused: value,
});

/** The row that Dicewire keeps in the tracker for a fight's creature. */
const rowSchema = z.object({
  /** Its name, if the creature has no token. */
  plain: z.optional(nameSchema),
  /** The GM has changed what players see of rows without a token. `sent` is the name on its way. */
  renaming: z.optional(z.object({ sent: z.optional(nameSchema), isRefused: z.optional(z.boolean()) })),
  value: z.optional(agreementSchema),
  /** The tracker had this row before the fight, so it has it afterwards too. */
  existed: z.optional(z.boolean()),
  /** Someone has taken the row out. */
  isMissing: z.optional(z.boolean()),
  /** Whether the token was hidden when its row last followed it. */
  wasHidden: z.optional(z.boolean()),
});

export const tokenLinkSchema = z.object({
  campaign: z.string(),
  actor: z.optional(z.string()),
  token: z.optional(z.string()),
  /** Once the match has been forgotten: the character whose token may still have our markers. */
  markedActor: z.optional(z.string()),
  /** The user's choice of a bar for its hit points; 0 is none. */
  bar: z.optional(z.int()),
  fields: z.record(z.string(), agreementSchema),
  /** The marker that each status without one of its own has been lent. */
  lent: z.record(z.string(), z.string()),
  /** Names the writes that are out. */
  batch: z.optional(z.string()),
  // The rest is what the last reading showed.
  label: z.optional(z.string()),
  /** The `syncFingerprint` at the last comparison. */
  fingerprint: z.optional(z.string()),
  problems: z.array(z.string()),
  choices: z.optional(
    z.array(z.object({ actor: z.string(), token: z.optional(z.string()), label: z.string() })),
  ),
  freeBars: z.optional(z.array(z.int())),
  /** What the table has changed, by field. */
  changed: z.optional(z.object({ text: z.string(), values: z.record(z.string(), z.nullable(z.string())) })),
  /** The change that the user has chosen to leave. */
  left: z.optional(z.string()),
  /** For a token of the GM's: how it was last seen. */
  seen: z.optional(z.object({ name: z.string(), scene: z.string(), hidden: z.optional(z.boolean()) })),
  /** The creature is to take its hit points from the token. */
  adopts: z.optional(z.boolean()),
  row: z.optional(rowSchema),
});

export type Agreement = z.infer<typeof agreementSchema>;
export type TokenLink = z.infer<typeof tokenLinkSchema>;

interface Linked {
  links?: TokenLink[];
}

export const newLink = (campaign: string): TokenLink => ({ campaign, fields: {}, lent: {}, problems: [] });

export const linkIn = ({ links }: Linked, campaign: string | null | undefined): TokenLink | undefined =>
  links?.find((link) => link.campaign === campaign);

export function withLink<One extends Linked>(creature: One, link: TokenLink): One {
  const before = linkIn(creature, link.campaign);
  const { links = [] } = creature;
  return {
    ...creature,
    links: before ? links.map((one) => (one === before ? link : one)) : [...links, link].slice(-10),
  };
}
