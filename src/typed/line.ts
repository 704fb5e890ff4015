import * as z from "zod/mini";
import { nameSchema } from "../actions/action";
import { printDice } from "../dice/print";
import { diceSchema } from "../dice/schema";
import { asEntities, decodeEntities } from "../reading/macro/entities";

// What the user wrote. A sheet cannot send a line, so only the user's own words are ever macro text.

const whisperButtonSchema = z.object({
  caption: z.string(),
  runs: z.enum(["command", "macro", "ability", "attribute"]),
  /** The command, the macro's name, or `Character|name`. */
  target: z.string(),
});

const currentSchema = z.object({
  kind: z.literal("line"),
  /** For routing and as the speaker. Empty leaves the speaker as the player has set it. */
  character: nameSchema,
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
  /** Unquoted, a name is matched by its first word. */
  reader: z.optional(z.object({ name: z.string(), quoted: z.boolean() })),
  speaker: z.optional(nameSchema),
  /** Macro text, with its questions answered. */
  text: z.string(),
  /** Makes it a card with `text` as its message. */
  title: z.optional(z.string()),
  buttons: z.optional(z.array(whisperButtonSchema)),
});

const partsSchema = z.pipe(
  z.array(
    z.object({
      text: z.optional(z.string()),
      dice: z.optional(diceSchema),
      reference: z.optional(z.string()),
      formula: z.optional(z.string()),
    }),
  ),
  z.transform((parts) =>
    parts.map(({ text = "", dice, reference, formula = dice && printDice(dice) }) =>
      formula === undefined ? (reference ?? asEntities(text)) : `[[${formula}]]`,
    ),
  ),
);

/** The first release stored a line in parts. */
const inPartsSchema = z.pipe(
  z.extend(z.omit(currentSchema, { text: true }), {
    parts: partsSchema,
    template: z.optional(
      z.object({ name: z.string(), fields: z.array(z.object({ name: z.string(), parts: partsSchema })) }),
    ),
  }),
  z.transform(({ parts, template, ...line }): Line => {
    const [first = "", ...rest] = parts;
    if (line.channel === "roll") return { ...line, text: first.slice(2, -2) + rest.join("") };
    if (line.channel === "mod") return { ...line, text: decodeEntities(first) };
    const fields = template?.fields.map(
      ({ name, parts: value }) => ` {{${asEntities(name)}=${value.join("")}}}`,
    );
    return { ...line, text: template ? `&{template:${template.name}}${fields?.join("")}` : parts.join("") };
  }),
);

export const lineSchema = z.union([currentSchema, inPartsSchema]);

export type Line = z.infer<typeof currentSchema>;
export type WhisperButton = z.infer<typeof whisperButtonSchema>;
