import * as v from "valibot";
import { limits } from "../base/limits";
import { finiteNumber, wholeNumber } from "../base/validation";
import { healthParts, type HealthPart } from "./health-parts";

// What passes between the relay and the script that has a game's tokens and tracker at hand.

const text = v.pipe(v.string(), v.maxLength(limits.fieldLength));
const list = <Item extends v.GenericSchema>(
  item: Item,
  most: number,
): v.GenericSchema<v.InferOutput<Item>[]> => v.pipe(v.array(item), v.maxLength(most));

/** A character at the table that the user controls, with one of its tokens if it has any. */
const figureSchema = v.object({
  actor: text,
  token: v.optional(text),
  label: text,
  /** It is the one asked for, by name or by id. Others are only for the user to choose from. */
  fits: v.boolean(),
  /** Where its hit points and its markers are kept. Tokens may share them. */
  healthAt: text,
  markersAt: text,
  /** Only the parts that can be written. Missing while they load. */
  health: v.optional(v.record(v.picklist(healthParts), text)),
  /** The table allows no more hit points than this. */
  ceiling: v.optional(finiteNumber),
  /** Bars that could show its hit points, if none does. */
  freeBars: v.optional(list(wholeNumber, 4)),
  /** By tag: the number on it, or an empty text. */
  markers: v.optional(v.record(text, text)),
  initiative: v.optional(finiteNumber),
  elevation: v.optional(finiteNumber),
  /** Why a part of it is off. */
  lacks: v.record(v.picklist(["health", "markers", "initiative", "elevation"]), text),
});

export const trackerSchema = v.object({
  /** Differs from one fight to the next, where the tabletop tells them apart. */
  id: text,
  rows: list(
    v.object({
      id: text,
      token: v.optional(text),
      /** Missing for one that players are not meant to know of, and for one that takes no turn. */
      name: v.optional(text),
      /** Its value is the round. */
      counts: v.optional(v.boolean()),
    }),
    limits.trackerRows,
  ),
  current: wholeNumber,
  round: v.optional(finiteNumber),
  /** The rows move up, and the first has the turn. */
  rotates: v.optional(v.boolean()),
  sorted: v.optional(v.boolean()),
});

export const readingSchema = v.object({
  /** Why nothing else can be said. */
  trouble: v.optional(text),
  isGm: v.boolean(),
  /** Those that this user may know of and whisper to. */
  names: list(text, limits.tableNames),
  markers: list(v.object({ tag: text, name: text, numbered: v.optional(v.boolean()) }), limits.tableNames),
  /** By the key that was asked for. */
  figures: v.record(text, list(figureSchema, limits.figures)),
  /** The watched tokens that everyone can see. */
  places: list(v.object({ id: text, name: text, at: text }), limits.tableNames),
  /** Why turns cannot be followed. */
  noTurns: v.optional(text),
});

export const reportSchema = v.object({
  reading: readingSchema,
  /** What the reading answers. */
  wanted: v.string(),
  /** Each state of the tracker since the last report, numbered by this page. Null is no fight. */
  trackers: list(v.object({ serial: wholeNumber, tracker: v.nullable(trackerSchema) }), limits.trackerRows),
  /** Writes are under way, or might still be undone. */
  busy: v.boolean(),
  /** The writes that were carried out before this reading. */
  tried: v.optional(text),
});

export type Figure = v.InferOutput<typeof figureSchema>;
export type Tracker = v.InferOutput<typeof trackerSchema>;
export type Reading = v.InferOutput<typeof readingSchema>;
export type Report = v.InferOutput<typeof reportSchema>;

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
