import { pathfinderAbility, type Ability } from "../../actions/abilities";
import type { AnyRoll } from "../../actions/action";
import { featureKey } from "../../creatures/feature-key";
import { levelsIn, type Profile } from "../../creatures/profile";
import type { Change, Effect, Modifier } from "../effect";
import { weaponOf } from "../weapons";

// Pathfinder 2e's common features and conditions.

type Addition = Omit<Extract<Change, { type: "add" }>, "type">;
type Kinds = Modifier["rolls"];

const tests: Kinds = ["check", "save", "initiative"];
const everyCheck: Kinds = ["attack", ...tests];

const adds = (rolls: Kinds, change: Addition, more: Partial<Modifier> = {}): Modifier => ({
  rolls,
  change: { type: "add", ...change },
  ...more,
});
const status = (formula?: string): Addition => ({ bonusType: "status", formula });
const penalty: Addition = { bonusType: "status", subtracts: true };
const lasting = (name: string, ...modifiers: Modifier[]): Effect => ({ name, lasts: "untilOff", modifiers });
const valued = (name: string, ...modifiers: Modifier[]): Effect => ({
  ...lasting(name, ...modifiers),
  amount: "1",
});
const onAbility = (rolls: Kinds, ...abilities: Ability[]): Modifier[] =>
  abilities.map((ability) => adds(rolls, penalty, { ability }));

function sneakAttack(rogueLevel: number): Effect {
  const dice = 1 + [5, 11, 17].filter((level) => rogueLevel >= level).length;
  const modifiers = [adds(["damage"], { damageType: "precision" }, { only: "weapon" })];
  return { name: "Sneak Attack", lasts: "nextRoll", amount: `${dice}d6`, modifiers };
}

/** An instinct raises the amount, which the user then sets. */
const rage: Effect = {
  ...lasting("Rage", adds(["damage"], { halfIfAgile: true }, { only: "melee" })),
  amount: "2",
  rounds: 10,
};

export const secondEditionEffects: Effect[] = [
  sneakAttack(1),
  rage,
  valued("Frightened", adds(everyCheck, penalty)),
  valued("Sickened", adds(everyCheck, penalty)),
  valued("Clumsy", ...onAbility(everyCheck, "Dexterity")),
  valued("Enfeebled", ...onAbility(everyCheck, "Strength"), adds(["damage"], penalty, { only: "strength" })),
  valued("Drained", ...onAbility(tests, "Constitution")),
  valued(
    "Stupefied",
    ...onAbility(tests, "Intelligence", "Wisdom", "Charisma"),
    adds(["attack"], penalty, { only: "spell" }),
  ),
  lasting("Fatigued", adds(["save"], status("-1"))),
  lasting("Fascinated", adds(["check", "initiative"], status("-2"))),
  lasting("Prone", adds(["attack"], { bonusType: "circumstance", formula: "-2" })),
  lasting("Courageous Anthem", adds(["attack", "damage"], status("1"))),
  lasting("Bless", adds(["attack"], status("1"))),
  valued("Heroism", adds(everyCheck, status())),
  { ...lasting("Guidance", adds(everyCheck, status("1"))), lasts: "nextRoll" },
  { ...valued("Aid", adds(everyCheck, { bonusType: "circumstance" })), lasts: "nextRoll" },
];

export function secondEditionFeatures(profile: Profile): Effect[] {
  const has = (...names: string[]): boolean =>
    !!profile.features?.some(({ name }) => names.includes(featureKey(name)));
  const levels = levelsIn(profile);
  return [
    ...(levels.has("rogue") || has("sneak attack") ? [sneakAttack(levels.get("rogue") ?? 1)] : []),
    ...(levels.has("barbarian") || has("rage", "barbarian dedication") ? [rage] : []),
  ];
}

export function secondEditionAbility(roll: AnyRoll): Ability | undefined {
  const { kind, name, ability } = roll;
  if (kind !== "attack" || ability) return pathfinderAbility(name) ?? ability;
  const { reach, properties } = weaponOf(roll) ?? {};
  if (reach === "ranged") return "Dexterity";
  return reach && properties && !properties.includes("finesse") ? "Strength" : undefined;
}
