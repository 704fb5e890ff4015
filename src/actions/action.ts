import * as z from "zod/mini";
import { limits } from "../base/limits";
import { between, nameSchema } from "../base/schemas";
import { abilities } from "./abilities";
import { identityShape } from "./identity-schema";
import {
  buttonSchema,
  fieldsSchema,
  gameSchema,
  modeSchema,
  noteSchema,
  rollsSchema,
  textSchema,
  weaponCriticalSchema,
} from "./parts";

// What a sheet asks for: one request for each kind of roll. It knows no tabletop and none of the user's effects.

const common = {
  ...identityShape,
  /** A reader names the game wherever it is not D&D 5e. Past the relay's gate it is always there. */
  game: z._default(gameSchema, "dnd5e"),
  /** It is a character's, and the page does not show the name. */
  unnamed: z.optional(z.boolean()),
  /** It is its owner in another shape, and so has the owner's effects. */
  wildShape: z.optional(z.boolean()),
  /** The chat does not say whose it is. */
  anonymous: z.optional(z.boolean()),
  /** The skill, weapon, spell or feature: "Longsword". */
  name: nameSchema,
  /** What the chat and the queue call it: "Longsword attack". */
  label: nameSchema,
  /** A remark shown under the roll. */
  note: noteSchema,
  /** Other dice that its text names. */
  buttons: z.optional(z.array(buttonSchema).check(z.maxLength(limits.chatButtons))),
};

const rolled = {
  ...common,
  rolls: rollsSchema.check(z.minLength(1)),
  fields: z.optional(fieldsSchema),
  text: z.optional(textSchema),
  /** Its two rolls are one roll made two ways, of which the player knows which counts. */
  bothWays: z.optional(z.boolean()),
};

const d20Test = { ...rolled, ability: z.optional(z.enum(abilities)), mode: modeSchema };

/**
 * What deals an attack or its damage. `attack` is an attack roll of unknown kind, `rider` is extra damage that
 * rides on some hit, and `spell` and `noAttack` need no attack roll.
 */
const source = z.optional(
  z.enum(["weapon", "melee", "ranged", "spellAttack", "attack", "rider", "spell", "noAttack"]),
);
const weaponProperties = ["finesse", "thrown", "twoHanded", "versatile", "heavy", "agile"] as const;
/** Where the sheet has a die for each way to hold the weapon. */
const hands = z.optional(z.literal([1, 2]));
/** The level at which a spell is cast, where the sheet shows it. A cantrip has 0. */
const spellLevel = z.optional(between(0, 9));

const weaponOrSpell = {
  source,
  spellLevel,
  /** The weapon's, where the sheet lists them all. */
  properties: z.optional(z.array(z.enum(weaponProperties))),
  hands,
  weaponCritical: z.optional(weaponCriticalSchema),
  /** The damage dice already include a critical hit. */
  critical: z.optional(z.boolean()),
};

/** Damage that an attack deals only sometimes. */
const otherDamageSchema = z.object({ caption: nameSchema, rolls: rolled.rolls, source, hands });

const bonus = z.optional(between(-99, 99));

/** What a sheet shows of a spell that it has no dice for. The relay works them out. */
const spellFactsSchema = z.object({
  text: textSchema,
  level: between(0, 9),
  slot: spellLevel,
  characterLevel: bonus,
  attackBonus: bonus,
  saveDifficulty: bonus,
  /** The spellcasting ability modifier. */
  modifier: bonus,
  /** Roll just the damage of a spell that has hit. */
  only: z.optional(z.literal("damage")),
});

const checkSchema = z.object({
  ...d20Test,
  kind: z.literal("check"),
  proficient: z.optional(z.boolean()),
  /** The sheet marks this on it, and does not say when it holds. */
  marked: modeSchema,
});
const saveSchema = z.object({ ...d20Test, kind: z.literal("save") });
const initiativeSchema = z.object({ ...d20Test, kind: z.literal("initiative") });
const healingSchema = z.object({ ...rolled, kind: z.literal("healing"), source, spellLevel });
const plainRollSchema = z.object({ ...d20Test, kind: z.literal("roll") });

const attackSchema = z.object({
  ...d20Test,
  ...weaponOrSpell,
  kind: z.literal("attack"),
  /** What it deals if it hits. */
  damage: z.optional(rollsSchema),
  otherDamage: z.optional(z.array(otherDamageSchema).check(z.maxLength(limits.rollsPerAction))),
  /** The attack and its damage are rolled at once. */
  together: z.optional(z.boolean()),
  /** The lowest natural roll that is a critical hit. */
  criticalFrom: z.optional(between(2, 20)),
  spell: z.optional(spellFactsSchema),
});

export const damageSchema = z.object({
  ...rolled,
  ...weaponOrSpell,
  kind: z.literal("damage"),
  /** Its place among the parts of a hit. Alternatives share a place. */
  part: z.optional(z.int()),
  /** The feature or spell whose own dice these are. If it rides on a hit, they are the same part as its tick. */
  feature: z.optional(nameSchema),
  /** The player asks for it as a critical hit's, in a game where the die does not tell. */
  toMultiply: z.optional(z.boolean()),
});

const cardSchema = z.object({
  ...common,
  kind: z.literal("card"),
  fields: fieldsSchema,
  text: textSchema,
  spell: z.optional(spellFactsSchema),
});

export const rollActionSchema = z.discriminatedUnion("kind", [
  checkSchema,
  saveSchema,
  initiativeSchema,
  attackSchema,
  damageSchema,
  healingSchema,
  plainRollSchema,
]);
export const actionSchema = z.discriminatedUnion("kind", [rollActionSchema, cardSchema]);

export type Action = z.input<typeof actionSchema>;
export type RollAction = z.input<typeof rollActionSchema>;
export type AttackAction = z.input<typeof attackSchema>;
export type DamageAction = z.input<typeof damageSchema>;
export type CardAction = z.input<typeof cardSchema>;
export type SpellFacts = z.infer<typeof spellFactsSchema>;
export type Source = NonNullable<z.infer<typeof source>>;
export type OtherDamage = z.infer<typeof otherDamageSchema>;
export type WeaponProperty = (typeof weaponProperties)[number];

/** An action that has passed the relay's gate, and so names its game. */
export type Admitted<Asked extends Action = Action> = Asked & Required<Pick<Action, "game">>;

/** A roll before the sheet has said whose it is. */
export type Unowned<Asked = RollAction> = Asked extends unknown ? Omit<Asked, "character"> : never;

/** For code that serves every kind of roll. A field that a kind lacks is undefined there. */
export type AnyRoll = Omit<AttackAction & Omit<DamageAction, "kind">, "kind"> &
  Pick<z.input<typeof checkSchema>, "proficient" | "marked"> &
  Pick<RollAction, "kind">;
