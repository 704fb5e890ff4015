// Damage that the rules add to a hit. A row that holds it too would have it twice.

import { baseWeapon, modifierFor } from "./armoury";
import type { Basis } from "./basis";
import type { Amount } from "./damage";

/** The d8 that a paladin adds to every hit from 11th level. */
export const isImprovedSmite = ({ dice, flat, type = "radiant" }: Amount, basis: Basis): boolean =>
  basis.levelOf("Paladin") >= 11 && dice?.count === 1 && dice.sides === 8 && !flat && type === "radiant";

function withoutImprovedSmite(amounts: Amount[], name: string, basis: Basis): Amount[] {
  const [first, ...rest] = amounts;
  if (!first || basis.levelOf("Paladin") < 11) return amounts;
  const place = rest.findIndex((one) => isImprovedSmite(one, basis));
  const { dice: own } = baseWeapon(name, basis)?.amount ?? {};
  const isMerged = place < 0 && first.dice?.sides === 8 && own?.sides === 8 && first.dice.count === 2;
  if (place < 0 && !isMerged) return amounts;
  basis.inquiry.remark(
    `The paladin's radiant d8 is taken out of ${name}, since Dicewire adds it to each hit.`,
  );
  return isMerged ? [{ ...first, dice: own }, ...rest] : [first, ...rest.toSpliced(place, 1)];
}

function withoutSneakAttack(amounts: Amount[], name: string, basis: Basis): Amount[] {
  const count = Math.ceil(basis.levelOf("Rogue") / 2);
  const [first, ...rest] = amounts;
  const own = rest.find(
    ({ dice, type }) => dice?.sides === 6 && dice.count === count && (type ?? first?.type) === first?.type,
  );
  if (!first || !own) return amounts;
  return basis.inquiry.ask(
    `Is the ${count}d6 in the damage of ${name} your Sneak Attack?`,
    [
      "Yes, add it only when I choose it",
      [{ ...first, flat: first.flat + own.flat }, ...rest.filter((one) => one !== own)],
    ],
    ["No, roll it with every hit", amounts],
  );
}

function withoutRage(amounts: Amount[], name: string, basis: Basis): Amount[] {
  const level = basis.levelOf("Barbarian");
  const [first, ...rest] = amounts;
  if (!level || !first) return amounts;
  const bonus = level >= 16 ? 4 : level >= 9 ? 3 : 2;
  const isNamed = /\brag(?:e|ing)\b/i.test(name);
  const modifier = baseWeapon(name, basis) ? modifierFor(name, basis) : basis.modifiers.Strength;
  const more = first.flat - (modifier ?? NaN) - Number(/\+ ?([1-3])\b/.exec(name)?.[1] ?? 0);
  if (more !== bonus && !(isNamed && more > bonus)) return amounts;
  return basis.inquiry.ask(
    `Does the damage of ${name} include the +${bonus} of Rage?`,
    ["Yes, add it only while I rage", [{ ...first, flat: first.flat - bonus }, ...rest]],
    ["No", amounts],
  );
}

export function withoutRiders(
  amounts: Amount[] | undefined,
  name: string,
  basis: Basis,
): Amount[] | undefined {
  const plain = amounts && withoutImprovedSmite(amounts, name, basis);
  return plain && basis.written.filledBy !== "program"
    ? withoutRage(withoutSneakAttack(plain, name, basis), name, basis)
    : plain;
}
