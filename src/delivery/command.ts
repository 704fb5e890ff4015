import * as v from "valibot";
import { actionSchema } from "../actions/action";
import { finiteNumber, wholeNumber } from "../base/validation";
import { spentSchema } from "../rules/character";
import { resultSchema } from "../rules/result";
import { lineSchema } from "../typed/line";

export const idSchema = v.pipe(v.string(), v.regex(/^[a-z0-9]{8,40}$/));

/** How a tabletop will know that a command has arrived. */
const proofSchema = v.object({
  /** Only that tabletop's own code looks inside. */
  receipt: v.unknown(),
  /** For how long a message that comes late can be told from a later command's. */
  recognised: v.picklist(["never", "untilOvertaken", "always"]),
  /** The chat shows one total for each row of the card, instead of one for each part. */
  oneRollPerRow: v.boolean(),
  /** A game that has loaded anew can tell for sure whether it has the message, and looks before it posts. */
  repeatable: v.optional(v.boolean()),
  /** How long it may take, if longer than usual. */
  withinMs: v.optional(finiteNumber),
});

export const awaitsSchema = v.optional(v.picklist(["throw", "target"]));

const handoverSchema = v.object({
  /** The tab, and the ledger in it, that alone can say whether Send was pressed. */
  holder: v.string(),
  /** The load of the page that was given the command. */
  page: v.string(),
  at: finiteNumber,
  proof: proofSchema,
  /** The holder has confirmed the press. */
  pressed: v.boolean(),
  /** The tabletop will not post it until the player has done this in its tab. */
  awaits: awaitsSchema,
  /** A later command has gone to the same game since. */
  overtaken: v.boolean(),
});

export const commandSchema = v.object({
  id: idSchema,
  /** Click order. */
  sequence: finiteNumber,
  action: v.variant("kind", [actionSchema, lineSchema]),
  hidden: v.boolean(),
  /** Fixed as soon as it is known, and changed only by the user. */
  campaign: v.nullable(v.string()),
  state: v.picklist(["waiting", "held", "sending", "unconfirmed"]),
  clickedAt: finiteNumber,
  /** The click, or the user's latest "Send". */
  queuedAt: finiteNumber,
  /** How often the user has asked to send it again. */
  resends: wholeNumber,
  /** Its rolls set off no triggers. */
  fromTrigger: v.optional(v.boolean()),
  /** A page sent it, perhaps without a click. */
  fromPage: v.optional(v.boolean()),
  spent: v.optional(v.array(spentSchema)),
  /** What the user should know of its numbers. */
  warning: v.optional(v.string()),
  handover: v.optional(handoverSchema),
  /** The dice that Dicewire threw for it, as sides and face. */
  throws: v.optional(v.array(v.strictTuple([finiteNumber, finiteNumber]))),
  /** Why it is held, when not for its age, or unconfirmed. */
  note: v.optional(v.string()),
});

export const historyEntrySchema = v.object({
  id: idSchema,
  character: v.string(),
  label: v.string(),
  hidden: v.boolean(),
  campaign: v.nullable(v.string()),
  state: v.picklist(["delivered", "copied", "failed", "discarded"]),
  finishedAt: finiteNumber,
  /** Why it failed, or a hint that came with the delivery. */
  note: v.optional(v.string()),
  /** The note ends with the tabletop's own words, which may quote the chat. */
  quotesTabletop: v.optional(v.boolean()),
  result: v.optional(resultSchema),
});

export type Command = v.InferOutput<typeof commandSchema>;
export type Handover = v.InferOutput<typeof handoverSchema>;
export type HistoryEntry = v.InferOutput<typeof historyEntrySchema>;
export type State = Command["state"] | HistoryEntry["state"];
export type Proof = v.InferOutput<typeof proofSchema>;
