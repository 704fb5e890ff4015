import * as v from "valibot";
import { limits } from "../base/limits";
import { withCommas } from "../base/text";
import { wholeNumber } from "../base/validation";
import { diceSchema } from "../dice/schema";
import { abilities } from "./abilities";

export function boundedText(what: string, length: number): v.GenericSchema<string> {
  return v.pipe(v.string(), v.maxLength(length, `${what} is longer than ${withCommas(length)} characters`));
}

export const nameSchema = boundedText("A name", limits.nameLength);

/** Whose it is. The name is for showing, and stands in where the page gives no id. */
export const identityShape = {
  character: nameSchema,
  /** The site's own id for the sheet. */
  sheetId: v.optional(nameSchema),
  /** A built-in site's id, or a host. The relay sets it from the sender. */
  site: v.optional(boundedText("A site", limits.fieldLength)),
};

const common = {
  ...identityShape,
  /** It is a character's, and the page does not show the name. */
  unnamed: v.optional(v.boolean()),
  /** The skill, weapon, spell or feature: "Longsword". */
  name: nameSchema,
  /** What the chat and the queue call it: "Longsword attack". */
  label: nameSchema,
  /** A monster's, which the table is not meant to see. */
  monster: v.optional(v.boolean()),
  /** The chat does not say whose it is. */
  anonymous: v.optional(v.boolean()),
};

const fieldSchema = v.object({
  name: nameSchema,
  value: boundedText("A field", limits.fieldLength),
  /** What it tells, for a tabletop whose cards have a place for that. */
  role: v.optional(v.picklist(["spell", "item", "castingTime", "range", "components", "duration"])),
  save: v.optional(v.object({ ability: nameSchema, difficulty: wholeNumber })),
});

const fieldsSchema = v.pipe(
  v.array(fieldSchema),
  v.maxLength(limits.cardFields, `A card holds at most ${limits.cardFields} fields`),
);

const textSchema = boundedText("The text", limits.textLength);

const rollSchema = v.object({
  dice: diceSchema,
  /** The damage type. */
  type: v.optional(nameSchema),
  /** Gives the roll a row of its own. Rolls without one are parts of a single total. */
  name: v.optional(nameSchema),
  /** The site has doubled the other parts for a critical hit, and not this one. */
  undoubled: v.optional(v.boolean()),
  /** In Pathfinder, a critical hit does not multiply it. */
  once: v.optional(v.boolean()),
  /** What a critical hit adds besides the usual, and the effects that this comes from. */
  onCritical: v.optional(v.object({ dice: diceSchema, effects: v.array(nameSchema) })),
});

const rollsSchema = v.pipe(
  v.array(rollSchema),
  v.maxLength(limits.rollsPerAction, `A card holds at most ${limits.rollsPerAction} rolls`),
);

export const rollKinds = ["check", "save", "initiative", "attack", "damage", "healing", "roll"] as const;
export const modeSchema = v.optional(v.picklist(["advantage", "disadvantage"]));
const noteSchema = v.optional(boundedText("A note", limits.fieldLength));
/** The names of the effects that are in the dice. */
const effectsSchema = v.optional(v.array(nameSchema));

/** A roll that waits in the chat until someone presses it. */
const chatButtonSchema = v.object({
  caption: nameSchema,
  /** Its row in a menu. */
  section: v.optional(nameSchema),
  /** Which of an attack's two main buttons it is. */
  role: v.optional(v.picklist(["damage", "critical"])),
  kind: v.picklist(rollKinds),
  label: v.string(),
  rolls: v.pipe(rollsSchema, v.minLength(1)),
  note: noteSchema,
  effects: effectsSchema,
});

const buttonsSchema = v.optional(v.pipe(v.array(chatButtonSchema), v.maxLength(limits.chatButtons)));

/**
 * What deals an attack or its damage. `attack` is an attack roll of unknown kind, `rider` is extra damage that
 * rides on some hit, and `spell` and `noAttack` need no attack roll.
 */
const sourceSchema = v.optional(
  v.picklist(["weapon", "melee", "ranged", "spellAttack", "attack", "rider", "spell", "noAttack"]),
);

const weaponProperties = ["finesse", "thrown", "twoHanded", "versatile", "heavy"] as const;
const hands = v.optional(v.picklist([1, 2]));

/** Damage that an attack deals only sometimes. */
const otherDamageSchema = v.object({
  caption: nameSchema,
  rolls: v.pipe(rollsSchema, v.minLength(1)),
  source: sourceSchema,
  hands,
});

/** Missing for D&D 5e. The first stands for D&D 3.5 too. */
export const gameSchema = v.optional(v.picklist(["pathfinder1", "pathfinder2"]));

const smallNumber = v.pipe(wholeNumber, v.minValue(2), v.maxValue(100));

export const rollActionSchema = v.object({
  ...common,
  game: gameSchema,
  /** Pathfinder damage that the player asks for as a critical hit. */
  toMultiply: v.optional(v.boolean()),
  /** A Pathfinder weapon's multiplier, its deadly dice, and the sides of its fatal die. */
  weaponCritical: v.optional(
    v.object({ times: smallNumber, deadly: v.optional(diceSchema), fatal: v.optional(smallNumber) }),
  ),
  kind: v.picklist(rollKinds),
  rolls: v.pipe(rollsSchema, v.minLength(1)),
  ability: v.optional(v.picklist(abilities)),
  mode: modeSchema,
  /** A remark shown under the roll. */
  note: noteSchema,
  effects: effectsSchema,
  buttons: buttonsSchema,
  source: sourceSchema,
  /** The weapon's, where the sheet lists them all. */
  properties: v.optional(v.array(v.picklist(weaponProperties))),
  /** Where the sheet has a die for each way to hold the weapon. */
  hands,
  /** Its place among the parts of a hit. Alternatives share a place. */
  part: v.optional(wholeNumber),
  /** Typed as `/r`, and posted as that. */
  bare: v.optional(v.boolean()),
  /** Its rows are different characters' rolls. */
  group: v.optional(v.boolean()),
  /** For a party's initiative: whose each row is. */
  members: v.optional(v.pipe(v.array(v.object(identityShape)), v.maxLength(limits.rollsPerAction))),
  /** Its total goes to the character's token afterwards, so the post itself leaves the tracker alone. */
  forToken: v.optional(v.boolean()),
  /** The difficulty, if it is a save for concentration. */
  concentration: v.optional(wholeNumber),
  proficient: v.optional(v.boolean()),
  fields: v.optional(fieldsSchema),
  text: v.optional(textSchema),
  /** What an attack deals if it hits. */
  damage: v.optional(rollsSchema),
  otherDamage: v.optional(v.pipe(v.array(otherDamageSchema), v.maxLength(limits.rollsPerAction))),
  /** The attack and its damage are rolled at once. */
  together: v.optional(v.boolean()),
  /** The damage dice already include a critical hit. */
  critical: v.optional(v.boolean()),
  /** The lowest natural roll that is a critical hit. */
  criticalFrom: v.optional(v.pipe(wholeNumber, v.minValue(2), v.maxValue(20))),
});

const cardActionSchema = v.object({
  ...common,
  kind: v.literal("card"),
  fields: fieldsSchema,
  text: textSchema,
  note: noteSchema,
  buttons: buttonsSchema,
  /** Whispered to the player. Its buttons keep the command's audience. */
  toSelf: v.optional(v.boolean()),
});

const level = v.pipe(wholeNumber, v.minValue(0), v.maxValue(9));
const bonus = v.optional(v.pipe(wholeNumber, v.minValue(-99), v.maxValue(99)));

/** What a sheet shows of a spell that it has no dice for. */
const spellFactsSchema = v.object({
  text: textSchema,
  level,
  slot: v.optional(level),
  characterLevel: bonus,
  attackBonus: bonus,
  saveDifficulty: bonus,
  /** The spellcasting ability modifier. */
  modifier: bonus,
  /** For a card that turns out to be an attack. */
  mode: modeSchema,
  /** Roll just the damage of a spell that has hit. */
  only: v.optional(v.literal("damage")),
});

/** What a sheet asks for. It knows no tabletop. */
export const actionSchema = v.variant("kind", [rollActionSchema, cardActionSchema]);

const withSpell = { spell: v.optional(spellFactsSchema) };

/** An action as a sheet sends it, before the relay has read its spell. */
export const sheetActionSchema = v.variant("kind", [
  v.object({ ...rollActionSchema.entries, ...withSpell }),
  v.object({ ...cardActionSchema.entries, ...withSpell }),
]);

export type Identity = v.InferOutput<v.ObjectSchema<typeof identityShape, undefined>>;
export type SheetAction = v.InferOutput<typeof sheetActionSchema>;
export type SpellFacts = v.InferOutput<typeof spellFactsSchema>;
export type ChatButton = v.InferOutput<typeof chatButtonSchema>;
export type Action = v.InferOutput<typeof actionSchema>;
export type RollAction = v.InferOutput<typeof rollActionSchema>;
export type CardAction = v.InferOutput<typeof cardActionSchema>;
export type Roll = v.InferOutput<typeof rollSchema>;
export type Source = NonNullable<RollAction["source"]>;
export type OtherDamage = v.InferOutput<typeof otherDamageSchema>;
export type WeaponProperty = (typeof weaponProperties)[number];
export type Field = CardAction["fields"][number];
export type Mode = NonNullable<RollAction["mode"]>;
