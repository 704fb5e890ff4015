import { abilityNamed } from "../../actions/abilities";
import { parseModifier, subjects } from "../../actions/rolls";
import { d20At, pattern, signed, type Found } from "./page-text";

const ability = String.raw`(?:str(?:ength)?|dex(?:terity)?|con(?:stitution)?|int(?:elligence)?|wis(?:dom)?|cha(?:risma)?)\b`;
const filler = String.raw`(?:[\s:.|()\[\]]|\b(?:score|mod(?:ifier)?|save)s?\b){0,16}`;
const names = pattern(String.raw`\b${ability}(?:[\s:|]{1,6}${ability}){0,5}`, "gi");
// "10 (0)" has a modifier without a sign, and "6 (- 2)" a space in it.
const number = pattern(
  String.raw`${filler}(?:(${signed}|(?<=\( ?)(?:0|[-−–] \d)(?= ?\)))|(\d{1,3})(?![\w%]))`,
  "iy",
);

interface Printed {
  start: number;
  written: string;
  isBonus: boolean;
}

function numbersFrom(text: string, start: number, most: number): Printed[] {
  const numbers: Printed[] = [];
  number.lastIndex = start;
  for (let match; numbers.length < most && (match = number.exec(text));) {
    const written = match[1] ?? match[2] ?? "";
    numbers.push({ start: number.lastIndex - written.length, written, isBonus: !!match[1] });
  }
  return numbers;
}

/** A score is `n` and a bonus `b`. The numbers follow their abilities in groups, or in a row of each kind. */
function arranged(numbers: Printed[], count: number): Printed[][] {
  const shape = numbers.map(({ isBonus }) => (isBonus ? "b" : "n")).join("");
  for (const group of ["nbb", "nb", "bn"]) {
    const kinds = [...group];
    const isGrouped = shape.startsWith(group.repeat(count));
    if (!isGrouped && !shape.startsWith(kinds.map((kind) => kind.repeat(count)).join(""))) continue;
    return Array.from({ length: count }, (_, index) =>
      kinds.flatMap(
        (_kind, place) => numbers[isGrouped ? index * kinds.length + place : place * count + index] ?? [],
      ),
    );
  }
  return count === 6 && shape.startsWith("bbbbbb") ? numbers.map((one) => [one]) : [];
}

const scattered = pattern(String.raw`\b(${ability})\s(\d{1,2})\b|(${signed})\s(${signed})`, "gi");

/** A PDF's table may give a column's modifiers and saves after the scores of the next. They keep their order. */
function scatteredIn(text: string): [name: string, group: Printed[]][] {
  const waiting: [string, Printed][] = [];
  const groups: [string, Printed[]][] = [];
  let scoreEnd = 0;
  for (const { 0: whole, 1: name, 2: score = "", 3: modifier = "", 4: save = "", index } of text.matchAll(
    scattered,
  )) {
    const end = index + whole.length;
    const owner = name ? undefined : index === scoreEnd + 1 ? waiting.pop() : waiting.shift();
    if (name) waiting.push([name, { start: index, written: score, isBonus: false }]);
    scoreEnd = name ? end : 0;
    const bonuses = [
      { start: index, written: modifier },
      { start: end - save.length, written: save },
    ];
    if (owner) groups.push([owner[0], [owner[1], ...bonuses.map((one) => ({ ...one, isBonus: true }))]]);
  }
  return groups;
}

function rollsOfAbility(text: string, written: string, group: Printed[]): Found[] {
  const name = abilityNamed(written) ?? "";
  const bonuses = group.filter(({ isBonus }) => isBonus);
  const modifier = Math.floor(Number(group.find(({ isBonus }) => !isBonus)?.written) / 2) - 5;
  // A slip in one score spoils that one alone.
  if (modifier > 25 || bonuses.some((one) => Math.abs(parseModifier(one.written)) > 30)) return [];
  const isModifier = bonuses.map((one) => parseModifier(one.written) === modifier);
  // The modifier comes before the save, unless the score says otherwise.
  const kinds = isModifier[1] && !isModifier[0] ? (["save", "check"] as const) : (["check", "save"] as const);
  const isSlip = !Number.isNaN(modifier) && !isModifier.includes(true);
  const doubt = isSlip ? `The modifier of ${name} does not fit its score.` : undefined;
  return bonuses
    .flatMap((one, at) => d20At(text, one.start, one.written, subjects[kinds[at] ?? "check"](name)))
    .map((roll) => ({ ...roll, doubt }));
}

/** Abilities that are printed with their scores, in a table of any shape or in a line. The scores choose the reading. */
export function scoresIn(text: string): Found[] {
  const inPlace = [...text.matchAll(names)].flatMap(({ 0: heads, index }) => {
    const listed = heads.split(/\W+/);
    const groups = arranged(numbersFrom(text, index + heads.length, listed.length * 3), listed.length);
    return groups.flatMap((group, place) => rollsOfAbility(text, listed[place] ?? "", group));
  });
  const gathered = scatteredIn(text).flatMap(([name, group]) => rollsOfAbility(text, name, group));
  return gathered.length === 12 && !gathered.some(({ doubt }) => doubt) ? gathered : inPlace;
}

const bare = pattern(String.raw`\b(${ability})[\s:]{0,3}(${signed}|0\b)`, "gi");

/** Pathfinder 2e prints all six, with no scores. */
export function bareModifiersIn(text: string): Found[] {
  const all = [...text.matchAll(bare)];
  return all.flatMap((_first, index) => {
    const six = all.slice(index, index + 6);
    const isRun =
      /^strdexconintwischa$/i.test(six.map(([words]) => words.slice(0, 3)).join("")) &&
      (six[5]?.index ?? 0) - (six[0]?.index ?? 0) < 150;
    return (isRun ? six : []).flatMap(({ 0: whole, 1: name = "", 2: written = "", index: at }) =>
      d20At(text, at + whole.length - written.length, written, subjects.check(name)),
    );
  });
}
