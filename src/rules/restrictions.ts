import type { AnyRoll, WeaponProperty } from "../actions/action";
import { sameName } from "../base/text";
import type { Profile } from "../creatures/profile";
import type { Modifier } from "./effect";
import { isOutsideAttackAction } from "./extra-attacks";
import { roleInHit } from "./hits";
import { isUnarmed, usesDexterity, weaponOf, type Weapon } from "./weapons";

type Restriction = NonNullable<Modifier["only"]>;

/** Why a modifier does not touch a roll. It is `unsure` where the sheet does not show enough to tell. */
export interface Obstacle {
  reason: string;
  unsure?: boolean;
}

/** Undefined where the sheet does not tell. */
type Known = boolean | undefined;

const either = (first: Known, second: Known): Known =>
  first || second || (first === false ? second : undefined);

function needsOf(
  only: Restriction,
  weapon: Weapon,
  action: AnyRoll,
  profile: Profile | undefined,
): [Known, string][] {
  const { reach, properties } = weapon;
  const { hands, name } = action;
  const has = (property: WeaponProperty): Known => properties?.includes(property);
  const isMelee = reach && reach === "melee";
  const isRanged = reach && reach === "ranged";
  const melee: [Known, string] = [isMelee, "a melee weapon"];
  const heavy: [Known, string] = [has("heavy"), "a heavy weapon"];
  switch (only) {
    case "finesse":
    case "notStrength":
      return [[isRanged || (has("finesse") ?? undefined), "a finesse or ranged weapon"]];
    case "meleeOrThrown":
      return [[either(isMelee, has("thrown")), "a melee or thrown weapon"]];
    case "strengthMelee":
    case "strength":
      return [
        ...needsOf(only === "strength" ? "meleeOrThrown" : "melee", weapon, action, profile),
        [!usesDexterity(action, weapon, profile), "Strength, and these numbers are those of Dexterity"],
      ];
    case "twoHands":
      return [
        melee,
        [
          hands ? hands === 2 : has("twoHanded") || (has("versatile") === false ? false : undefined),
          "a weapon held in two hands",
        ],
      ];
    case "armed":
      return [melee, [!isUnarmed(name), "a weapon"]];
    case "ranged":
      return [[isRanged, "a ranged weapon"]];
    case "heavy":
      return [heavy];
    case "heavyInAction":
      return [heavy, [!isOutsideAttackAction(name), "the Attack action"]];
    case "heavyMelee":
      return [melee, heavy];
    default:
      return only === "melee" ? [melee] : [];
  }
}

function firstUnmet(needs: [Known, string][], isTicked: boolean): Obstacle | undefined {
  const [, lacking] = needs.find(([isMet]) => isMet === false) ?? [];
  const [, unknown] = needs.find(([isMet]) => isMet === undefined) ?? [];
  if (lacking) return { reason: `it needs ${lacking}` };
  return unknown && !isTicked
    ? { reason: `it needs ${unknown}, and the sheet does not show that`, unsure: true }
    : undefined;
}

/** Where a weapon's properties or a proficiency are unknown, only the user's own tick decides for the effect. */
export function obstacleTo(
  only: Modifier["only"],
  action: AnyRoll,
  isTicked: boolean,
  profile?: Profile,
): Obstacle | undefined {
  if (!only) return undefined;
  if (only === "proficient") return firstUnmet([[action.proficient, "proficiency"]], isTicked);
  if (only === "plain")
    return firstUnmet(
      [[action.kind === "check" && action.name === action.ability, "a plain ability check"]],
      isTicked,
    );
  const isSpell = !!action.source?.startsWith("spell");
  if (only === "spell") return isSpell ? undefined : { reason: "it needs a spell" };
  const { spellLevel } = action;
  const isCantrip = isSpell && (spellLevel === undefined ? undefined : spellLevel === 0);
  if (only === "slot") return firstUnmet([[isSpell && !isCantrip, "a spell that takes a slot"]], isTicked);
  if (only === "cantrip") return firstUnmet([[isCantrip, "a cantrip"]], isTicked);
  if (only === "weaponOrCantrip" && isSpell)
    return firstUnmet([[isCantrip, "a weapon or a cantrip"]], isTicked);
  if (only === "notStrength" && isSpell) return undefined;
  const role = roleInHit(action);
  if (only === "piercing") {
    const { type } = action.rolls[0] ?? {};
    return (
      obstacleTo("hit", action, isTicked) ??
      firstUnmet([[type ? sameName(type, only) : undefined, "piercing damage"]], isTicked)
    );
  }
  if (role === "rider") return { reason: "it goes with the attack's own damage" };
  const weapon = weaponOf(action);
  const unsure = role === "unknown" || action.source === "attack";
  if (only !== "hit")
    return weapon
      ? firstUnmet(needsOf(only, weapon, action, profile), isTicked)
      : {
          reason: unsure ? "the sheet does not show that this is a weapon" : "it needs a weapon",
          unsure: unsure && !!action.source,
        };
  if (weapon || role === "own" || action.kind === "attack") return undefined;
  return { reason: unsure ? "the sheet does not show that an attack deals this" : "it needs an attack roll" };
}
