import * as v from "valibot";
import { limits } from "../base/limits";
import { shownRollSchema } from "../rules/result";
import { awaitsSchema } from "./command";

const text = v.optional(v.pipe(v.string(), v.maxLength(limits.fieldLength)));

/** What became of a command at its tabletop. */
export const outcomeSchema = v.object({
  state: v.picklist(["delivered", "failed", "empty", "sending"]),
  awaits: awaitsSchema,
  rolls: v.optional(v.array(shownRollSchema)),
  note: text,
  /** The tabletop's own error. */
  said: text,
});

export type Outcome = v.InferOutput<typeof outcomeSchema>;
