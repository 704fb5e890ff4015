import * as z from "zod/mini";
import { identitySchema } from "../actions/identity-schema";
import { preparedSchema } from "../actions/prepared";
import { tickSchema } from "../creatures/creature";
import { costSchema } from "../creatures/counter";
import { resultSchema } from "../rules/result";
import { lineSchema } from "../typed/line";
import { audienceSchema } from "./audience";

export const idSchema = z.string().check(z.regex(/^[a-z0-9]{8,40}$/));

/** How a tabletop will know that a command has arrived. */
const proofSchema = z.object({
  /** Only that tabletop's own code looks inside. */
  receipt: z.unknown(),
  /** For how long a message that comes late can be told from a later command's. */
  recognised: z.enum(["never", "untilOvertaken", "always"]),
  /** The chat shows one total for each row of the card, instead of one for each part. */
  oneRollPerRow: z.boolean(),
  /** A game that has loaded anew can tell for sure whether it has the message, and looks before it posts. */
  repeatable: z.optional(z.boolean()),
  /** How long it may take, if longer than usual. */
  withinMs: z.optional(z.number()),
});

export const awaitsSchema = z.optional(z.enum(["throw", "target"]));

const handoverSchema = z.object({
  /** The game tab that was given this command. Only its record shows whether Send was pressed. */
  gameTabKey: z.string(),
  /** The load of the page that was given the command. */
  page: z.string(),
  at: z.number(),
  proof: proofSchema,
  /** That tab has confirmed the press. */
  pressed: z.boolean(),
  /** The tabletop will not post it until the player has done this in its tab. */
  awaits: awaitsSchema,
  /** A later command has gone to the same game since. */
  overtaken: z.boolean(),
});

/** The dice that Dicewire threw itself, as sides and face. */
export const throwsSchema = z.array(z.tuple([z.number(), z.number()]));

const hitPartsSchema = z.object({ id: z.string(), parts: z.array(z.string()) });

export const commandSchema = z.object({
  id: idSchema,
  /** Click order. */
  sequence: z.number(),
  action: z.discriminatedUnion("kind", [preparedSchema, lineSchema]),
  audience: audienceSchema,
  /** Fixed as soon as it is known, and changed only by the user. */
  campaign: z.nullable(z.string()),
  /** It was clicked while several games could have had it, so closing one of them settles nothing. */
  needsChoice: z.optional(z.boolean()),
  state: z.enum(["waiting", "held", "sending", "unconfirmed"]),
  clickedAt: z.number(),
  /** The click, or the user's latest "Send". */
  queuedAt: z.number(),
  /** How often the user has asked to send it again. */
  resends: z.int(),
  /** Its rolls set off no triggers. */
  fromTrigger: z.optional(z.boolean()),
  /** A page sent it, perhaps without a click. */
  fromPage: z.optional(z.boolean()),
  /** The ticks that it used up, to be given back if it is never posted. */
  spent: z.optional(z.array(z.object({ who: identitySchema, ticks: z.array(tickSchema) }))),
  /** What was counted for it, which is given back likewise. */
  costs: z.optional(z.array(costSchema)),
  /** The hit that it opened or joined, and the parts that it added. */
  hit: z.optional(hitPartsSchema),
  /** The same for the further lines of its card. */
  moreHits: z.optional(z.array(hitPartsSchema)),
  /** What the user should know of its numbers. */
  warning: z.optional(z.string()),
  handover: z.optional(handoverSchema),
  throws: z.optional(throwsSchema),
  /** Why it is held, when not for its age, or unconfirmed. */
  note: z.optional(z.string()),
});

export const historyEntrySchema = z.object({
  id: idSchema,
  character: z.string(),
  label: z.string(),
  hidden: z.boolean(),
  campaign: z.nullable(z.string()),
  /** `shown` was kept from its game and rolled for the user alone. `rolled` was for "Just me". */
  state: z.enum(["delivered", "copied", "shown", "rolled", "failed", "discarded"]),
  finishedAt: z.number(),
  /** Why it failed, or a hint that came with the delivery. */
  note: z.optional(z.string()),
  /** The note ends with the tabletop's own words, which may quote the chat. */
  quotesTabletop: z.optional(z.boolean()),
  result: z.optional(resultSchema),
  /** For one that no chat shows: its formulas, remarks and fields. */
  text: z.optional(z.string()),
});

export type Command = z.infer<typeof commandSchema>;
export type Handover = z.infer<typeof handoverSchema>;
export type HistoryEntry = z.infer<typeof historyEntrySchema>;
export type State = Command["state"] | HistoryEntry["state"];
export type Proof = z.infer<typeof proofSchema>;
