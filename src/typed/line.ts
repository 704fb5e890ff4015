import * as z from "zod/mini";
import { identityShape } from "../actions/identity-schema";
import { nameSchema } from "../base/schemas";

// What the user wrote. A sheet cannot send a line, so only the user's own words are ever macro text.

const whisperButtonSchema = z.object({
  caption: z.string(),
  runs: z.enum(["command", "macro", "ability", "attribute"]),
  /** The command, the macro's name, or `Character|name`. */
  target: z.string(),
});

export const lineSchema = z.object({
  kind: z.literal("line"),
  /** For routing and as the speaker. Empty leaves the speaker as the player has set it. */
  ...identityShape,
  label: z.string(),
  channel: z.enum([
    "speech",
    "emote",
    "whisper",
    "roll",
    "mod",
    "description",
    "outOfCharacter",
    "speechAs",
    "emoteAs",
    "secretRoll",
    "blindRoll",
    "visualEffect",
    "talkToSelf",
  ]),
  /** Unquoted, the name is one word, and may go on in `text`. A tabletop only ever gets a name as a whole one. */
  reader: z.optional(z.object({ name: z.string(), quoted: z.boolean() })),
  speaker: z.optional(nameSchema),
  /** Macro text, with its questions answered. */
  text: z.string(),
  /** Makes it a card with `text` as its message. */
  title: z.optional(z.string()),
  buttons: z.optional(z.array(whisperButtonSchema)),
});

export type Line = z.infer<typeof lineSchema>;
export type WhisperButton = z.infer<typeof whisperButtonSchema>;
