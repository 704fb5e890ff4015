import * as z from "zod/mini";
import { limits } from "../base/limits";
import { nameSchema } from "../base/schemas";
import { diceSchema } from "../dice/schema";
import { abilities } from "./abilities";
import { identitySchema, identityShape } from "./identity-schema";
import {
  buttonSchema,
  fieldsSchema,
  gameSchema,
  modeSchema,
  noteSchema,
  rollKinds,
  rollSchema,
  textSchema,
} from "./parts";

// What the rules have made of a request, ready for a tabletop to write. No sheet can send one.

/** The names of the effects that are in the dice. */
const effects = z.optional(z.array(nameSchema));

const preparedDiceSchema = z.object({
  ...rollSchema.shape,
  /** What a critical hit adds besides the usual, and the effects that this comes from. */
  onCritical: z.optional(z.object({ dice: diceSchema, effects: z.array(nameSchema) })),
});

const rolls = z
  .array(preparedDiceSchema)
  .check(z.maxLength(limits.rowsPerCard, `A card holds at most ${limits.rowsPerCard} rolls`));

const chatButtonSchema = z.object({
  ...buttonSchema.shape,
  rolls: rolls.check(z.minLength(1)),
  effects,
  /** It follows the button whose critical hit it rolls. */
  isCritical: z.optional(z.boolean()),
  /** Its row in a menu. */
  section: z.optional(nameSchema),
  /** Which of an attack's two main buttons it is. */
  role: z.optional(z.enum(["damage", "critical"])),
  /** For a button that rolls a part of a hit: the word by which the game's tab reports a press. */
  mark: z.optional(z.string()),
});

const common = {
  ...identityShape,
  /** The name for the chat, where it is not the creature's own. An empty one names nobody. */
  speaker: z.optional(nameSchema),
  /** Whispered to the player. Its buttons keep the command's audience. */
  toSelf: z.optional(z.boolean()),
  name: nameSchema,
  label: nameSchema,
  note: noteSchema,
  buttons: z.optional(z.array(chatButtonSchema).check(z.maxLength(limits.chatButtons))),
};

export const preparedRollSchema = z.object({
  ...common,
  kind: z.enum(rollKinds),
  game: gameSchema,
  rolls: rolls.check(z.minLength(1)),
  ability: z.optional(z.enum(abilities)),
  mode: modeSchema,
  effects,
  fields: z.optional(fieldsSchema),
  text: z.optional(textSchema),
  /** What an attack deals if it hits. */
  damage: z.optional(rolls),
  /** The attack and its damage are rolled at once. */
  together: z.optional(z.boolean()),
  /** The damage dice include a critical hit. */
  critical: z.optional(z.boolean()),
  /** Its two rolls are one roll made two ways, of which the player knows which counts. */
  bothWays: z.optional(z.boolean()),
  /** Typed as `/r`, and posted as that. */
  bare: z.optional(z.boolean()),
  /** Its rows are different creatures' rolls of this kind. */
  group: z.optional(z.object({ kind: z.enum(rollKinds), members: z.array(identitySchema) })),
  /** Its rows are the attacks of one action, or their damage. Each has its rolls' name, and the id of its hit. */
  lines: z.optional(z.array(z.object({ name: nameSchema, hit: z.string() }))),
  /** Dicewire enters this initiative under the creature's token, so the post itself leaves the tracker alone. */
  forToken: z.optional(z.boolean()),
  /** The id of the prompt for a concentration save that this roll answers. */
  answers: z.optional(z.string()),
});

const preparedCardSchema = z.object({
  ...common,
  kind: z.literal("card"),
  fields: fieldsSchema,
  text: textSchema,
});

export const preparedSchema = z.discriminatedUnion("kind", [preparedRollSchema, preparedCardSchema]);

export type Prepared = z.infer<typeof preparedSchema>;
export type PreparedRoll = z.infer<typeof preparedRollSchema>;
export type PreparedCard = z.infer<typeof preparedCardSchema>;
export type PreparedDice = z.infer<typeof preparedDiceSchema>;
export type ChatButton = z.infer<typeof chatButtonSchema>;

/** All that is rolled when it is posted. */
export function rollsNow({ rolls, damage = [], together }: PreparedRoll): PreparedDice[] {
  return together ? [...rolls, ...damage.map((roll) => ({ ...roll, name: "Damage" }))] : rolls;
}

/** Whether its post puts its total into the turn tracker. */
export const isTracked = (action: Prepared): boolean => action.kind === "initiative" && !action.forToken;

/** Each line of a whole attack action as a roll by itself. Any other roll is its own only line. */
export function linesOf(action: PreparedRoll): { roll: PreparedRoll; hit?: string }[] {
  const { lines, ...plain } = action;
  if (!lines) return [{ roll: action }];
  return lines.map(({ name, hit }) => ({
    hit,
    roll: { ...plain, rolls: plain.rolls.filter((roll) => roll.name === name) },
  }));
}

/** Whether its card adds up the damage of several hits. */
export const hasTotal = ({ kind, lines = [] }: PreparedRoll): boolean =>
  kind === "damage" && lines.length > 1;
