import * as v from "valibot";
import { boundedText, nameSchema } from "../actions/action";
import { limits } from "../base/limits";

/** A piece of the message, or one button. Without readers it is for everyone. */
const passageSchema = v.object({
  text: boundedText("The text", limits.textLength),
  readers: v.optional(v.array(nameSchema)),
  /** Its readers are told that it is an aside. */
  told: v.optional(v.boolean()),
});

const passagesSchema = v.pipe(
  v.array(passageSchema),
  v.maxLength(limits.whisperParts, `A whisper has at most ${limits.whisperParts} asides or buttons`),
);

/** A whisper to several readers, whether typed as a line or filled in as a form. */
export const whisperSchema = v.object({
  readers: v.array(nameSchema),
  speaker: v.optional(nameSchema),
  title: v.optional(nameSchema),
  passages: passagesSchema,
  buttons: passagesSchema,
});

export type Whisper = v.InferOutput<typeof whisperSchema>;
export type Passage = v.InferOutput<typeof passageSchema>;
