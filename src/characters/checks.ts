// Saves, skills and initiative. A written number wins unless it contradicts the rest, and a blank is worked out.

import { abilities, abilityOfSkill, fifthEditionSkills, type Ability } from "../actions/abilities";
import type { Check } from "../creatures/sheet";
import { athletesAbilities } from "../rules/features/fighter";
import type { Basis } from "./basis";
import { classFacts } from "./classes";
import { figureIn, numberIn, withSign } from "./figures";
import type { Training, WrittenCheck } from "./written";

interface Line extends WrittenCheck {
  name: string;
  ability: Ability;
}

const multiples = { half: 0.5, proficient: 1, expert: 2 };

function byTraining(basis: Basis, ability: Ability, training: Training | undefined): number | undefined {
  const modifier = basis.modifiers[ability];
  const proficiency = training ? basis.proficiency : 0;
  if (modifier === undefined || proficiency === undefined) return undefined;
  return modifier + Math.floor(proficiency * (training ? multiples[training] : 0));
}

/** How far a bonus may be from its ability's modifier. A mark that is missing is no contradiction, since people forget those. */
function usualGaps(bonus: number, { training }: Line): number[] {
  return training && training !== "half"
    ? [bonus, 2 * bonus]
    : [0, Math.floor(bonus / 2), Math.ceil(bonus / 2), bonus, 2 * bonus];
}

/** Jack of All Trades, and in 2014 a champion's Remarkable Athlete, add half the proficiency bonus. */
function untrained(basis: Basis, ability: Ability, isSkill: boolean): number | undefined {
  const { modifiers, edition, proficiency = 0 } = basis;
  const isJack = basis.levelOf("Bard") > 1 && (isSkill || edition === "2014");
  const isAthlete =
    edition === "2014" &&
    athletesAbilities.includes(ability) &&
    basis.levelOf("Fighter") >= 7 &&
    basis.has(/champion|remarkable athlete/);
  const half = isAthlete ? Math.ceil(proficiency / 2) : isJack ? Math.floor(proficiency / 2) : 0;
  return modifiers[ability] === undefined ? undefined : modifiers[ability] + half;
}

/** The lines whose numbers fit neither their ability nor their mark. An item or an aura may add the same to all of them. */
function misfits(basis: Basis, typed: Map<Line, number>): Line[] {
  const { proficiency } = basis;
  if (proficiency === undefined) return [];
  const gaps = [...typed].flatMap(([line, bonus]) => {
    const modifier = basis.modifiers[line.ability];
    return modifier === undefined ? [] : { line, gap: bonus - modifier };
  });
  if (basis.written.filledBy === "program") {
    const most = 2 * proficiency + 12;
    return gaps.filter(({ gap }) => gap < -5 || gap > most).map(({ line }) => line);
  }
  const misfitsWith = (shared: number): Line[] =>
    gaps
      .filter(({ line, gap }) => !usualGaps(proficiency, line).includes(gap - shared))
      .map(({ line }) => line);
  const isShared = gaps.length >= 6 && [1, 2, 3, 4, 5, 6].some((shared) => misfitsWith(shared).length === 0);
  return isShared ? [] : misfitsWith(0);
}

function settled(
  basis: Basis,
  kind: "save" | "skill",
  lines: Line[],
  workOut: (line: Line) => number | undefined,
): Check[] {
  const { inquiry } = basis;
  const typed = new Map<Line, number>();
  for (const line of lines) {
    const bonus = numberIn(line.bonus, kind === "save" ? `The ${line.name} save` : line.name, inquiry, basis);
    if (bonus !== undefined) typed.set(line, bonus);
  }
  const odd = misfits(basis, typed);
  const list = (bonusOf: (line: Line) => number | undefined): string =>
    odd.map((line) => `${line.name} ${withSign(bonusOf(line) ?? 0)}`).join(", ");
  const keepsOdd =
    odd.length === 0 ||
    inquiry.ask(
      `These ${kind}s do not fit the modifiers and the marks of proficiency. Which numbers are right?`,
      [`As written: ${list((line) => typed.get(line))}`, true],
      [`Worked out: ${list(workOut)}`, false],
    );
  return lines.flatMap((line): Check[] => {
    const { name, ability, training } = line;
    const own = keepsOdd || !odd.includes(line) ? typed.get(line) : undefined;
    const bonus = own ?? workOut(line);
    if (!typed.has(line)) {
      const which = typed.size > 0 ? `some ${kind}s` : `${kind}s`;
      if (bonus === undefined) inquiry.missing.add(kind === "save" ? `${name} save` : name);
      else inquiry.workedOut.add(which);
    }
    if (bonus === undefined) return [];
    const gap = bonus - (basis.modifiers[ability] ?? bonus);
    const isTrained = training ? training !== "half" : gap >= (basis.proficiency ?? Infinity);
    const isLoud = name === "Stealth" && basis.written.hasLoudArmour;
    const proficient =
      kind === "skill" ? isTrained && (!!training || basis.written.filledBy === "hand") : undefined;
    return [{ kind, name, bonus, proficient, mode: isLoud ? "disadvantage" : undefined }];
  });
}

function savesOfClass(basis: Basis): Ability[] {
  const rogues: Ability[] = basis.edition === "2024" ? ["Wisdom", "Charisma"] : ["Wisdom"];
  return abilities.filter(
    (ability) =>
      classFacts[basis.classes[0]?.name ?? ""]?.saves.includes(ability) ||
      basis.levelOf("Monk") >= 14 ||
      (basis.levelOf("Rogue") >= 15 && rogues.includes(ability)) ||
      basis.has(new RegExp(`^resilient\\W+${ability.slice(0, 3)}`, "i")),
  );
}

function savesOf(basis: Basis): Check[] {
  const { written, inquiry, modifiers } = basis;
  const boxes = abilities.map((ability) => written.saves[ability]);
  const areScores =
    boxes.filter(({ bonus }, index) => {
      const { isSigned = true, value = 0 } = figureIn(bonus) ?? {};
      return !isSigned && value >= 8 && value - (modifiers[abilities[index] as Ability] ?? 0) >= 8;
    }).length >= 4 && written.filledBy === "hand";
  if (areScores) inquiry.remark("The boxes of the saves hold scores and not bonuses, so they are not used.");
  const isMarked = boxes.some(({ training }) => training);
  const ofClass = savesOfClass(basis);
  const aura = basis.levelOf("Paladin") >= 6 ? Math.max(1, modifiers.Charisma ?? 1) : 0;
  const lines = abilities.map((ability): Line => {
    const { bonus, training } = written.saves[ability];
    return { name: ability, ability, bonus: areScores ? "" : bonus, training };
  });
  return settled(basis, "save", lines, ({ ability, training }) => {
    if (!isMarked && ofClass.length === 0) return undefined;
    const bonus = byTraining(
      basis,
      ability,
      isMarked ? training : ofClass.includes(ability) ? "proficient" : undefined,
    );
    return bonus === undefined ? undefined : bonus + aura;
  });
}

function skillsOf(basis: Basis): Check[] {
  const { written, inquiry } = basis;
  const lines = fifthEditionSkills.map((name): Line => ({
    bonus: "",
    ...written.skills[name],
    name,
    ability: abilityOfSkill(name) as Ability,
  }));
  const isByHand = written.filledBy === "hand";
  const isEmpty = isByHand && lines.every(({ bonus, training }) => !training && !figureIn(bonus));
  const wantsPlain = (): boolean =>
    inquiry.ask(
      "The sheet gives no skill a bonus or a mark of proficiency. What should the skills be?",
      ["Leave them out", false],
      ["The plain ability modifiers", true],
    );
  // A form has one mark for both.
  const mayBeExpert =
    basis.levelOf("Rogue") > 0 || basis.levelOf("Bard") > 1 || basis.has(/expertise|skill expert/);
  return settled(basis, "skill", lines, ({ name, ability, training, bonus }) => {
    if (basis.modifiers[ability] === undefined || (isEmpty && !wantsPlain())) return undefined;
    const isExpert =
      isByHand &&
      training &&
      mayBeExpert &&
      !figureIn(bonus) &&
      inquiry.ask(`Has ${name} expertise?`, ["No", false], ["Yes", true]);
    return training
      ? byTraining(basis, ability, isExpert ? "expert" : training)
      : untrained(basis, ability, true);
  });
}

function usualInitiative(basis: Basis): number | undefined {
  const isAlert = basis.has(/(^|: )alert\b/);
  if (isAlert && basis.edition === "2024") return byTraining(basis, "Dexterity", "proficient");
  const bonus = untrained(basis, "Dexterity", false);
  return bonus === undefined ? undefined : bonus + (isAlert ? 5 : 0);
}

function initiativeOf(basis: Basis): Check[] {
  const { written, inquiry, modifiers } = basis;
  const typed = numberIn(written.initiative, "Initiative", inquiry, basis);
  const gap = (typed ?? NaN) - (modifiers.Dexterity ?? NaN);
  // People also note there what they last rolled.
  const isOdd = written.filledBy === "hand" && (gap < 0 || gap > 5) && typed !== usualInitiative(basis);
  const usual = typed === undefined || isOdd ? usualInitiative(basis) : undefined;
  const bonus =
    typed !== undefined && usual !== undefined
      ? inquiry.ask(
          `Initiative reads ${withSign(typed)}, which does not fit Dexterity. Which bonus is right?`,
          [`${withSign(typed)}, as written`, typed],
          [`${withSign(usual)}, worked out`, usual],
        )
      : (typed ?? usual);
  if (typed === undefined) (bonus === undefined ? inquiry.missing : inquiry.workedOut).add("initiative");
  return bonus === undefined ? [] : [{ kind: "initiative", name: "Initiative", bonus }];
}

export function checksOf(basis: Basis): Check[] {
  // The rules add a feature's bonus to a plain check, as for a site's sheet.
  const plain = abilities.flatMap((name): Check[] => {
    const bonus = basis.modifiers[name];
    return bonus === undefined ? [] : [{ kind: "ability", name, bonus }];
  });
  return [...plain, ...savesOf(basis), ...skillsOf(basis), ...initiativeOf(basis)];
}
