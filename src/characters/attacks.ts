// The rows of a sheet's attacks, with their numbers settled.

import { abilityNamed } from "../actions/abilities";
import { limits } from "../base/limits";
import { sameName, shorten } from "../base/text";
import { baseWeapon, modifierFor, workedOutWeapon } from "./armoury";
import type { Basis } from "./basis";
import { damageIn, formulaOf, type Amount } from "./damage";
import { figureIn, isBlank, numberIn, quoted, tidy, withSign } from "./figures";
import { withoutRiders } from "./riders";
import { spellIn } from "./spell-names";
import type { WrittenAttack } from "./written";

export interface Attack {
  name: string;
  bonus?: number;
  save?: { ability: string; difficulty: number };
  damage?: Amount[];
  /** What it deals instead, in two hands or in some other case. */
  other?: Amount[];
  notes: string;
}

const abilityWord = /\b(str|dex|con|int|wis|cha)(?:ength|terity|stitution|elligence|dom|risma)?\b/i;

function saveIn({ bonus, notes = "" }: WrittenAttack): Attack["save"] {
  const [, difficulty] = /^(?!.*\+)\D*(\d{1,2})\D*$/.exec(bonus) ?? [];
  if (!difficulty || !(/dc|save/i.test(bonus) || abilityWord.test(bonus))) return undefined;
  const [, word = ""] =
    abilityWord.exec(bonus) ?? new RegExp(`${abilityWord.source} sav`, "i").exec(notes) ?? [];
  return { ability: abilityNamed(word) ?? "", difficulty: Number(difficulty) };
}

function bonusOf({ name, bonus }: WrittenAttack, basis: Basis): number | undefined {
  const typed = numberIn(bonus.replace(/ to hit/i, ""), `The bonus of ${name}`, basis.inquiry, basis);
  const modifiers = Object.values(basis.modifiers).filter((one) => one !== undefined);
  const most = Math.max(...modifiers) + (basis.proficiency ?? 2) + 6;
  if (typed === undefined || modifiers.length < 6) return typed;
  if (typed <= most && typed >= Math.min(...modifiers) - 5)
    return basis.correction === 0 || !figureIn(bonus)
      ? typed
      : basis.inquiry.ask(
          `${name} has a bonus of ${withSign(typed)}, which may hold the old proficiency bonus. Which is right?`,
          [`${withSign(typed)}, as written`, typed],
          [`${withSign(typed + basis.correction)}, with the new one`, typed + basis.correction],
        );
  const usual = workedOutWeapon(name, basis)?.bonus;
  return basis.inquiry.ask<number | undefined>(
    `${name} has a bonus of ${withSign(typed)}, which does not fit the modifiers. Which is right?`,
    [`${withSign(typed)}, as written`, typed],
    usual === undefined
      ? ["Leave the attack roll out", undefined]
      : [`${withSign(usual)}, worked out`, usual],
  );
}

/** For a weapon with a name of the player's own: Strength or Dexterity, whichever explains its bonus. */
function modifierInBonus({ name, bonus }: Attack, basis: Basis): number | undefined {
  const { modifiers, proficiency = 0, written, edition } = basis;
  const isSpell =
    !!spellIn(name, edition).mechanics || written.spells.some((spell) => sameName(spell.name, name));
  if (bonus === undefined || isSpell) return undefined;
  return [modifiers.Strength ?? NaN, modifiers.Dexterity ?? NaN]
    .filter((modifier) => [0, 1, 2, 3].includes(bonus - proficiency - modifier))
    .sort((first, second) => second - first)[0];
}

/** Many people write a weapon's die alone, and add their modifier in their heads. */
function withModifier(attack: Attack, basis: Basis): Attack {
  const { name, damage = [], other, notes } = attack;
  const [first] = damage;
  if (!first?.dice || damage.some(({ flat }) => flat) || /off.?hand|bonus|second/i.test(`${name} ${notes}`))
    return attack;
  const modifier = baseWeapon(name, basis) ? modifierFor(name, basis) : modifierInBonus(attack, basis);
  if (!modifier) return attack;
  const flat = modifier + Number(/\+ ?([1-3])\b/.exec(name)?.[1] ?? 0);
  const raised = (amounts: Amount[]): Amount[] =>
    amounts.map((one, index) => (index === 0 ? { ...one, flat: one.flat || flat } : one));
  return basis.inquiry.ask(
    `The damage of ${name} has no modifier. Which do you roll?`,
    [`${formulaOf(first)}, as written`, attack],
    [formulaOf({ ...first, flat }), { ...attack, damage: raised(damage), other: other && raised(other) }],
  );
}

/** Dueling is in the number for one hand, and a sheet does not say so. */
function inTwoHands({ name, damage = [], notes }: Attack, basis: Basis): Amount[] | undefined {
  const [first, ...rest] = damage;
  const base = baseWeapon(name, basis);
  const sides =
    Number(/versatile \(?1?d(\d+)/i.exec(notes)?.[1]) ||
    (base?.amount.dice?.sides === first?.dice?.sides && base?.twoHands);
  if (!first?.dice || !sides || sides <= first.dice.sides || basis.has(/\bduell?ing\b/)) return undefined;
  return [{ ...first, dice: { ...first.dice, sides } }, ...rest];
}

function readAttack(written: WrittenAttack, basis: Basis): Attack {
  const { inquiry } = basis;
  const name = shorten(tidy(written.name), limits.titleLength);
  const notes = tidy(written.notes ?? "");
  const save = saveIn(written);
  // The table knows how many beams there are.
  const [damage, other] = damageIn(written.damage.replace(/^\d ?[x×] ?(?=\d*d\d)/, ""), basis) ?? [];
  const isUnread = !damage && !isBlank(written.damage);
  if (isUnread)
    inquiry.remark(`The damage of ${name} reads ${quoted(written.damage)}, which Dicewire cannot roll.`);
  const typed: Attack = {
    name,
    save,
    bonus: save ? undefined : bonusOf({ ...written, name }, basis),
    damage: withoutRiders(damage, name, basis),
    other: withoutRiders(other, name, basis),
    notes: isUnread ? `Damage: ${tidy(written.damage)}. ${notes}`.trim() : notes,
  };
  const isByProgram = basis.written.filledBy === "program";
  const attack = isByProgram ? typed : withModifier(typed, basis);
  const lacksBonus = isBlank(written.bonus);
  const lacksDamage = isBlank(written.damage);
  const usual = !isByProgram && !save && (lacksBonus || lacksDamage) && workedOutWeapon(name, basis);
  if (usual) inquiry.workedOut.add(name);
  if (usual && lacksBonus) attack.bonus = usual.bonus;
  if (usual && lacksDamage) return { ...attack, damage: usual.damage, other: usual.inTwoHands };
  return { ...attack, other: attack.other ?? inTwoHands(attack, basis) };
}

/** A second row for a weapon in two hands joins its first. */
export function attacksOf(basis: Basis): Attack[] {
  const read = basis.written.attacks
    .filter(({ name }) => !isBlank(name))
    .map((one) => readAttack(one, basis));
  // The notes under the rows often repeat them.
  const all = [...new Map(read.map((one) => [JSON.stringify(one), one])).values()];
  const isSecondGrip = (second: Attack, first: Attack): boolean =>
    sameName(second.name, `${first.name} (two-handed)`) && second.bonus === first.bonus;
  if (basis.written.attacks.some(({ name, damage }) => isBlank(name) && !isBlank(damage)))
    basis.inquiry.remark("An attack without a name is left out.");
  return all
    .filter((one) => !all.some((first) => isSecondGrip(one, first)))
    .map((one) => ({ ...one, other: all.find((second) => isSecondGrip(second, one))?.damage ?? one.other }));
}
