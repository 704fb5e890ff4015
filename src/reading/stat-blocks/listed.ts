import { abilityNamed, abilityOfSkill } from "../../actions/abilities";
import { subjects } from "../../actions/rolls";
import { oneLine } from "../../base/text";
import { readProse } from "../prose/rolls";
import { threeSaves } from "./game";
import { capitalised, d20At, d20Ending, labelStart, pattern, signed, type Found } from "./page-text";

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
const nextLabel =
  /\b(Racial|Senses|Languages|Proficiency|PB|Challenge|Init|Base|Skills|Saves|Saving|Melee|Ranged|Feats|Special|SQ|Damage|[Pp]assive|Speed)/;
const otherSkills = /^(craft|diplomacy|lore|knowledge|occultism|society|thievery)|lore$/i;

export const isSkill = (name: string): boolean => !!abilityOfSkill(name) || otherSkills.test(name);

/** A list ends at a semicolon, at the next label, and at a line end unless it plainly goes on. */
function listFrom(
  text: string,
  start: number,
  fits: (name: string, isNewLine: boolean) => boolean,
  kind: "check" | "save",
): Found[] {
  const found: Found[] = [];
  for (let at = start, misses = 0; misses < 3;) {
    item.lastIndex = passedOver.lastIndex = at;
    const match = item.exec(text);
    const [whole = "", words = "", written = ""] = match ?? [];
    const name = capitalised(oneLine(words));
    if (
      !match ||
      nextLabel.test(name) ||
      sentence.test(name) ||
      !fits(name, at > start && /^[ \v]*[\n\t]/.test(whole))
    ) {
      const [slip] = passedOver.exec(text) ?? [];
      if (!slip || nextLabel.test(slip) || sentence.test(slip)) break;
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

const lists = pattern(
  String.raw`(?:(?<![a-z] )\b(?:Sav(?:ing [Tt]hrows?|es)|SAV(?:ING THROWS|ES))|\b(Skills|SKILLS))[:.]?`,
);

export function listsIn(text: string): Found[] {
  return [...text.matchAll(lists)].flatMap(({ 0: label, 1: skills, index }) =>
    skills
      ? listFrom(
          text,
          index + label.length,
          (name, isNewLine) => !abilityNamed(name) && (!isNewLine || isSkill(name)),
          "check",
        )
      : listFrom(text, index + label.length, (name) => !!abilityNamed(name), "save"),
  );
}

export function threeSavesIn(text: string): Found[] {
  return [...text.matchAll(threeSaves)].flatMap((match) =>
    ["Fortitude", "Reflex", "Will"].flatMap((name, index) => {
      const [start] = match.indices?.[index + 1] ?? [];
      return start === undefined ? [] : d20At(text, start, match[index + 1] ?? "", subjects.save(name));
    }),
  );
}

const initiative = pattern(
  String.raw`(?<![a-z] )\b(?:Init(?:iative)?(?: Bonus| Modifier)?|INITIATIVE)[\s:.]{0,3}(${signed})`,
);
const senses = pattern(String.raw`${labelStart}(?:Init|Senses|Perception)\b[^\n]{0,300}(?:\n[+−–-]\d+)?`);
const noticing = pattern(String.raw`(?<![Pp]assive |\()\b(Perception|Listen|Spot)[\s:]{0,3}(${signed})`);
const manoeuvre = pattern(
  String.raw`(?:(?:${labelStart}|(?<=\d,? ))(CMB|Grp|Grapple)|Base Att?ack\/(Grapple):?\s*${signed}\/|\(CL \d+\w\w[;,] (concentration))[\s:]{0,3}(${signed})`,
);
const spellAttack = pattern(
  String.raw`\b((?:[A-Z][a-z]+ ){0,3}Spells)\W{1,4}(?:DC \d+\W{1,3})?attack (${signed})`,
);

export function singlesIn(text: string): Found[] {
  const all = (expression: RegExp, within = text): RegExpExecArray[] => [...within.matchAll(expression)];
  return [
    ...all(initiative).flatMap((match) => d20Ending(match, subjects.initiative())),
    ...all(senses).flatMap(({ 0: line, index }) =>
      all(noticing, line).flatMap(({ 0: whole, 1: name = "", 2: written = "", index: at }) =>
        d20At(text, index + at + whole.length - written.length, written, subjects.check(name)),
      ),
    ),
    ...all(manoeuvre).flatMap((match) =>
      d20Ending(
        match,
        subjects.check(capitalised(match[1] ?? match[2] ?? match[3] ?? "").replace("Grp", "Grapple")),
      ),
    ),
    ...all(spellAttack).flatMap((match) =>
      d20Ending(match, { ...subjects.attack(match[1] ?? ""), source: "spellAttack" }),
    ),
  ];
}

const hitPoints = pattern(
  String.raw`(?:${labelStart}(?:HP|hp|HD)|\b(?:Hit (?:[Pp]oints|Dice)|HIT POINTS))[\s:.]{0,4}(?:[\d,]{1,6}(?: each| hp)?\s{0,2}\(\s?(?:\d+ HD; ?)?|\()?(?=\d+d\d)`,
);

export function hitPointsIn(text: string): Found[] {
  return [...text.matchAll(hitPoints)].flatMap(({ 0: label, index }) => {
    const start = index + label.length;
    const [first] = readProse(/^[^\n\t);]{0,100}/.exec(text.slice(start, start + 100))?.[0] ?? "").rolls;
    if (first?.start !== 0) return [];
    const action: Found["action"] = {
      kind: "roll",
      name: "Hit points",
      label: "Hit points",
      rolls: [{ dice: first.dice, missing: first.missing }],
      note: first.note,
    };
    return { start, end: start + first.end, action };
  });
}

export function proficiencyIn(text: string): number | undefined {
  const [, bonus] = /(?:Proficiency Bonus(?: \(PB\))?|\bPB)[\s:]{0,3}\+ ?(\d+)/.exec(text) ?? [];
  return bonus ? Number(bonus) : undefined;
}
