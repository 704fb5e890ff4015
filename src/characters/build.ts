// From what is written to a Sheet, with all that the user must decide or should know.

import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { validated } from "../base/validation";
import type { Entry } from "../creatures/entry";
import { hitDieOf } from "../creatures/hit-dice";
import type { Profile } from "../creatures/profile";
import { sheetSchema, type Sheet } from "../creatures/sheet";
import { printDice } from "../dice/print";
import { asName, sheetFromFile } from "../reading/files/parts";
import { actionsOf } from "./attack-buttons";
import { attacksOf } from "./attacks";
import { Basis } from "./basis";
import { checksOf } from "./checks";
import { featuresOf } from "./features";
import { figureIn, isBlank, numberIn } from "./figures";
import { Inquiry, type Decisions, type Doubt } from "./inquiry";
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

/** The die's highest face at 1st level, and its average after that. */
function usualHitPoints(basis: Basis): number | undefined {
  const dice = basis.classes.flatMap(({ name, level }) =>
    Array.from({ length: level }, () => hitDieOf(name) ?? NaN),
  );
  const perLevel = (basis.modifiers.Constitution ?? NaN) + (basis.has(/^tough$/) ? 2 : 0);
  const total = dice.reduce(
    (sum, sides, index) => sum + Math.max(1, (index === 0 ? sides : sides / 2 + 1) + perLevel),
    0,
  );
  return total || undefined;
}

function healthOf(basis: Basis): NonNullable<Sheet["file"]>["health"] {
  const { inquiry, written } = basis;
  const { max: maxText, current: currentText, temporary = "" } = written.hitPoints;
  // Either box may hold both numbers, as "17/24".
  const [, left, whole] = /^\s*(\d+) ?\/ ?(\d+)\s*$/.exec(isBlank(maxText) ? currentText : maxText) ?? [];
  const typed = whole
    ? Math.max(Number(left), Number(whole))
    : numberIn(maxText, "The hit point maximum", inquiry);
  const max = typed ?? (written.filledBy === "paper" ? usualHitPoints(basis) : undefined);
  if (!max || max < 0) return void inquiry.missing.add("hit points");
  if (typed === undefined) inquiry.workedOut.add("hit points");
  if (figureIn(temporary)?.value)
    inquiry.remark("Temporary hit points are not imported. Type them into the deck.");
  const current = Math.max(
    0,
    numberIn(currentText.replace(/ ?\/ ?\d+\s*$/, ""), "The box of current hit points", inquiry) ?? max,
  );
  if (current <= max) return { current, max };
  const most = inquiry.ask(
    `The sheet has ${current} hit points, and a maximum of ${max}. Which is the maximum?`,
    [`${max}`, max],
    [`${current}`, current],
  );
  return { current: most, max: most };
}

/** Where a row's damage already has the invocation in it, the rules must not add that again. */
const hasAgonizingBlast = (entries: Entry[]): boolean =>
  entries.some(
    ({ name, printed = [] }) =>
      /^eldritch blast$/i.test(name) &&
      printed.some(
        (action) =>
          action.kind === "damage" && action.rolls.some(({ dice }) => printDice(dice).includes("+")),
      ),
  );

function profileOf({ written, classes, modifiers }: Basis, spells: Entry[]): Profile {
  const isCounted = (name: string): boolean =>
    !(/agoni[sz]ing blast/i.test(name) && hasAgonizingBlast(spells));
  return {
    classes: asName(classes.map(({ name, level }) => `${name} ${level}`).join(" / ")),
    subclasses: [written.classes, written.subclass].map(asName).filter(Boolean),
    species: asName(written.species) || undefined,
    modifiers,
    features: written.features
      .filter(({ name }) => isCounted(name))
      .slice(0, limits.sheetFeatures)
      .map(({ name, kind, book, choices }) => ({
        name: asName(name),
        kind,
        book: book && asName(book),
        choices: choices?.filter(isCounted).slice(0, limits.sheetFeatures).map(asName),
      })),
    complete: true,
    edition: written.edition,
  };
}

/** `program` names where it came from, and with the character's name makes its id. */
export function build(written: Written, program: string, decisions: Decisions = {}): Built {
  const inquiry = new Inquiry(decisions);
  const basis = new Basis(written, inquiry);
  const checks = checksOf(basis);
  const armourClass = numberIn(written.armourClass, "The armour class", inquiry);
  if (!armourClass) inquiry.missing.add("armour class");
  const health = healthOf(basis);
  const spells = spellsOf(basis, attacksOf(basis));
  const attacks = spells.attacks.map((attack): Entry => {
    const isRolled = attack.bonus !== undefined || !!attack.damage;
    if (!isRolled) inquiry.missing.add(`the numbers of ${attack.name}`);
    return { kind: "attack", name: attack.name, printed: actionsOf(attack, false, basis) };
  });
  const features = featuresOf(basis);
  const profile = profileOf(basis, spells.entries);
  const sheet = sheetFromFile({
    name: written.name,
    game: "dnd5e",
    program,
    summary:
      asName(`${shorten(profile.species ?? "", limits.titleLength)} ${profile.classes}`) || "A character",
    notes: [],
    health,
    profile,
    checks,
    weapons: [],
    entries: [...attacks, ...spells.entries, ...features.entries].slice(0, limits.sheetEntries),
    slots: slotsOfCharacter(basis),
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
