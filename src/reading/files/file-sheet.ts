import * as v from "valibot";
import { boundedText, nameSchema } from "../../actions/action";
import { limits } from "../../base/limits";
import { wholeNumber } from "../../base/validation";

/** Stands for the site of characters that came from a file. */
export const fileSite = "file";
export const sheetPage = "sheet.html";

const bonus = v.pipe(wholeNumber, v.minValue(-999), v.maxValue(999));
const points = v.pipe(wholeNumber, v.minValue(0), v.maxValue(limits.number));
/** What the file says besides, or does not settle. */
const note = boundedText("A note", limits.fieldLength);
const tooMany = `A character may have at most ${limits.sheetRolls} rolls of a kind`;

/** A character as its file has it. */
export const fileSheetSchema = v.object({
  /** The same when the file is imported again. */
  id: nameSchema,
  name: nameSchema,
  summary: nameSchema,
  program: nameSchema,
  game: v.picklist(["pathfinder1", "pathfinder2"]),
  health: v.optional(v.object({ current: points, max: points })),
  checks: v.pipe(
    v.array(
      v.object({
        kind: v.picklist(["ability", "save", "skill", "initiative"]),
        name: nameSchema,
        bonus,
        note: v.optional(note),
      }),
    ),
    v.maxLength(limits.sheetRolls, tooMany),
  ),
  weapons: v.pipe(
    v.array(
      v.object({
        name: nameSchema,
        source: v.picklist(["melee", "ranged", "weapon", "spellAttack"]),
        /** For each attack of a sequence. */
        bonuses: v.pipe(v.array(bonus), v.maxLength(10)),
        /** In the words of a stat block of its game. */
        damage: nameSchema,
        critical: v.optional(nameSchema),
        note: v.optional(note),
      }),
    ),
    v.maxLength(limits.sheetRolls, tooMany),
  ),
  notes: v.array(note),
});

export type FileSheet = v.InferOutput<typeof fileSheetSchema>;
export type Check = FileSheet["checks"][number];
export type Weapon = FileSheet["weapons"][number];
