import * as z from "zod/mini";
import { limits } from "../base/limits";
import { boundedText, nameSchema } from "../base/schemas";

/** A piece of the message, or one button. Without readers it is for everyone. */
const passageSchema = z.object({
  text: boundedText("The text", limits.textLength),
  readers: z.optional(z.array(nameSchema)),
  /** Its readers are told that it is an aside. */
  told: z.optional(z.boolean()),
});

const passagesSchema = z
  .array(passageSchema)
  .check(z.maxLength(limits.whisperParts, `A whisper has at most ${limits.whisperParts} asides or buttons`));

/** A whisper to several readers, whether typed as a line or filled in as a form. */
export const whisperSchema = z.object({
  readers: z.array(nameSchema),
  speaker: z.optional(nameSchema),
  title: z.optional(nameSchema),
  passages: passagesSchema,
  buttons: passagesSchema,
});

export type Whisper = z.infer<typeof whisperSchema>;
export type Passage = z.infer<typeof passageSchema>;
