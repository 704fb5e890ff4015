// From what is written to a Sheet, with all that the user must decide or should know.

import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { validated } from "../base/validation";
import type { Entry } from "../creatures/entry";
import { sheetSchema, type Sheet } from "../creatures/sheet";
import { asName, sheetFromFile } from "../reading/files/parts";
import { actionsOf } from "./attack-buttons";
import { attacksOf } from "./attacks";
import { Basis } from "./basis";
import { checksOf } from "./checks";
import { classesInWords } from "./classes";
import { featuresOf } from "./features";
import { numberIn } from "./figures";
import { healthOf } from "./hit-points";
import { Inquiry, type Decisions, type Doubt } from "./inquiry";
import { profileOf } from "./profile";
import { slotsOfCharacter } from "./slots";
import { spellsOf } from "./spells";
import type { Written } from "./written";

export interface Built {
  sheet: Sheet;
  /** Answered or not. The sheet may be kept once each has a decision. */
  doubts: Doubt[];
  remarks: string[];
  workedOut: string[];
  missing: string[];
}

/** What tells it from other characters. `program` names where it came from, and with the character's name makes its id. */
export function headOf({ written, classes }: Basis, program: string): Parameters<typeof sheetFromFile>[0] {
  const summary = asName(
    `${shorten(asName(written.species), limits.titleLength)} ${classesInWords(classes)}`,
  );
  return {
    name: written.name,
    game: "dnd5e",
    program,
    summary: summary || "A character",
    notes: [],
    checks: [],
    weapons: [],
  };
}

export function build(written: Written, program: string, decisions: Decisions = {}): Built {
  const inquiry = new Inquiry(decisions);
  const basis = new Basis(written, inquiry);
  const checks = checksOf(basis);
  const armourClass = numberIn(written.armourClass, "The armour class", inquiry);
  if (!armourClass) inquiry.missing.add("armour class");
  const health = healthOf(basis);
  const slots = slotsOfCharacter(basis);
  const spells = spellsOf(basis, attacksOf(basis), Math.max(0, ...slots.map(({ level }) => level)));
  const attacks = spells.attacks.map((attack): Entry => {
    const isRolled = attack.bonus !== undefined || !!attack.damage;
    if (!isRolled) inquiry.missing.add(`the numbers of ${attack.name}`);
    return { kind: "attack", name: attack.name, printed: actionsOf(attack, false, basis) };
  });
  const profile = profileOf(basis, spells.entries);
  const features = featuresOf(basis, profile);
  const sheet = sheetFromFile({
    ...headOf(basis, program),
    health,
    profile,
    checks,
    entries: [...attacks, ...spells.entries, ...features.entries].slice(0, limits.sheetEntries),
    slots,
    uses: [...spells.uses, ...features.uses].slice(0, limits.sheetFeatures),
    armourClass: armourClass || undefined,
    defences: written.defences?.map(({ kind, words }) => ({
      kind,
      words: shorten(words, limits.fieldLength),
    })),
  });
  const { doubts, remarks, workedOut, missing } = inquiry;
  return {
    sheet: validated(sheetSchema, sheet, true),
    doubts,
    remarks,
    workedOut: [...workedOut],
    missing: [...missing],
  };
}
