// A Pathfinder wizard who gains levels and runes, and the edits that a user makes to her.
import { correctablesOf } from "../../src/deck/corrections";
import { printedAs, rollsOf } from "../../src/deck/row";
import { rowsOf, uncorrectedRows } from "../../src/deck/rows";
import { pathbuilder } from "./character-files.js";

export const renee = { character: "Renée", site: "file", sheetId: "Pathbuilder: renée" };

/** At level 7 she has a slot of 4th rank, so Fireball has two levels. */
export function wizard(level, runes = "") {
  const weapon = {
    name: "Dagger",
    display: `${runes} Dagger`.trim(),
    die: "d4",
    attack: 12,
    damageBonus: 1,
    damageType: "P",
  };
  const caster = {
    name: "Wizard",
    ability: "int",
    proficiency: 2,
    perDay: [5, 3, 3, 3, level > 6 ? 2 : 0],
    spells: [{ spellLevel: 3, list: ["Fireball"] }],
  };
  return pathbuilder({ class: "Wizard", level, weapons: [weapon], spellCasters: [caster] });
}

export const rowLike = (sheet, name) => rowsOf(sheet).find((row) => row.name.endsWith(name));

/** As the form stores it. */
export function correction(sheet, name, formula) {
  const row = uncorrectedRows(sheet).find((one) => one.name.endsWith(name));
  const { of, place, level, rolls } = correctablesOf(row).find(({ kind }) => kind === "damage");
  return { row: row.key, of, place, level, was: printedAs(rolls, true), formula };
}

export function damageOf(sheet, name) {
  const choice = rowLike(sheet, name)
    .choices()
    .find(({ play }) => play.kind === "damage");
  return choice && printedAs(rollsOf(choice.play));
}

export const deadlyOf = (sheet) => rowLike(sheet, "Dagger").choices()[0].play.weaponCritical.deadly?.sides;
