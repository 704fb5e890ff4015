import * as z from "zod/mini";
import { abilities } from "../actions/abilities";
import { identityShape } from "../actions/identity-schema";
import { openQuestionsSchema } from "../actions/open-question";
import { gameSchema, modeSchema, noteSchema, textSchema } from "../actions/parts";
import { limits } from "../base/limits";
import { between, boundedText, nameSchema } from "../base/schemas";
import { entriesSchema, sightingShape, slotsSchema, usesSchema } from "./entry";
import { ownSchema } from "./own";
import { paperSchema } from "./paper";
import { editions, profileSchema } from "./profile";

const bonus = between(-999, 999);
const points = between(0, limits.number);
const tooMany = `A character may have at most ${limits.sheetRolls} rolls of a kind`;

/** Something in a file that bears on a check and is not in its bonus. The game's rules say how much. */
const factorSchema = z.object({
  kind: z.enum(["armour", "resilient", "untrained", "modifier"]),
  /** The armour, the rune's grade, the feat, or the modifier's type. */
  name: nameSchema,
  value: z.optional(between(-99, 99)),
  /** The armour is of a special material. */
  isAltered: z.optional(z.boolean()),
});

const checkSchema = z.object({
  ...sightingShape,
  kind: z.enum(["ability", "save", "skill", "initiative"]),
  name: nameSchema,
  bonus,
  /** The ability that the sheet names for it, which need not be the usual one. */
  ability: z.optional(z.enum(abilities)),
  proficient: z.optional(z.boolean()),
  /** What the sheet itself marks on it, and is known to hold always. */
  mode: modeSchema,
  /** A mark that may hold only sometimes. */
  marked: modeSchema,
  factors: z.optional(z.array(factorSchema).check(z.maxLength(9))),
  questions: openQuestionsSchema,
  /** What the sheet says besides. */
  note: noteSchema,
});

const weaponSchema = z.object({
  name: nameSchema,
  /** Its file's name for it without runes, which stays when `name` changes. */
  base: z.optional(nameSchema),
  source: z.enum(["melee", "ranged", "weapon", "spellAttack"]),
  /** For each attack of a sequence. */
  bonuses: z.array(bonus).check(z.maxLength(10)),
  /** In the words of a stat block of its game. */
  damage: nameSchema,
  critical: z.optional(nameSchema),
  /** Of its attack, where the numbers tell. */
  ability: z.optional(z.enum(abilities)),
  /** Its magic powers and other extras that `damage` lacks, by name. */
  powers: z.optional(z.array(nameSchema).check(z.maxLength(20))),
  /** The file marks its die as increased, and does not say whether `damage` has that. */
  isDieInDoubt: z.optional(z.boolean()),
  note: noteSchema,
});

/** Missing until a page that would list them has been seen. */
const defencesSchema = z.optional(
  z
    .array(
      z.object({
        kind: z.enum(["immunity", "resistance", "weakness"]),
        words: boundedText("A defence", limits.fieldLength),
      }),
    )
    .check(z.maxLength(limits.sheetFeatures)),
);

export const checksSchema = z.array(checkSchema).check(z.maxLength(limits.sheetRolls, tooMany));

/** What a site's page shows at one moment. */
export const showingSchema = z.object({
  checks: checksSchema,
  entries: z._default(entriesSchema, []),
  slots: z._default(slotsSchema, []),
  uses: z.optional(usesSchema),
  armourClass: z.optional(bonus),
  defences: defencesSchema,
  /** The parts of which it shows everything. */
  whole: z._default(z.array(nameSchema), []),
  /** The tab that shows each part, in the site's words. */
  tabs: z.optional(z.record(nameSchema, nameSchema)),
  address: z.optional(z.string().check(z.regex(/^https?:\/\//), z.maxLength(limits.fieldLength))),
  /** Texts that change when its equipment does, by where they stand. */
  equipment: z._default(z.record(nameSchema, textSchema), {}),
  wildShape: z.optional(z.boolean()),
});

/**
 * What a reader saw of a creature, on a site, in a stat block or in a file. It holds facts in the sheet's own words.
 * Rolls and features are worked out from them at each use, so a mended rule reaches stored sheets too.
 */
/** What a PDF said where the user may have said otherwise. Its name is a digest, since a default one holds the player's. */
const formSchema = z.object({ name: nameSchema, edition: z.enum(editions) });

export const sheetSchema = z.object({
  name: nameSchema,
  site: identityShape.site,
  sheetId: identityShape.sheetId,
  monster: identityShape.monster,
  owner: identityShape.owner,
  game: gameSchema,
  profile: z.optional(profileSchema),
  checks: z._default(checksSchema, []),
  weapons: z._default(z.array(weaponSchema).check(z.maxLength(limits.sheetRolls, tooMany)), []),
  /** Those of a site's sheet are stored apart, so that a click never waits for them. */
  entries: z.optional(entriesSchema),
  /** Changes whenever the entries that are stored apart do. */
  apart: z.optional(z.object({ stamp: z.string(), bytes: z.int() })),
  slots: z.optional(slotsSchema),
  uses: z.optional(usesSchema),
  armourClass: z.optional(bonus),
  defences: defencesSchema,
  wildShape: z.optional(z.boolean()),
  tabs: showingSchema.shape.tabs,
  address: showingSchema.shape.address,
  equipment: z.optional(z.record(z.string(), z.object({ text: z.string(), serial: z.int() }))),
  /** The latest change that may have altered any number. What was last seen before it is in doubt. */
  changed: z.optional(
    z.object({ serial: z.int(), what: z.enum(["level", "abilities", "equipment", "build"]) }),
  ),
  own: z.optional(ownSchema),
  /** What only a file says. Its hit points are those at the time of saving. */
  file: z.optional(
    z.object({
      program: nameSchema,
      summary: nameSchema,
      notes: z.array(boundedText("A note", limits.fieldLength)),
      health: z.optional(z.object({ current: points, max: points })),
      paper: z.optional(paperSchema),
      form: z.optional(formSchema),
    }),
  ),
  /** When each part was last seen to have changed, or first seen whole. */
  seen: z._default(z.record(z.string(), z.number()), {}),
});

export type FormFacts = z.infer<typeof formSchema>;
export type Sheet = z.infer<typeof sheetSchema>;
export type Showing = z.infer<typeof showingSchema>;
export type Check = z.infer<typeof checkSchema>;
export type Factor = z.infer<typeof factorSchema>;
export type Weapon = z.infer<typeof weaponSchema>;

/** Stands for the site of characters that came from a file. */
export const fileSite = "file";
export const sheetPage = "sheet.html";
