import type { RollAction } from "../actions/action";
import type { Modifier } from "./effect";
import { roleInHit } from "./hit";
import { weaponOf, type Weapon } from "./weapons";

type Restriction = NonNullable<Modifier["only"]>;

/** Where the weapon's properties are unknown, the user's tick decides. */
function weaponObstacle(
  only: Restriction,
  { reach, properties }: Weapon,
  hands: RollAction["hands"],
): string | undefined {
  const lacks = (...wanted: NonNullable<Weapon["properties"]>): boolean =>
    !!properties && !wanted.some((one) => properties.includes(one));
  if (only === "finesse")
    return reach !== "ranged" && lacks("finesse") ? "it needs a finesse or ranged weapon" : undefined;
  if (only === "meleeOrThrown")
    return reach === "ranged" && lacks("thrown") ? "it needs a melee or thrown weapon" : undefined;
  if (only !== "weapon" && reach === "ranged") return "it needs a melee weapon";
  const oneHanded = hands === 1 || (hands !== 2 && lacks("twoHanded", "versatile"));
  return only === "twoHands" && oneHanded ? "it needs a weapon held in two hands" : undefined;
}

/** Why a modifier with this restriction does not touch the roll, if it does not. */
export function whyNotApplied(only: Modifier["only"], action: RollAction): string | undefined {
  if (!only) return undefined;
  if (only === "proficient") return action.proficient === false ? "it needs proficiency" : undefined;
  const role = roleInHit(action);
  if (role === "rider") return "it goes with the attack's own damage";
  const weapon = weaponOf(action);
  const unknown = role === "unknown" || action.source === "attack";
  if (only !== "hit")
    return weapon
      ? weaponObstacle(only, weapon, action.hands)
      : unknown
        ? "the sheet does not show that this is a weapon"
        : "it needs a weapon";
  if (weapon || role === "own" || action.kind === "attack") return undefined;
  return unknown ? "the sheet does not show that an attack deals this" : "it needs an attack roll";
}
