// The classes of 5e, and how people write theirs.

import type { Ability } from "../actions/abilities";
import { nameKey, oneLine } from "../base/text";
import { figureIn, isBlank, quoted, tidy } from "./figures";
import type { Inquiry } from "./inquiry";
import type { Written } from "./written";

interface ClassFacts {
  saves: [Ability, Ability];
  casts?: Ability;
  /** The share of its levels that counts towards spell slots. */
  share?: number;
}

export const classFacts: Record<string, ClassFacts> = {
  Artificer: { saves: ["Constitution", "Intelligence"], casts: "Intelligence", share: 1 / 2 },
  Barbarian: { saves: ["Strength", "Constitution"] },
  Bard: { saves: ["Dexterity", "Charisma"], casts: "Charisma", share: 1 },
  "Blood Hunter": { saves: ["Dexterity", "Intelligence"] },
  Cleric: { saves: ["Wisdom", "Charisma"], casts: "Wisdom", share: 1 },
  Druid: { saves: ["Intelligence", "Wisdom"], casts: "Wisdom", share: 1 },
  Fighter: { saves: ["Strength", "Constitution"] },
  Monk: { saves: ["Strength", "Dexterity"] },
  Paladin: { saves: ["Wisdom", "Charisma"], casts: "Charisma", share: 1 / 2 },
  Ranger: { saves: ["Strength", "Dexterity"], casts: "Wisdom", share: 1 / 2 },
  Rogue: { saves: ["Dexterity", "Intelligence"] },
  Sorcerer: { saves: ["Constitution", "Charisma"], casts: "Charisma", share: 1 },
  Warlock: { saves: ["Wisdom", "Charisma"], casts: "Charisma" },
  Wizard: { saves: ["Intelligence", "Wisdom"], casts: "Intelligence", share: 1 },
};

export interface ClassLevel {
  name: string;
  level: number;
}

export const classesInWords = (classes: ClassLevel[]): string =>
  classes.map(({ name, level }) => `${name} ${level}`).join(" / ");

/** Common misspellings, and the subclasses that people write in their class's place. */
const otherNames: Record<string, string> = {
  Barbarian: "barb",
  "Blood Hunter": "bloodhunter",
  Fighter: "eldritch knight|battle ?master",
  Paladin: "palladin|paladine",
  Rogue: "rouge|arcane trickster",
  Sorcerer: "sorceror|sorceress|sorc",
  Warlock: "hexblade",
  Wizard: "abjurer|conjurer|diviner|enchanter|evoker|illusionist|necromancer|transmuter|bladesinger",
};

const patterns = Object.keys(classFacts).map(
  (name) => [name, new RegExp(`(?<![a-z])(?:${name}|${otherNames[name] ?? name})(?![a-z])`, "i")] as const,
);

/** In the order in which the text names them. */
export function classesNamed(text: string): string[] {
  return patterns
    .map(([name, pattern]) => ({ name, at: text.search(pattern) }))
    .filter(({ at }) => at >= 0)
    .sort((first, second) => first.at - second.at)
    .map(({ name }) => name);
}

const levelWords = /\b(?:level|lvl|lv|l)\.? ?(?=\d)|\b(?:level|lvl)\b|(?<=\d)(?:st|nd|rd|th)\b/gi;

const levelsWritten = (text: string): number[] =>
  (text.match(/\d+/g) ?? []).map(Number).filter((level) => level >= 1 && level <= 20);

const withoutLevel = (text: string): string =>
  oneLine(text.replace(levelWords, " ").replace(/[^\p{L}' -]/gu, " "));

/** A class of someone's own making keeps its name, if it has a level of its own. */
function namesIn(text: string): string[] {
  const pieces = text.split(/[/,&+|]/).filter((piece) => withoutLevel(piece));
  const eachHasLevel = pieces.every((piece) => levelsWritten(piece).length === 1);
  const known = classesNamed(text);
  if (!eachHasLevel && known.length > 0) return known;
  return (eachHasLevel ? pieces : pieces.slice(0, 1)).map(
    (piece) => classesNamed(piece)[0] ?? withoutLevel(piece),
  );
}

export function classesOf({ classes, level = "" }: Written, inquiry: Inquiry): ClassLevel[] {
  const text = tidy(classes);
  const names = namesIn(text);
  const inText = levelsWritten(text);
  const [inBox] = /\d\D+\d/.test(level) ? [] : levelsWritten(`${figureIn(level)?.value ?? level}`);
  if (names.length === 0) {
    inquiry.missing.add("class");
    const known = inText[0] ?? inBox;
    return known ? [{ name: "Adventurer", level: known }] : [];
  }
  for (const name of names.filter((one) => !classFacts[one]))
    inquiry.remark(`Dicewire does not know the class ${quoted(name)}, so it adds none of its features.`);
  const [own] = inText;
  if (names.length === 1 && own && inBox && own !== inBox)
    inText[0] = inquiry.ask(
      `The class reads ${quoted(classes)}, and the level reads ${inBox}. Which level is right?`,
      [`${inBox}`, inBox],
      [`${own}`, own],
    );
  const levels = [inText, isBlank(level) ? [] : levelsWritten(level)].find(
    ({ length }) => length === names.length,
  );
  const byName = new Map<string, ClassLevel>();
  for (const [index, name] of names.entries())
    byName.set(nameKey(name), {
      name,
      level:
        levels?.[index] ??
        inquiry.askNumber(`The sheet does not say how many levels of ${name} there are.`, 1, 20),
    });
  return [...byName.values()];
}
