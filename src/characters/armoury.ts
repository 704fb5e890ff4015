// The dice of the weapons of SRD 5.1 and 5.2, for a sheet that gives only a weapon's name.

import type { Ability } from "../actions/abilities";
import { subjects } from "../actions/rolls";
import { isUnarmed, weaponOf } from "../rules/weapons";
import type { Basis } from "./basis";
import type { Amount } from "./damage";

/** "1d8/10" is a d10 in two hands. A second entry is that of 2024. */
const table: [names: string, type: string, dice: string, revised?: string][] = [
  ["great ?club", "bludgeoning", "1d8"],
  ["club|light hammer|sling", "bludgeoning", "1d4"],
  ["mace", "bludgeoning", "1d6"],
  ["quarter ?staff", "bludgeoning", "1d6/8"],
  ["flail", "bludgeoning", "1d8"],
  ["war ?hammer", "bludgeoning", "1d8/10"],
  ["maul", "bludgeoning", "2d6"],
  ["dagger|dart", "piercing", "1d4"],
  ["javelin|short ?bow|short ?sword|hand crossbow|crossbow, hand", "piercing", "1d6"],
  ["spear", "piercing", "1d6/8"],
  ["trident", "piercing", "1d6/8", "1d8/10"],
  ["light crossbow|crossbow, light|long ?bow|morning ?star|rapier", "piercing", "1d8"],
  ["war ?pick", "piercing", "1d8", "1d8/10"],
  ["heavy crossbow|crossbow, heavy|pike|pistol", "piercing", "1d10"],
  ["lance", "piercing", "1d12", "1d10"],
  ["musket", "piercing", "1d12"],
  ["sickle|whip", "slashing", "1d4"],
  ["hand ?axe|scimitar", "slashing", "1d6"],
  ["battle ?axe|long ?sword", "slashing", "1d8/10"],
  ["glaive|halberd", "slashing", "1d10"],
  ["great ?axe", "slashing", "1d12"],
  ["great ?sword", "slashing", "2d6"],
];

export interface BaseWeapon {
  amount: Amount;
  /** The sides of its die in two hands. */
  twoHands?: number;
}

export function baseWeapon(name: string, { edition }: Basis): BaseWeapon | undefined {
  const [, type, dice = "", revised] =
    table.find(([names]) => new RegExp(`\\b(?:${names})s?\\b`, "i").test(name)) ?? [];
  const [count, sides, twoHands] = ((edition === "2024" && revised) || dice).split(/[d/]/).map(Number);
  if (count && sides) return { amount: { dice: { count, sides }, flat: 0, type }, twoHands };
  return isUnarmed(name) ? { amount: { flat: 1, type: "bludgeoning" } } : undefined;
}

const monksWeapons =
  /unarmed|\bclub|dagger|hand ?axe|javelin|light hammer|mace|quarter ?staff|sickle|spear|short ?sword/i;

function martialArtsDie(name: string, basis: Basis): number {
  const level = basis.levelOf("Monk");
  const isRevised = basis.edition === "2024";
  if (!level || !(monksWeapons.test(name) || (isRevised && /scimitar/i.test(name)))) return 0;
  return (isRevised ? 6 : 4) + 2 * [5, 11, 17].filter((from) => level >= from).length;
}

function modifierByWeapon(name: string, basis: Basis): number | undefined {
  const { Strength: strength, Dexterity: dexterity } = basis.modifiers;
  const { reach, properties } = weaponOf({ ...subjects.attack(name), character: "", rolls: [] }) ?? {};
  if (!properties?.includes("finesse") && !martialArtsDie(name, basis))
    return reach === "ranged" ? dexterity : strength;
  return strength === undefined || dexterity === undefined ? undefined : Math.max(strength, dexterity);
}

/** The ability that a pact or a subclass lets some weapons use. */
function otherAbility(basis: Basis): Ability | undefined {
  const hasBlade = basis.edition === "2024" && basis.has(/pact of the blade/);
  if (hasBlade || basis.has(/hexblade|hex warrior/)) return "Charisma";
  return basis.levelOf("Artificer") >= 3 && basis.has(/battle smith|battle ready/)
    ? "Intelligence"
    : undefined;
}

/** The modifier that an attack with it adds. */
export function modifierFor(name: string, basis: Basis): number | undefined {
  const usual = modifierByWeapon(name, basis);
  const ability = isUnarmed(name) ? undefined : otherAbility(basis);
  const other = ability && basis.modifiers[ability];
  return usual !== undefined && other !== undefined && other > usual
    ? basis.inquiry.ask(`Do you attack with ${ability} when you use ${name}?`, ["No", usual], ["Yes", other])
    : usual;
}

/** Its numbers in the hands of someone who is proficient with it. */
export function workedOutWeapon(
  name: string,
  basis: Basis,
): { bonus: number; damage: Amount[]; inTwoHands?: Amount[] } | undefined {
  const base = baseWeapon(name, basis);
  const modifier = base && modifierFor(name, basis);
  const { proficiency } = basis;
  if (!base || modifier === undefined || proficiency === undefined) return undefined;
  const { reach, properties = [] } = weaponOf({ ...subjects.attack(name), character: "", rolls: [] }) ?? {};
  const magic = Number(/\+ ?([1-3])\b/.exec(name)?.[1] ?? 0);
  const art = martialArtsDie(name, basis);
  const { dice, flat, type } = base.amount;
  const withDie = (sides: number, more: number): Amount[] => [
    sides || art
      ? {
          dice: { count: dice?.count ?? 1, sides: Math.max(sides, art) },
          flat: modifier + magic + more,
          type,
        }
      : { flat: flat + modifier + magic, type },
  ];
  const duels =
    basis.has(/\bduell?ing\b/) && reach === "melee" && !!dice && !properties.includes("twoHanded");
  return {
    bonus: modifier + proficiency + magic + (reach === "ranged" && basis.has(/\barchery\b/) ? 2 : 0),
    damage: withDie(dice?.sides ?? 0, duels ? 2 : 0),
    inTwoHands: base.twoHands ? withDie(base.twoHands, 0) : undefined,
  };
}
