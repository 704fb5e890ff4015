import { abilityNamed, abilityOfSkill } from "../../actions/abilities";
import { subjects } from "../../actions/rolls";
import { oneLine } from "../../base/text";
import { readProse } from "../prose/rolls";
import { threeSaves } from "./game";
import { capitalised, d20At, d20Ending, pattern, signed, type Found } from "./page-text";

// Bonuses that stand under a label: "Skills Stealth +6", "Init +2", "Fort +5, Ref +5, Will +3".

const remark = String.raw`\((?:[^()\n]|\([^()\n]{0,60}\)){0,200}\)`;
const item = pattern(
  String.raw`[\s,]{0,6}(?:and )?(\p{L}(?:[\p{L}'’ \v/&-]|(?<=\b\p{Lu}\p{Ll}{1,6})\.|\((?![^()\n]{0,120}${signed})[^()\n]{1,120}\)){0,60}?)[:\s]{0,3}(${signed})[*†]{0,2}(?:,? ?${remark}[*†]?)?`,
  "uy",
);
/** One without a bonus, such as "Speak Language (any five)", or with a slip in it. The list goes on after that. */
const passedOver = /[ \v]*,? ?(?:\p{L}[\p{L} ()]{0,40}?)(?:\s?[+−–-] ?\w{1,3})?(?=,)/uy;
/** Under "Skills" there may be sentences as well. */
const sentence = /\b(ha(s|ve)|gains?|gives?|receives?|takes?|gets?|is|are|an?|its?)\b(?![^(]*\))/;
const otherSkills = /^(craft|diplomacy|lore|knowledge|occultism|society|thievery)|lore$/i;

export const isSkill = (name: string): boolean => !!abilityOfSkill(name) || otherSkills.test(name);

/** A list ends at a semicolon. */
function listFrom(text: string, start: number, kind: "check" | "save"): Found[] {
  const found: Found[] = [];
  for (let at = start, misses = 0; misses < 3;) {
    item.lastIndex = passedOver.lastIndex = at;
    const match = item.exec(text);
    const [whole = "", words = "", written = ""] = match ?? [];
    const name = capitalised(oneLine(words));
    if (!match || sentence.test(name) || !!abilityNamed(name) !== (kind === "save")) {
      const [slip] = passedOver.exec(text) ?? [];
      if (!slip || sentence.test(slip)) break;
      [at, misses] = [at + slip.length, misses + 1];
      continue;
    }
    [at, misses] = [item.lastIndex, 0];
    found.push(
      ...d20At(
        text,
        match.index + whole.indexOf(written, whole.indexOf(words) + words.length),
        written,
        subjects[kind](name),
      ),
    );
  }
  return found;
}

/** `text` is the field of skills or of saves, with its label. */
export function listsIn(text: string): Found[] {
  const [label, skills] = /^\W*(?:Sav(?:ing\sThrows?|es)|(Skills))[:.]?/i.exec(text) ?? [];
  return label ? listFrom(text, label.length, skills ? "check" : "save") : [];
}

export function threeSavesIn(text: string): Found[] {
  return [...text.matchAll(threeSaves)].flatMap((match) =>
    ["Fortitude", "Reflex", "Will"].flatMap((name, index) => {
      const [start] = match.indices?.[index + 1] ?? [];
      return start === undefined ? [] : d20At(text, start, match[index + 1] ?? "", subjects.save(name));
    }),
  );
}

const initiative = pattern(String.raw`^\D+?(${signed})`);
const noticing = pattern(String.raw`(?<![Pp]assive |\()\b(Perception|Listen|Spot)[\s:]{0,3}(${signed})`);
const manoeuvre = pattern(
  String.raw`(?:^(CMB|Grp|Grapple)|Base Att?ack\/(Grapple):?\s*${signed}\/|\(CL \d+\w\w[;,] (concentration))[\s:]{0,3}(${signed})`,
);
const spellAttack = pattern(String.raw`^(.*?Spells)\W{1,4}(?:DC \d+\W{1,3})?attack (${signed})`);

const reader =
  (expression: RegExp, subjectOf: (name: string) => Parameters<typeof d20Ending>[1]) =>
  (text: string): Found[] =>
    [...text.matchAll(expression)].flatMap((match) =>
      d20Ending(match, subjectOf(capitalised(oneLine(match.slice(1, -1).join(""))))),
    );

export const initiativeIn = reader(initiative, subjects.initiative);
export const noticingIn = reader(noticing, (name) => subjects.check(name));
export const manoeuvresIn = reader(manoeuvre, (name) => subjects.check(name.replace("Grp", "Grapple")));
export const spellAttacksIn = reader(spellAttack, (name) => ({
  ...subjects.attack(name),
  source: "spellAttack",
}));

const hitDice = /^\D+?(?:[\d,]{1,6}(?: each| hp)?\s{0,2}\(\s?(?:\d+ HD; ?)?|\()?(?=\d+d\d)/;

/** `text` is the field with its label. */
export function hitPointsIn(text: string): Found[] {
  const start = hitDice.exec(text)?.[0].length ?? text.length;
  const [first] = readProse(/^[^\n\t);]{0,100}/.exec(text.slice(start, start + 100))?.[0] ?? "").rolls;
  if (first?.start !== 0) return [];
  const rolls = [{ dice: first.dice, missing: first.missing }];
  const action: Found["action"] = {
    kind: "roll",
    name: "Hit points",
    label: "Hit points",
    rolls,
    note: first.note,
  };
  return [{ start, end: start + first.end, action }];
}

export function proficiencyIn(text: string): number | undefined {
  const [, bonus] = /(?:Proficiency Bonus(?: \(PB\))?|\bPB)[\s:]{0,3}\+ ?(\d+)/.exec(text) ?? [];
  return bonus ? Number(bonus) : undefined;
}
