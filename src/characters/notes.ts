// The large boxes of a form, in which people write what they like.

import { abilityOfSkill } from "../actions/abilities";
import { oneLine } from "../base/text";
import type { WrittenAttack, WrittenFeature } from "./written";

export const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n\u2028\u2029]/);

const bullet = /^\s*(?:[-–—•*●◆>~]+|\d{1,2}[.)]|(?:level|lvl) ?\d{1,2} ?[-:.])\s*/i;
const heading =
  /^(?:feats?|features?|traits?|fighting style|(?:eldritch )?invocations?|class features?|origin feat):\s*/i;
const mostWordsInName = 5;
const sentence = /^(?:I|You|Your|My|At|As|If|When|Once|While|Can)\b/;

/** The name with which a line begins, unless it is a sentence. What stands in brackets may be a choice, as in "Resilient (Con)". */
function nameIn(line: string): string | undefined {
  const [start = ""] = line.split(/[:.=]| [-–—]|[-–—] | ?[[+\d]| ?\((?!\p{L}+\))/u);
  const name = oneLine(start);
  return /^\p{L}/u.test(name) && !sentence.test(name) && name.split(" ").length <= mostWordsInName
    ? name
    : undefined;
}

/** A line that begins with a name is a feature, and the sentences after it are its text. */
export function featuresIn(text: string, kind: WrittenFeature["kind"]): WrittenFeature[] {
  const features: WrittenFeature[] = [];
  for (const whole of linesOf(text).filter((line) => /\p{L}/u.test(line))) {
    const line = oneLine(whole.replace(bullet, "").replace(heading, ""));
    const listed = line.split(/ ?[,;] ?/);
    const isList = listed.length > 1 && listed.every((one) => nameIn(one) === one && /^\p{Lu}/u.test(one));
    const name = nameIn(line);
    const last = features.at(-1);
    const isIndented = /^\s+[-–—•*]/.test(whole);
    if (isList) features.push(...listed.map((one) => ({ name: one, kind })));
    else if (last && (!name || isIndented || (/^\p{Ll}/u.test(name) && last.text))) {
      last.text = [last.text, line].filter(Boolean).join("\n");
      if (name && isIndented) last.choices = [...(last.choices ?? []), name];
    } else if (line) features.push({ name: name ?? "Notes", kind, text: line === name ? undefined : line });
  }
  // People list there the skills that a feature gives.
  return features.filter(({ name }) => !abilityOfSkill(name));
}

const attackLine =
  /^([\p{L}+].{1,50}?)[\s:.,(|–—-]+([+−-] ?\d{1,2})(?: to hit| atk)?[\s,;:|)/]+(?:for )?(\d*d\d.*|\d+ \p{L}+)$/iu;

/** Lines such as "Longbow +7, 1d8+4 piercing" are attacks. The rest is kept as a text. */
export function attacksIn(text: string): { attacks: WrittenAttack[]; rest: string } {
  const attacks: WrittenAttack[] = [];
  // A sentence that begins with a name and a colon is a line of its own.
  const rest = linesOf(text.replace(/(?<=\p{L}{4}\.) (?=\p{Lu}[\p{L} ]{2,30}:)/gu, "\n")).filter((line) => {
    const [, name, bonus = "", damage = ""] = attackLine.exec(oneLine(line.replace(bullet, ""))) ?? [];
    // In "Dagger +1 1d4+4" the number is the weapon's own.
    const isAttack = name && !(/^\+ ?[1-3]$/.test(bonus) && !/to hit|atk|[.:,|] ?\+/.test(line));
    if (isAttack) attacks.push({ name, bonus, damage });
    return !isAttack;
  });
  return { attacks, rest: rest.join("\n").trim() };
}
