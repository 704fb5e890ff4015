import * as z from "zod/mini";
import { clockSchema } from "../creatures/clock";
import { gmSightSchema, tokenSchema } from "./reading";

// What is stored of a game's tokens and tracker.

const value = z.optional(z.nullable(z.string()));

/** One value at the table. */
export const fieldSchema = z.object({
  /** What it was when the table last had nothing but our doing in it. */
  agreed: value,
  /** What we have handed out to be written. */
  sent: value,
  /** What the table would not take. */
  refused: value,
});

/** A creature and its token. */
export const linkSchema = z.object({
  key: z.string(),
  actor: z.optional(z.string()),
  token: z.optional(z.string()),
  /** Once the match has been forgotten: the character whose token may still have our markers. */
  markedActor: z.optional(z.string()),
  /** The user's choice of a bar for its hit points; 0 is none. */
  bar: z.optional(z.int()),
  fields: z.record(z.string(), fieldSchema),
  /** The marker that each status without one of its own has been lent. */
  lent: z.record(z.string(), z.string()),
  /** Names the writes that are out. */
  batch: z.optional(z.string()),
  // The rest is what the last reading showed.
  label: z.optional(z.string()),
  /** The sheet's state that it was compared with. */
  basis: z.optional(z.string()),
  problems: z.array(z.string()),
  choices: z.optional(
    z.array(z.object({ actor: z.string(), token: z.optional(z.string()), label: z.string() })),
  ),
  freeBars: z.optional(z.array(z.int())),
  /** What the table has changed, by field. */
  changed: z.optional(z.object({ text: z.string(), values: z.record(z.string(), z.nullable(z.string())) })),
  /** The change that the user has chosen to leave. */
  left: z.optional(z.string()),
});

/** A tracker, with the turns that have been counted in it. */
export const followedSchema = z.object({
  id: z.string(),
  rows: z.array(
    z.object({
      id: z.string(),
      token: z.optional(z.string()),
      name: z.optional(z.string()),
      plain: z.optional(z.string()),
      counts: z.optional(z.boolean()),
    }),
  ),
  current: z.int(),
  round: z.optional(z.number()),
  sorted: z.optional(z.boolean()),
  closed: z.optional(z.boolean()),
  /** The tracker was open before its rows came, and has been neither sorted nor advanced. So nobody has the turn yet. */
  gathering: z.optional(z.boolean()),
  /** Turns since it was first seen, and the most that this has been. */
  position: z.int(),
  furthest: z.int(),
  /** For a tracker without a round number. */
  rounds: clockSchema,
});

export const boardSchema = z.object({
  campaign: z.string(),
  /** The one page that reports on it, and the last state of the tracker that this page has told. */
  page: z.string(),
  serial: z.int(),
  trouble: z.optional(z.string()),
  names: z.array(z.string()),
  markers: z.array(z.string()),
  places: z.record(z.string(), z.string()),
  isGm: z.optional(z.boolean()),
  tokens: z._default(z.array(tokenSchema), []),
  /** Names the tracker entries that are out. */
  batch: z.optional(z.string()),
  fight: z.optional(followedSchema),
  /** For a GM who has fights. */
  gm: z.optional(gmSightSchema),
  links: z.array(linkSchema),
});

export type Field = z.infer<typeof fieldSchema>;
export type Link = z.infer<typeof linkSchema>;
export type Followed = z.infer<typeof followedSchema>;
export type Board = z.infer<typeof boardSchema>;

export function withLink(board: Board, link: Link): Board {
  return { ...board, links: [...board.links.filter(({ key }) => key !== link.key), link] };
}
