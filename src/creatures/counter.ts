// Anything that a creature can run out of: spell slots, uses a day, a recharge, legendary actions.

import * as z from "zod/mini";
import { between, nameSchema } from "../base/schemas";

export const counterSchema = z.object({
  name: nameSchema,
  most: between(1, 99),
  /** How many it has in its lair, where that is more. */
  inLair: z.optional(between(1, 99)),
  /** `turn` is at the start of its own. A number is the lowest face of the d6 that recharges it. */
  renews: z.optional(z.union([z.literal("turn"), between(1, 6)])),
  /** For spell slots: their level. */
  level: z.optional(between(1, 10)),
});

/** A creature stores only the counters that it has used. */
export const spentSchema = z.object({
  ...counterSchema.shape,
  used: between(1, 99),
  /** The recharge die may be rolled in this turn. */
  mayRecharge: z.optional(z.boolean()),
  /** The spells that its slots went to, until they are marked on the sheet. */
  spentOn: z.optional(z.array(nameSchema)),
});

/** What one use of an action or a spell takes. */
export const costSchema = z.object({ counter: counterSchema, count: between(1, 99) });

export type Counter = z.infer<typeof counterSchema>;
export type Spent = z.infer<typeof spentSchema>;
export type Cost = z.infer<typeof costSchema>;
