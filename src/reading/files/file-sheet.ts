import * as z from "zod/mini";
import { boundedText, nameSchema } from "../../actions/action";
import { limits } from "../../base/limits";

/** Stands for the site of characters that came from a file. */
export const fileSite = "file";
export const sheetPage = "sheet.html";

const bonus = z.int().check(z.gte(-999), z.lte(999));
const points = z.int().check(z.gte(0), z.lte(limits.number));
/** What the file says besides, or does not settle. */
const note = boundedText("A note", limits.fieldLength);
const tooMany = `A character may have at most ${limits.sheetRolls} rolls of a kind`;

/** A character as its file has it. */
export const fileSheetSchema = z.object({
  /** The same when the file is imported again. */
  id: nameSchema,
  name: nameSchema,
  summary: nameSchema,
  program: nameSchema,
  game: z.enum(["pathfinder1", "pathfinder2"]),
  health: z.optional(z.object({ current: points, max: points })),
  checks: z
    .array(
      z.object({
        kind: z.enum(["ability", "save", "skill", "initiative"]),
        name: nameSchema,
        bonus,
        note: z.optional(note),
      }),
    )
    .check(z.maxLength(limits.sheetRolls, tooMany)),
  weapons: z
    .array(
      z.object({
        name: nameSchema,
        source: z.enum(["melee", "ranged", "weapon", "spellAttack"]),
        /** For each attack of a sequence. */
        bonuses: z.array(bonus).check(z.maxLength(10)),
        /** In the words of a stat block of its game. */
        damage: nameSchema,
        critical: z.optional(nameSchema),
        note: z.optional(note),
      }),
    )
    .check(z.maxLength(limits.sheetRolls, tooMany)),
  notes: z.array(note),
});

export type FileSheet = z.infer<typeof fileSheetSchema>;
export type Check = FileSheet["checks"][number];
export type Weapon = FileSheet["weapons"][number];
