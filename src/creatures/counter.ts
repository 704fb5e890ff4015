// Anything that a creature can run out of: spell slots, uses a day, a recharge, legendary actions, hit dice, arrows.

import * as z from "zod/mini";
import { between, nameSchema } from "../base/schemas";

export const counterSchema = z.object({
  name: nameSchema,
  most: between(1, 999),
  /** How many it has in its lair, where that is more. */
  inLair: z.optional(between(1, 99)),
  /** `turn` is at the start of its own. A number is the lowest face of the d6 that recharges it. Unsaid, it is a long rest. */
  renews: z.optional(z.union([z.enum(["turn", "short", "long", "never"]), between(1, 6)])),
  /** For spell slots: their level. */
  level: z.optional(between(1, 10)),
  /** The sheet counts it too, as it does slots. `used` is then how many fewer are left here than there. */
  isOnSheet: z.optional(z.boolean()),
  /** The user has made it, so it is stored while nothing is used. */
  isUsers: z.optional(z.boolean()),
});

/** A creature stores only the counters that it has used. */
export const spentSchema = z.object({
  ...counterSchema.shape,
  used: between(-999, 999),
  /** The recharge die may be rolled in this turn. */
  mayRecharge: z.optional(z.boolean()),
  /** The spells that its slots went to, until they are marked on the sheet. */
  spentOn: z.optional(z.array(nameSchema)),
  /** When the last of those was cast. */
  spentAt: z.optional(z.number()),
  /** The ids of casts on the sheet itself whose slots it has yet to show as gone. Those are none of ours. */
  sheetCasts: z.optional(z.array(z.string())),
  /** A rest here has given some back, and the sheet has yet to follow. */
  wasRested: z.optional(z.boolean()),
  /** For slots of a warlock's level: how many the last short rest left spent, which are therefore another class's. */
  notPact: z.optional(between(1, 999)),
  /** For one that the sheet does not show: how many were used when the user last said that they had marked it. */
  marked: z.optional(z.int()),
});

/** What one use of an action or a spell takes. */
export const costSchema = z.object({ counter: counterSchema, count: between(1, 99) });

export type Counter = z.infer<typeof counterSchema>;
export type Spent = z.infer<typeof spentSchema>;
export type Cost = z.infer<typeof costSchema>;
