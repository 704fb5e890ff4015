import * as v from "valibot";
import { identityShape, nameSchema } from "../actions/action";

// What the user wrote. A sheet cannot send a line, so only the user's own words are ever macro text.

const whisperButtonSchema = v.object({
  caption: v.string(),
  runs: v.picklist(["command", "macro", "ability", "attribute"]),
  /** The command, the macro's name, or `Character|name`. */
  target: v.string(),
});

export const lineSchema = v.object({
  kind: v.literal("line"),
  /** For routing and as the speaker. Empty leaves the speaker as the player has set it. */
  ...identityShape,
  label: v.string(),
  channel: v.picklist([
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
  /** Unquoted, a name is matched by its first word. */
  reader: v.optional(v.object({ name: v.string(), quoted: v.boolean() })),
  speaker: v.optional(nameSchema),
  /** Macro text, with its questions answered. */
  text: v.string(),
  /** Makes it a card with `text` as its message. */
  title: v.optional(v.string()),
  buttons: v.optional(v.array(whisperButtonSchema)),
});

export type Line = v.InferOutput<typeof lineSchema>;
export type WhisperButton = v.InferOutput<typeof whisperButtonSchema>;
