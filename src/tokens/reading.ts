import * as z from "zod/mini";
import { limits } from "../base/limits";
import { healthParts, type HealthPart } from "./health-parts";

// What passes between the relay and the script that has a game's tokens and tracker at hand.

const text = z.string().check(z.maxLength(limits.fieldLength));
const list = <Item>(item: z.ZodMiniType<Item>, most: number): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.maxLength(most));

/** A character at the table that the user controls, with one of its tokens if it has any. */
const figureSchema = z.object({
  actor: text,
  token: z.optional(text),
  label: text,
  /** It is the one asked for, by name or by id. Others are only for the user to choose from. */
  fits: z.boolean(),
  /** Where its hit points and its markers are kept. Tokens may share them. */
  healthAt: text,
  markersAt: text,
  /** Only the parts that can be written. Missing while they load. */
  health: z.optional(z.partialRecord(z.enum(healthParts), text)),
  /** The table allows no more hit points than this. */
  ceiling: z.optional(z.number()),
  /** Bars that could show its hit points, if none does. */
  freeBars: z.optional(list(z.int(), 4)),
  /** By tag: the number on it, or an empty text. */
  markers: z.optional(z.record(text, text)),
  initiative: z.optional(z.number()),
  elevation: z.optional(z.number()),
  /** Why a part of it is off. */
  lacks: z.partialRecord(z.enum(["health", "markers", "initiative", "elevation"]), text),
});

export const trackerSchema = z.object({
  /** Differs from one fight to the next, where the tabletop tells them apart. */
  id: text,
  rows: list(
    z.object({
      id: text,
      token: z.optional(text),
      /** Missing for one that players are not meant to know of, and for one that takes no turn. */
      name: z.optional(text),
      /** Its value is the round. */
      counts: z.optional(z.boolean()),
    }),
    limits.trackerRows,
  ),
  current: z.int(),
  round: z.optional(z.number()),
  /** The rows move up, and the first has the turn. */
  rotates: z.optional(z.boolean()),
  sorted: z.optional(z.boolean()),
});

export const readingSchema = z.object({
  /** Why nothing else can be said. */
  trouble: z.optional(text),
  isGm: z.boolean(),
  /** Those that this user may know of and whisper to. */
  names: list(text, limits.tableNames),
  markers: list(z.object({ tag: text, name: text, numbered: z.optional(z.boolean()) }), limits.tableNames),
  /** By the key that was asked for. */
  figures: z.record(text, list(figureSchema, limits.figures)),
  /** The watched tokens that everyone can see. */
  places: list(z.object({ id: text, name: text, at: text }), limits.tableNames),
  /** Why turns cannot be followed. */
  noTurns: z.optional(text),
});

export const reportSchema = z.object({
  reading: readingSchema,
  /** What the reading answers. */
  wanted: z.string(),
  /** Each state of the tracker since the last report, numbered by this page. Null is no fight. */
  trackers: list(z.object({ serial: z.int(), tracker: z.nullable(trackerSchema) }), limits.trackerRows),
  /** Writes are under way, or might still be undone. */
  busy: z.boolean(),
  /** The writes that were carried out before this reading. */
  tried: z.optional(text),
});

export type Figure = z.infer<typeof figureSchema>;
export type Tracker = z.infer<typeof trackerSchema>;
export type Reading = z.infer<typeof readingSchema>;
export type Report = z.infer<typeof reportSchema>;

export interface Sought {
  key: string;
  name: string;
  actor?: string;
  bar?: number;
  /** Without this it is only looked for, and nothing of it is loaded. */
  inStep: boolean;
}

export interface Wanted {
  characters: Sought[];
  /** The names of tokens whose moves set off a trigger. */
  watched: string[];
}

export interface Write {
  actor: string;
  token?: string;
  bar?: number;
  health?: Partial<Record<HealthPart, string>>;
  /** The sheet offers the concentration save, so the table need not. */
  concentrates?: boolean;
  /** Null takes one off. */
  markers?: Record<string, string | null>;
  initiative?: number;
  elevation?: number;
}

export interface Orders {
  wanted: Wanted;
  writes: Write[];
  /** Names these writes in the next report. */
  batch?: string;
}
