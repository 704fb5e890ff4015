import * as v from "valibot";
import { finiteNumber, wholeNumber } from "../base/validation";
import { clockSchema } from "../rules/clock";

// What is stored of a game's tokens and tracker.

const value = v.optional(v.nullable(v.string()));

/** One value at the table. */
const fieldSchema = v.object({
  /** What it was when the table last had nothing but our doing in it. */
  agreed: value,
  /** What we have handed out to be written. */
  sent: value,
  /** What the table would not take. */
  refused: value,
});

/** A character and its figure at the table. */
const linkSchema = v.object({
  key: v.string(),
  actor: v.optional(v.string()),
  token: v.optional(v.string()),
  /** The user's choice of a bar for its hit points; 0 is none. */
  bar: v.optional(wholeNumber),
  fields: v.record(v.string(), fieldSchema),
  /** The marker that each status without one of its own has been lent. */
  lent: v.record(v.string(), v.string()),
  /** The writes that are out, and the errands among them with how often each was tried. */
  batch: v.optional(v.string()),
  tries: v.record(v.string(), wholeNumber),
  // The rest is what the last reading showed.
  label: v.optional(v.string()),
  /** The sheet's state that it was compared with. */
  basis: v.optional(v.string()),
  problems: v.array(v.string()),
  choices: v.optional(
    v.array(v.object({ actor: v.string(), token: v.optional(v.string()), label: v.string() })),
  ),
  freeBars: v.optional(v.array(wholeNumber)),
  /** What the table has changed, by field. */
  changed: v.optional(v.object({ text: v.string(), values: v.record(v.string(), v.nullable(v.string())) })),
  /** The change that the user has chosen to leave. */
  left: v.optional(v.string()),
});

const fightSchema = v.object({
  id: v.string(),
  rows: v.array(
    v.object({
      id: v.string(),
      token: v.optional(v.string()),
      name: v.optional(v.string()),
      counts: v.optional(v.boolean()),
    }),
  ),
  current: wholeNumber,
  round: v.optional(finiteNumber),
  sorted: v.optional(v.boolean()),
  /** Turns since it was first seen, and the most that this has been. */
  position: wholeNumber,
  furthest: wholeNumber,
  /** For a tracker without a round number. */
  rounds: clockSchema,
});

export const boardSchema = v.object({
  campaign: v.string(),
  /** The one page that reports on it, and the last state of the tracker that this page has told. */
  page: v.string(),
  serial: wholeNumber,
  trouble: v.optional(v.string()),
  names: v.array(v.string()),
  markers: v.array(v.string()),
  places: v.record(v.string(), v.string()),
  fight: v.optional(fightSchema),
  links: v.array(linkSchema),
});

export type Field = v.InferOutput<typeof fieldSchema>;
export type Link = v.InferOutput<typeof linkSchema>;
export type Fight = v.InferOutput<typeof fightSchema>;
export type Board = v.InferOutput<typeof boardSchema>;
