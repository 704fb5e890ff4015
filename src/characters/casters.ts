// The attack bonus, the DC and the modifier of a character's spells.

import { abilityNamed, type Ability } from "../actions/abilities";
import type { Basis } from "./basis";
import { classesNamed, classFacts } from "./classes";
import { figureIn, numberIn, withSign } from "./figures";
import { castsByThirds } from "./slots";
import type { NamedSpell } from "./spell-names";
import type { WrittenCaster } from "./written";

export interface CasterNumbers {
  attackBonus?: number;
  saveDifficulty?: number;
  modifier?: number;
}

const abilitiesIn = (text = ""): Ability[] => [
  ...new Set((text.match(/[a-z]+/gi) ?? []).flatMap((word) => abilityNamed(word) ?? [])),
];

/** The classes that its box names, or else all of the character's, with the ability that each casts with. */
function castingClasses({ className = "" }: WrittenCaster, basis: Basis): [string, Ability][] {
  const named = classesNamed(className);
  return (named.length > 0 ? named : basis.classes.map(({ name }) => name)).flatMap(
    (name): [string, Ability][] => {
      const ability = castsByThirds(basis, name) ? "Intelligence" : classFacts[name]?.casts;
      return ability ? [[name, ability]] : [];
    },
  );
}

/** A magic focus adds up to 3. */
const fits = (gap: number): boolean => gap >= 0 && gap <= 3;

/** Where classes cast with different modifiers and the sheet has one list for all, each spell needs its class. */
export function casterOf(
  { name, mechanics, notes }: NamedSpell,
  caster: WrittenCaster,
  basis: Basis,
): WrittenCaster {
  const { inquiry, modifiers, proficiency = 0, written } = basis;
  const [first, ...others] = castingClasses(caster, basis);
  const differ = first && others.some(([, ability]) => modifiers[ability] !== modifiers[first[1]]);
  if (!differ || written.filledBy === "program") return caster;
  const [noted] = classesNamed(mechanics ? notes : (/\(.*\)$/.exec(name)?.[0] ?? ""));
  const chosen = [first, ...others].find(([className]) => className === noted);
  if (!chosen && abilitiesIn(caster.ability).length === 1) return caster;
  const hasNumbers =
    mechanics?.effects.some(({ isAttack, save, parts }) => isAttack || save || parts[0]) ?? true;
  const ability =
    chosen?.[1] ?? (hasNumbers ? inquiry.ask(`Which class casts ${name}?`, first, ...others) : first[1]);
  // The boxes may hold one number for each class, as "12/15".
  const own = (text = "", base: number): string | undefined => {
    const gaps = (text.match(/\d+/g) ?? []).map(
      (one) => Number(one) - base - proficiency - (modifiers[ability] ?? NaN),
    );
    const gap = gaps.length > 1 ? Math.min(...gaps.filter(fits)) : 0;
    return fits(gap) && gap > 0 ? `${base + gap} + ${ability} + prof` : undefined;
  };
  return { ability, attack: own(caster.attack, 0), difficulty: own(caster.difficulty, 8) };
}

function modifierOf(caster: WrittenCaster, basis: Basis): number | undefined {
  const { inquiry, modifiers } = basis;
  // Some write the modifier where the ability's name belongs.
  const typed = (figureIn(caster.modifier ?? "") ?? figureIn(caster.ability ?? ""))?.value;
  const ability =
    abilitiesIn(`${caster.ability} ${caster.attack}`)[0] ?? castingClasses(caster, basis)[0]?.[1];
  const ofAbility = ability && modifiers[ability];
  if (typed === undefined || Math.abs(typed) > 10) return ofAbility;
  return ofAbility === undefined || ofAbility === typed
    ? typed
    : inquiry.ask(
        `Spells are cast with ${ability}, which is ${withSign(ofAbility)}, and their modifier reads ${withSign(typed)}. Which is right?`,
        [`${withSign(typed)}, as written`, typed],
        [`${withSign(ofAbility)}, from ${ability}`, ofAbility],
      );
}

export function casterNumbers(caster: WrittenCaster, basis: Basis): CasterNumbers {
  const { inquiry, written } = basis;
  const modifier = modifierOf(caster, basis);
  const settled = (
    text: string,
    what: string,
    base: number,
    show: (value: number) => string,
  ): number | undefined => {
    const typed = numberIn(text, `The ${what}`, inquiry, basis);
    const { proficiency } = basis;
    const usual =
      proficiency === undefined || modifier === undefined ? undefined : base + proficiency + modifier;
    const isSound = fits((typed ?? NaN) - (usual ?? NaN));
    if (typed !== undefined && Math.abs(typed) < 100 && (isSound || written.filledBy === "program"))
      return typed;
    if (typed === undefined || Math.abs(typed) >= 100) {
      (usual === undefined ? inquiry.missing : inquiry.workedOut).add(what);
      return usual;
    }
    return usual === undefined
      ? typed
      : inquiry.ask(
          `The ${what} reads ${show(typed)}, which does not fit the modifier. Which is right?`,
          [`${show(typed)}, as written`, typed],
          [`${show(usual)}, worked out`, usual],
        );
  };
  return {
    modifier,
    attackBonus: settled(caster.attack ?? "", "spell attack bonus", 0, withSign),
    saveDifficulty: settled(caster.difficulty ?? "", "spell save DC", 8, String),
  };
}
