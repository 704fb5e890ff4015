// The attack bonus, the DC and the modifier of a character's spells.

import { abilityNamed, type Ability } from "../actions/abilities";
import type { Basis } from "./basis";
import { classesNamed, classFacts } from "./classes";
import { figureIn, numberIn, withSign } from "./figures";
import { castsByThirds } from "./slots";
import type { WrittenCaster } from "./written";

export interface CasterNumbers {
  attackBonus?: number;
  saveDifficulty?: number;
  modifier?: number;
}

const abilityIn = (text = ""): Ability | undefined =>
  (text.match(/[a-z]+/gi) ?? []).map(abilityNamed).find((ability) => !!ability);

/** Undefined where its classes cast with different abilities. */
function abilityOfClass({ className = "" }: WrittenCaster, basis: Basis): Ability | undefined {
  const named = classesNamed(className);
  const names = named.length > 0 ? named : basis.classes.map(({ name }) => name);
  const [only, other] = new Set(
    names.flatMap((name) => (castsByThirds(basis, name) ? "Intelligence" : (classFacts[name]?.casts ?? []))),
  );
  return other ? undefined : only;
}

function modifierOf(caster: WrittenCaster, basis: Basis): number | undefined {
  const { inquiry, modifiers } = basis;
  // Some write the modifier where the ability's name belongs.
  const typed = (figureIn(caster.modifier ?? "") ?? figureIn(caster.ability ?? ""))?.value;
  const ability = abilityIn(caster.ability) ?? abilityIn(caster.attack) ?? abilityOfClass(caster, basis);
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

/** A magic focus adds up to 3. */
const fits = (gap: number): boolean => gap >= 0 && gap <= 3;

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
    const isSound = basis.possibleProficiencies.some((bonus) =>
      fits((typed ?? NaN) - base - bonus - (modifier ?? NaN)),
    );
    if (typed !== undefined && Math.abs(typed) < 100 && (isSound || written.filledBy === "program"))
      return typed;
    const proficiency = modifier === undefined ? undefined : basis.proficiency();
    const usual = proficiency === undefined ? undefined : base + proficiency + (modifier ?? 0);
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
