import * as z from "zod/mini";
import { limits } from "../base/limits";
import { cardSchema } from "../chat/card";
import { healthParts, type HealthPart } from "./health-parts";

// What passes between the relay and the script that has a game's tokens and tracker at hand.

const text = z.string().check(z.maxLength(limits.fieldLength));
const list = <Item>(item: z.ZodMiniType<Item>, most: number): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.maxLength(most));

/** A character at the table that the user controls and that may be the one sought, with one of its tokens if it has any. */
const candidateSchema = z.object({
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
  /** Its maximum can only be raised or lowered for a while, as Aid does it. */
  maxIsTemporary: z.optional(z.boolean()),
  elevation: z.optional(z.number()),
  /** Why a part of it is off. */
  lacks: z.partialRecord(z.enum(["health", "markers", "elevation"]), text),
});

/** A token that the user controls on the page in view. */
export const tokenSchema = z.object({
  id: text,
  name: text,
  /** The character that it represents, and that one's name. */
  actor: z.optional(text),
  actorName: z.optional(text),
  /** The players cannot see it. */
  hidden: z.optional(z.boolean()),
  isPlayers: z.optional(z.boolean()),
  /** The players see it, and not what it is called. */
  isNameHidden: z.optional(z.boolean()),
});

/** What only a GM's fight needs. */
export const gmSightSchema = z.object({
  /** The page or the scene in view. */
  scene: text,
  selected: list(text, limits.trackerRows),
  /** All of the tracker, begun or not. A row has a token or else a name of its own. */
  rows: list(
    z.object({
      token: z.optional(text),
      plain: z.optional(text),
      value: z.optional(z.number()),
      /** Where the tracker can hide a row. */
      hidden: z.optional(z.boolean()),
      /** Whether the row's token is hidden, where the two can differ. */
      isTokenHidden: z.optional(z.boolean()),
    }),
    limits.trackerRows,
  ),
  /** The tracker takes no row without a token, as in pf2e. */
  needsTokens: z.optional(z.boolean()),
  /** Dicewire made this encounter, and so ends it. */
  isOurs: z.optional(z.boolean()),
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
      /** For the GM: the name of a row that has no token, even a hidden one. */
      plain: z.optional(text),
      /** Its value is the round. */
      counts: z.optional(z.boolean()),
      /** It has the highest initiative. */
      leads: z.optional(z.boolean()),
    }),
    limits.trackerRows,
  ),
  current: z.int(),
  round: z.optional(z.number()),
  /** The rows move up, and the first has the turn. */
  rotates: z.optional(z.boolean()),
  sorted: z.optional(z.boolean()),
  /** The GM has put it away with its rows still in it. */
  closed: z.optional(z.boolean()),
});

export const readingSchema = z.object({
  /** Why nothing else can be said. */
  trouble: z.optional(text),
  isGm: z.boolean(),
  /** Those that this user may know of and whisper to. */
  names: list(text, limits.tableNames),
  markers: list(
    z.object({ tag: text, name: text, numbered: z.optional(z.boolean()), least: z.optional(z.int()) }),
    limits.tableNames,
  ),
  /** By the key that was asked for. */
  candidates: z.record(text, list(candidateSchema, limits.candidates)),
  tokens: list(tokenSchema, limits.trackerRows),
  /** The tracker's value for each of those that is in it. */
  initiatives: z.record(text, z.number()),
  /** Why no initiative can be entered. */
  noTracker: z.optional(text),
  /** The watched tokens that everyone can see. */
  places: list(z.object({ id: text, name: text, at: text }), limits.tableNames),
  /** Why turns cannot be followed. */
  noTurns: z.optional(text),
  gm: z.optional(gmSightSchema),
});

export const reportSchema = z.object({
  reading: readingSchema,
  /** Oldest first. */
  cards: list(cardSchema, limits.cardsRead),
  /** What the reading answers. */
  wanted: z.string(),
  /** Each state of the tracker since the last report, numbered by this page. Null is no fight. */
  trackers: list(z.object({ serial: z.int(), tracker: z.nullable(trackerSchema) }), limits.trackerRows),
  /** Writes are under way, or might still be undone. */
  busy: z.boolean(),
  /** The writes that were carried out before this reading. */
  tried: z.optional(text),
});

export type Candidate = z.infer<typeof candidateSchema>;
export type Token = z.infer<typeof tokenSchema>;
export type Tracker = z.infer<typeof trackerSchema>;
export type Reading = z.infer<typeof readingSchema>;
export type GmSight = z.infer<typeof gmSightSchema>;
export type Report = z.infer<typeof reportSchema>;

export interface Sought {
  key: string;
  name: string;
  actor?: string;
  bar?: number;
  /** Without this it is only looked for, and nothing of it is loaded. */
  isSynced: boolean;
}

export interface Wanted {
  characters: Sought[];
  /** The names of tokens whose moves set off a trigger. */
  watched: string[];
  /** The user has fights. These tokens are in the one that is running, and each is a candidate under its `pieceKey`. */
  fight?: { tokens: string[]; bar: number };
  /** The user has agreed to that. */
  readsChat?: boolean;
  /** The user is a GM with a use for others' rolls. Otherwise only the table's announcements are read. */
  readsRolls?: boolean;
}

export interface Write {
  actor: string;
  token?: string;
  /** Write to the token, never to its shared actor. */
  tokenOnly?: boolean;
  bar?: number;
  health?: Partial<Record<HealthPart, string>>;
  /** The sheet offers the concentration save, so the table need not. */
  concentrates?: boolean;
  /** Null takes one off. */
  markers?: Record<string, string | null>;
  elevation?: number;
}

export interface TrackerEntry {
  token: string;
  total: number;
}

/** A row of a GM's fight. Null takes it out. */
export interface RowChange {
  token?: string;
  plain?: string;
  value: number | null;
  /** Where the tracker can hide a row. */
  hidden?: boolean;
  /** The row is to get the turn. */
  takesTurn?: boolean;
  /** The plain row is to have this name. */
  renamed?: string;
}

export interface RowOrders {
  changes: RowChange[];
  /** Someone has the turn, so no new row may go before theirs. */
  keepsTurn: boolean;
  /** Opens the tracker or begins its encounter, or ends an encounter that Dicewire made. */
  afterwards?: "begin" | "end";
  /** For an encounter that is made again. */
  round?: number;
}

export interface Orders {
  rows?: RowOrders;
  wanted: Wanted;
  writes: Write[];
  /** They go into the tracker together. */
  entries: TrackerEntry[];
  /** Names these writes in the next report. */
  batch?: string;
}
