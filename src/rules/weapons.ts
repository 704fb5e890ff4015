import type { AnyRoll, WeaponProperty } from "../actions/action";
import { nameKey } from "../base/text";
import { levelsIn, type Profile } from "../creatures/profile";
import { termsOf } from "../dice/build";
import type { Dice } from "../dice/types";
import { isSecondBlow } from "./extra-attacks";
import { standingOf } from "./features/detect";

export interface Weapon {
  /** Each is undefined where neither the sheet nor the name tells. */
  reach?: "melee" | "ranged";
  properties?: WeaponProperty[];
}

const melee = (...properties: WeaponProperty[]): Weapon => ({ reach: "melee", properties });
const ranged = (...properties: WeaponProperty[]): Weapon => ({ reach: "ranged", properties });

/** The weapons of SRD 5.1 and 5.2, with the properties that an effect may ask for. */
const kinds: [names: string, weapon: Weapon][] = [
  ["club|mace|sickle|flail|morningstar|unarmed strike", melee()],
  ["dagger", melee("finesse", "thrown")],
  ["rapier|scimitar|shortsword|whip", melee("finesse")],
  ["handaxe|javelin|light hammer", melee("thrown")],
  ["spear|trident", melee("thrown", "versatile")],
  ["quarterstaff|battleaxe|longsword|warhammer|war pick|lance", melee("versatile")],
  ["greatclub", melee("twoHanded")],
  ["glaive|greataxe|greatsword|halberd|maul|pike", melee("twoHanded", "heavy")],
  ["dart", ranged("finesse", "thrown")],
  ["net", ranged("thrown")],
  ["crossbow|shortbow|longbow|sling|blowgun|musket|pistol", ranged()],
];

/** These spells make a weapon, so their rows are a weapon's although the sheet lists them as spells. */
const conjured: Record<string, Weapon> = { "shadow blade": melee("finesse", "thrown") };

const heavyBows = /long[ -]?bow|heavy crossbow|crossbow, heavy/i;

// Sheets also write "Short Sword" and "Great-axe".
const byName = kinds.map(([names, weapon]) => {
  const spaced = names.replace(/\b(short|long|great|hand|battle|war|morning|quarter) ?/g, "$1[ -]?");
  return [new RegExp(`\\b(${spaced})s?\\b`, "i"), weapon] as const;
});

/** "Dagger" for "Returning Dagger". */
export const weaponNameIn = (name: string): string | undefined =>
  byName.map(([pattern]) => pattern.exec(name)?.[0]).find(Boolean);

/** Undefined unless the roll is known to be a weapon's. What the sheet shows outranks the name. */
export function weaponOf({ name, source, properties }: AnyRoll): Weapon | undefined {
  if (Object.hasOwn(conjured, nameKey(name))) return conjured[nameKey(name)];
  // Unless the sheet shows a lighter one, the polearm is a glaive, a halberd or a pike.
  if (isSecondBlow(name) && source !== "rider")
    return { reach: "melee", properties: properties ?? ["twoHanded", "heavy"] };
  const [first, second] = byName.filter(([pattern]) => pattern.test(name));
  const named = second ? undefined : first?.[1];
  const reach = source === "melee" || source === "ranged" ? source : undefined;
  if (!reach && source !== "weapon" && !(named && (source === undefined || source === "attack")))
    return undefined;
  // A mark for agile says nothing of the others.
  const known = properties?.join() === "agile" ? named?.properties : (properties ?? named?.properties);
  // The Vault lists a weapon's other properties, but not this one.
  const isHeavy = named?.properties?.includes("heavy") || heavyBows.test(name);
  return { reach: reach ?? named?.reach, properties: known && isHeavy ? [...known, "heavy"] : known };
}

export const isUnarmed = (name: string): boolean => /\bunarmed\b|flurry of blows/i.test(name);

const flatPart = (dice: Dice): number =>
  termsOf(dice).reduce(
    (sum, term) => sum + (term.dice.type === "constant" ? term.sign * term.dice.value : 0),
    0,
  );

/**
 * A sheet works a finesse weapon out with the better of Strength and Dexterity, and does not say which. Its bonus tells:
 * it is Dexterity's unless it is too small for that. For any other weapon, only a bonus that fits Dexterity exactly counts.
 */
export function usesDexterity(
  { kind, rolls: [first] }: AnyRoll,
  { properties }: Weapon,
  profile: Profile | undefined,
): boolean {
  const { Strength: strength, Dexterity: dexterity } = profile?.modifiers ?? {};
  if (!profile || !first || strength === undefined || dexterity === undefined || dexterity <= strength)
    return false;
  const modifier = flatPart(first.dice) - (kind === "attack" ? standingOf(profile).proficiency : 0);
  // A second weapon's damage has no modifier.
  if (properties?.includes("finesse")) return modifier >= dexterity || (modifier === 0 && kind === "damage");
  return modifier === dexterity && (!properties || levelsIn(profile).has("monk"));
}
