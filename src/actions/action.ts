import * as z from "zod/mini";
import { limits } from "../base/limits";
import { withCommas } from "../base/text";
import { diceSchema } from "../dice/schema";
import { abilities } from "./abilities";

export function boundedText(what: string, length: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(length, `${what} is longer than ${withCommas(length)} characters`));
}

export const nameSchema = boundedText("A name", limits.nameLength);

/** Whose it is. The name is for showing, and stands in where the page gives no id. */
export const identityShape = {
  character: nameSchema,
  /** The site's own id for the sheet. */
  sheetId: z.optional(nameSchema),
  /** A built-in site's id, or a host. The relay sets it from the sender. */
  site: z.optional(boundedText("A site", limits.fieldLength)),
};

const common = {
  ...identityShape,
  /** It is a character's, and the page does not show the name. */
  unnamed: z.optional(z.boolean()),
  /** The skill, weapon, spell or feature: "Longsword". */
  name: nameSchema,
  /** What the chat and the queue call it: "Longsword attack". */
  label: nameSchema,
  /** A monster's, which the table is not meant to see. */
  monster: z.optional(z.boolean()),
  /** The chat does not say whose it is. */
  anonymous: z.optional(z.boolean()),
};

const fieldSchema = z.object({
  name: nameSchema,
  value: boundedText("A field", limits.fieldLength),
  /** What it tells, for a tabletop whose cards have a place for that. */
  role: z.optional(z.enum(["spell", "item", "castingTime", "range", "components", "duration"])),
  save: z.optional(z.object({ ability: nameSchema, difficulty: z.int() })),
});

const fieldsSchema = z
  .array(fieldSchema)
  .check(z.maxLength(limits.cardFields, `A card holds at most ${limits.cardFields} fields`));

const textSchema = boundedText("The text", limits.textLength);

const rollSchema = z.object({
  dice: diceSchema,
  /** The damage type. */
  type: z.optional(nameSchema),
  /** Gives the roll a row of its own. Rolls without one are parts of a single total. */
  name: z.optional(nameSchema),
  /** The site has doubled the other parts for a critical hit, and not this one. */
  undoubled: z.optional(z.boolean()),
  /** In Pathfinder, a critical hit does not multiply it. */
  once: z.optional(z.boolean()),
  /** What a critical hit adds besides the usual, and the effects that this comes from. */
  onCritical: z.optional(z.object({ dice: diceSchema, effects: z.array(nameSchema) })),
});

const rollsSchema = z
  .array(rollSchema)
  .check(z.maxLength(limits.rollsPerAction, `A card holds at most ${limits.rollsPerAction} rolls`));

export const rollKinds = ["check", "save", "initiative", "attack", "damage", "healing", "roll"] as const;
export const modeSchema = z.optional(z.enum(["advantage", "disadvantage"]));
const noteSchema = z.optional(boundedText("A note", limits.fieldLength));
/** The names of the effects that are in the dice. */
const effectsSchema = z.optional(z.array(nameSchema));

/** A roll that waits in the chat until someone presses it. */
const chatButtonSchema = z.object({
  caption: nameSchema,
  /** Its row in a menu. */
  section: z.optional(nameSchema),
  /** Which of an attack's two main buttons it is. */
  role: z.optional(z.enum(["damage", "critical"])),
  kind: z.enum(rollKinds),
  label: z.string(),
  rolls: rollsSchema.check(z.minLength(1)),
  note: noteSchema,
  effects: effectsSchema,
});

const buttonsSchema = z.optional(z.array(chatButtonSchema).check(z.maxLength(limits.chatButtons)));

/**
 * What deals an attack or its damage. `attack` is an attack roll of unknown kind, `rider` is extra damage that
 * rides on some hit, and `spell` and `noAttack` need no attack roll.
 */
const sourceSchema = z.optional(
  z.enum(["weapon", "melee", "ranged", "spellAttack", "attack", "rider", "spell", "noAttack"]),
);

const weaponProperties = ["finesse", "thrown", "twoHanded", "versatile", "heavy"] as const;
const hands = z.optional(z.literal([1, 2]));

/** Damage that an attack deals only sometimes. */
const otherDamageSchema = z.object({
  caption: nameSchema,
  rolls: rollsSchema.check(z.minLength(1)),
  source: sourceSchema,
  hands,
});

/** Missing for D&D 5e. The first stands for D&D 3.5 too. */
export const gameSchema = z.optional(z.enum(["pathfinder1", "pathfinder2"]));

const smallNumber = z.int().check(z.gte(2), z.lte(100));

export const rollActionSchema = z.object({
  ...common,
  game: gameSchema,
  /** Pathfinder damage that the player asks for as a critical hit. */
  toMultiply: z.optional(z.boolean()),
  /** A Pathfinder weapon's multiplier, its deadly dice, and the sides of its fatal die. */
  weaponCritical: z.optional(
    z.object({ times: smallNumber, deadly: z.optional(diceSchema), fatal: z.optional(smallNumber) }),
  ),
  kind: z.enum(rollKinds),
  rolls: rollsSchema.check(z.minLength(1)),
  ability: z.optional(z.enum(abilities)),
  mode: modeSchema,
  /** A remark shown under the roll. */
  note: noteSchema,
  effects: effectsSchema,
  buttons: buttonsSchema,
  source: sourceSchema,
  /** The weapon's, where the sheet lists them all. */
  properties: z.optional(z.array(z.enum(weaponProperties))),
  /** Where the sheet has a die for each way to hold the weapon. */
  hands,
  /** Its place among the parts of a hit. Alternatives share a place. */
  part: z.optional(z.int()),
  /** Typed as `/r`, and posted as that. */
  bare: z.optional(z.boolean()),
  /** Its rows are different characters' rolls. */
  group: z.optional(z.boolean()),
  /** For a party's initiative: whose each row is. */
  members: z.optional(z.array(z.object(identityShape)).check(z.maxLength(limits.rollsPerAction))),
  /** Its total goes to the character's token afterwards, so the post itself leaves the tracker alone. */
  forToken: z.optional(z.boolean()),
  /** The difficulty, if it is a save for concentration. */
  concentration: z.optional(z.int()),
  proficient: z.optional(z.boolean()),
  fields: z.optional(fieldsSchema),
  text: z.optional(textSchema),
  /** What an attack deals if it hits. */
  damage: z.optional(rollsSchema),
  otherDamage: z.optional(z.array(otherDamageSchema).check(z.maxLength(limits.rollsPerAction))),
  /** The attack and its damage are rolled at once. */
  together: z.optional(z.boolean()),
  /** The damage dice already include a critical hit. */
  critical: z.optional(z.boolean()),
  /** The lowest natural roll that is a critical hit. */
  criticalFrom: z.optional(z.int().check(z.gte(2), z.lte(20))),
});

const cardActionSchema = z.object({
  ...common,
  kind: z.literal("card"),
  fields: fieldsSchema,
  text: textSchema,
  note: noteSchema,
  buttons: buttonsSchema,
  /** Whispered to the player. Its buttons keep the command's audience. */
  toSelf: z.optional(z.boolean()),
});

const level = z.int().check(z.gte(0), z.lte(9));
const bonus = z.optional(z.int().check(z.gte(-99), z.lte(99)));

/** What a sheet shows of a spell that it has no dice for. */
const spellFactsSchema = z.object({
  text: textSchema,
  level,
  slot: z.optional(level),
  characterLevel: bonus,
  attackBonus: bonus,
  saveDifficulty: bonus,
  /** The spellcasting ability modifier. */
  modifier: bonus,
  /** For a card that turns out to be an attack. */
  mode: modeSchema,
  /** Roll just the damage of a spell that has hit. */
  only: z.optional(z.literal("damage")),
});

/** What a sheet asks for. It knows no tabletop. */
export const actionSchema = z.discriminatedUnion("kind", [rollActionSchema, cardActionSchema]);

const withSpell = { spell: z.optional(spellFactsSchema) };

/** An action as a sheet sends it, before the relay has read its spell. */
export const sheetActionSchema = z.discriminatedUnion("kind", [
  z.object({ ...rollActionSchema.shape, ...withSpell }),
  z.object({ ...cardActionSchema.shape, ...withSpell }),
]);

export type Identity = z.infer<z.ZodMiniObject<typeof identityShape>>;
export type SheetAction = z.infer<typeof sheetActionSchema>;
export type SpellFacts = z.infer<typeof spellFactsSchema>;
export type ChatButton = z.infer<typeof chatButtonSchema>;
export type Action = z.infer<typeof actionSchema>;
export type RollAction = z.infer<typeof rollActionSchema>;
export type CardAction = z.infer<typeof cardActionSchema>;
export type Roll = z.infer<typeof rollSchema>;
export type Source = NonNullable<RollAction["source"]>;
export type OtherDamage = z.infer<typeof otherDamageSchema>;
export type WeaponProperty = (typeof weaponProperties)[number];
export type Field = CardAction["fields"][number];
export type Mode = NonNullable<RollAction["mode"]>;
