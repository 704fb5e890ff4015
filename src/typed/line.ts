import * as z from "zod/mini";
import { nameSchema } from "../action";
import { diceSchema } from "../dice/schema";

// What the user wrote, as data. A sheet cannot send a line, so only the user's own words reach Roll20's references.

const partSchema = z.union([
  z.object({ text: z.string() }),
  z.object({ dice: diceSchema }),
  /** `@{…}` or `%{…}`, for Roll20 to fill in. */
  z.object({ reference: z.string() }),
  /** A checked formula with references in it. */
  z.object({ formula: z.string() }),
]);

const partsSchema = z.array(partSchema);

const whisperButtonSchema = z.object({
  caption: z.string(),
  runs: z.enum(["command", "macro", "ability", "attribute"]),
  /** The command, the macro's name, or `Character|name`. */
  target: z.string(),
});

export const lineSchema = z.object({
  kind: z.literal("line"),
  /** For routing and as the speaker. Empty leaves the speaker as the player has set it. */
  character: nameSchema,
  label: z.string(),
  channel: z.enum(["speech", "emote", "whisper", "roll", "mod"]),
  /** Unquoted, Roll20 matches a name by its first word. */
  reader: z.optional(z.object({ name: z.string(), quoted: z.boolean() })),
  speaker: z.optional(nameSchema),
  parts: partsSchema,
  /** Makes it a card with `parts` as its message. */
  title: z.optional(z.string()),
  template: z.optional(
    z.object({ name: z.string(), fields: z.array(z.object({ name: z.string(), parts: partsSchema })) }),
  ),
  buttons: z.optional(z.array(whisperButtonSchema)),
});

export type Line = z.infer<typeof lineSchema>;
export type Part = z.infer<typeof partSchema>;
export type WhisperButton = z.infer<typeof whisperButtonSchema>;
