import * as z from "zod/mini";
import { limits } from "../base/limits";
import { shownRollSchema } from "../rules/result";
import { awaitsSchema } from "./command";

const text = z.optional(z.string().check(z.maxLength(limits.fieldLength)));

/** What became of a command at its tabletop. */
export const outcomeSchema = z.object({
  state: z.enum(["delivered", "failed", "empty", "sending"]),
  awaits: awaitsSchema,
  rolls: z.optional(z.array(shownRollSchema)),
  note: text,
  /** The tabletop's own error. */
  said: text,
});

export type Outcome = z.infer<typeof outcomeSchema>;
