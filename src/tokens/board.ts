import * as z from "zod/mini";
import { clockSchema } from "../creatures/clock";
import { gmSightSchema, tokenSchema } from "./reading";

// What is stored of a game's tokens and tracker.

/** A tracker, with the turns that have been counted in it. */
export const trackerStateSchema = z.object({
  id: z.string(),
  rows: z.array(
    z.object({
      id: z.string(),
      token: z.optional(z.string()),
      name: z.optional(z.string()),
      plain: z.optional(z.string()),
      counts: z.optional(z.boolean()),
      leads: z.optional(z.boolean()),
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
  tracker: z.optional(trackerStateSchema),
  /** For a GM who has fights. */
  gm: z.optional(gmSightSchema),
});

export type TrackerState = z.infer<typeof trackerStateSchema>;
export type Board = z.infer<typeof boardSchema>;
