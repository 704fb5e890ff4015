// A character that the user copies from paper. Only what cannot be worked out is asked for.

import { abilities, byAbility } from "../actions/abilities";
import type { Game } from "../actions/parts";
import { refuse } from "../base/refusal";
import { oneLine } from "../base/text";
import { validated } from "../base/validation";
import { paperSchema, type Paper } from "../creatures/paper";
import { fileSite, type Sheet } from "../creatures/sheet";
import { asName } from "../reading/files/parts";
import { build, type Built } from "./build";
import { classesInWords } from "./classes";
import type { Decisions } from "./inquiry";
import { attacksIn, featuresIn } from "./notes";
import type { Written, WrittenAttack } from "./written";

const program = "Dicewire";

/** A comma also stands inside "Crossbow, light" and before a line's damage. */
const itemsIn = (text: string): string[] =>
  text
    .split(/[\n;]|,(?! ?(?:(?:light|heavy|hand)\s*(?:[,;\n]|$)|[+\d]\d*(?:d\d|\s*(?:[,;\n]|$))))/i)
    .map(oneLine)
    .filter(Boolean);

const weaponsIn = (text: string): WrittenAttack[] =>
  itemsIn(text).map(
    (item) =>
      attacksIn(item.replace(/ (?=[+−-]\d+,? \d*d\d)/, ": ")).attacks[0] ?? {
        name: item,
        bonus: "",
        damage: "",
      },
  );

function writtenOn(paper: Paper): Written {
  const { name, species, edition, classes, scores, skills, armourClass, hitPoints } = paper;
  return {
    filledBy: "paper",
    edition,
    name,
    species,
    classes: classesInWords(classes),
    subclass: classes
      .map(({ subclass }) => subclass)
      .filter(Boolean)
      .join(" / "),
    abilities: byAbility((ability) => [`${scores[ability]}`, ""]),
    proficiency: "",
    saves: byAbility(() => ({ bonus: "" })),
    skills: Object.fromEntries(
      Object.entries(skills).map(([skill, training]) => [skill, { bonus: "", training }]),
    ),
    initiative: "",
    armourClass: `${armourClass ?? ""}`,
    hitPoints: { max: `${hitPoints ?? ""}`, current: "" },
    attacks: weaponsIn(paper.weapons),
    caster: {},
    spells: itemsIn(paper.spells).map((spell) => ({ name: spell, caster: {} })),
    slots: [],
    features: featuresIn(itemsIn(paper.feats).join("\n"), "feat"),
  };
}

/** The sheet keeps `paper`, so that the form can be opened again after a level. */
export function fromPaper(given: Paper, id: string, decisions?: Decisions): Built {
  if (!given.name.trim()) refuse("Give the character a name.");
  const blank = abilities.find((ability) => given.scores[ability] === undefined);
  if (blank) refuse(`Give the ${blank} score.`);
  const paper = validated(paperSchema, given);
  const { classes } = paper;
  if (new Set(classes.map(({ name }) => name)).size < classes.length)
    refuse("Each class may be listed once.");
  if (classes.reduce((sum, { level }) => sum + level, 0) > 20) refuse("The levels add up to more than 20.");
  const built = build(writtenOn(paper), program, decisions);
  const { sheet } = built;
  return { ...built, sheet: { ...sheet, sheetId: id, file: sheet.file && { ...sheet.file, paper } } };
}

export const newPaperId = (random: string): string => `${program}: ${random}`;

/** For any game. It has nothing but the rolls that the user adds in the deck. */
export function emptySheet(id: string, name: string, game: Game, hitPoints: number | undefined): Sheet {
  if (hitPoints !== undefined && !(Number.isInteger(hitPoints) && hitPoints > 0 && hitPoints < 100_000))
    refuse("Hit points are a whole number from 1 to 99,999.");
  const health = hitPoints ? { current: hitPoints, max: hitPoints } : undefined;
  return {
    name: asName(name) || refuse("Give the character a name."),
    game,
    site: fileSite,
    sheetId: id,
    checks: [],
    weapons: [],
    seen: {},
    file: { program, summary: "Made by you", notes: [], health },
  };
}
