import type { AnyRoll } from "../actions/action";
import { featureKey } from "../creatures/feature-key";
import type { Effect, Modifier } from "./effect";
import { roleInHit } from "./hits";

// A rider is damage that only ever adds to a hit, such as Sneak Attack. A sheet often gives it a button of its own.

/** These have no tick, so their button is the only way to roll them. */
const riderSpells = [
  ...["Banishing", "Blinding", "Branding", "Searing", "Shining", "Staggering", "Thunderous", "Wrathful"].map(
    (kind) => `${kind} Smite`,
  ),
  "Divine Favor",
];

/** A smite is cast on a hit that has been made, so casting it rolls its dice. */
export const isSmite = (name: string): boolean => /\bsmite$/i.test(name);

/** The modifier by which an effect adds damage to a hit. */
export function ridingModifier({ modifiers }: Effect): Modifier | undefined {
  return modifiers.find(
    ({ rolls, change, only, label }) =>
      change.type === "add" && rolls.includes("damage") && !label && only !== "spell" && only !== "cantrip",
  );
}

/** Sheets add to a name, as in "Divine Smite (2nd level)", and drop or add a plural. */
const plainName = (name: string): string =>
  featureKey(name)
    .replace(/ ?[(:].*| damage$/, "")
    .replace(/s$/, "");

/** Marks a feature's own dice as a rider if they are one, under the name and with the damage type of its tick. */
export function asRider(action: AnyRoll, effects: Effect[]): AnyRoll {
  const { feature, rolls } = action;
  if (!feature || roleInHit(action) === "own") return { ...action, feature: undefined };
  const isIt = (name: string): boolean => plainName(name) === plainName(feature);
  const effect = effects.find((one) => isIt(one.name) && ridingModifier(one));
  const name = effect?.name ?? riderSpells.find(isIt);
  if (!name) return { ...action, feature: undefined };
  const change = effect && ridingModifier(effect)?.change;
  const type = change?.type === "add" ? change.damageType : undefined;
  return {
    ...action,
    source: "rider",
    feature: name,
    rolls: rolls.map((roll) => ({ ...roll, type: roll.type ?? type })),
  };
}

/** Its damage is bought with the attack roll, as Great Weapon Master's is. So it counts for a hit only if its attack had it. */
export const isPaidWithAttack = ({ modifiers }: Effect): boolean =>
  modifiers.some(({ change }) => change.type === "trade" || change.type === "forgoAdvantage");
