import type { WeaponCritical } from "../../actions/parts";
import type { PreparedDice, PreparedRoll } from "../../actions/prepared";
import { add, atLeast, constant, pool, sumOf, termsOf } from "../../dice/build";
import type { Dice } from "../../dice/types";
import { mapLeaves, poolsOf } from "../../dice/walk";
import { highestOf } from "../critical";
import { effectsForAnyGame } from "../presets";
import type { Damage, GameRules } from "./game";
import { firstEditionSaves, secondEditionSaves } from "./saves";
import { secondEditionAbility, secondEditionEffects, secondEditionFeatures } from "./second-edition-effects";

// Whether a Pathfinder attack is a critical hit depends on an armour class that only the GM knows. So it is never
// assumed, and the card has a button for it.

/** The weapon's dice and all fixed bonuses are rolled so many times. Extra dice are not. */
function multiplied(dice: Dice, { times }: WeaponCritical): Dice {
  return sumOf(
    termsOf(dice).map((term, index) => {
      const part = term.dice;
      if (part.type === "constant") return { ...term, dice: { ...part, value: part.value * times } };
      return index === 0 && part.type === "pool"
        ? { ...term, dice: { ...part, count: part.count * times } }
        : term;
    }),
  );
}

/** The whole is doubled. A fatal weapon's dice grow first, and its extra die and deadly dice come after. */
function doubledWhole(dice: Dice, { deadly, fatal }: Partial<WeaponCritical>): Dice {
  const [own] = poolsOf(dice);
  const grown =
    fatal && own ? mapLeaves(dice, (leaf) => (leaf === own ? { ...own, sides: fatal } : leaf)) : dice;
  const twice: Dice = { type: "operation", operator: "*", left: grown, right: constant(2) };
  return add(twice, ...(fatal ? [pool(1, fatal)] : []), ...(deadly ? [deadly] : []));
}

/** `multiply` is given each roll that a critical hit changes, and whether that is the weapon's own. */
function rulesWith(
  multiply: (dice: Dice, weapon: WeaponCritical, isFirst: boolean) => Dice,
  caption: (weapon: WeaponCritical) => string,
): Omit<GameRules, "finished" | "saves" | "healedBySleep"> {
  const criticalDamage = ({ weaponCritical = { times: 2 }, ...damage }: Damage): Damage => ({
    ...damage,
    rolls: damage.rolls.map((roll, index) =>
      roll.once ? roll : { ...roll, dice: multiply(roll.dice, weaponCritical, index === 0) },
    ),
  });
  return {
    hasConcentration: false,
    ownEffects: () => [],
    commonEffects: effectsForAnyGame,
    criticalDamage,
    addedToCritical: (dice) => dice,
    criticalButton: ({ role, ...button }, { weaponCritical = { times: 2 }, together }) =>
      role && {
        ...button,
        ...criticalDamage({ ...button, weaponCritical }),
        caption: `${caption(weaponCritical)}${together ? " instead" : ""}`,
        label: `${button.label}, critical`,
      },
  };
}

/** Penalties never bring a hit below 1. */
function withLeastDamage(roll: PreparedRoll): PreparedRoll {
  const raised = (rolls: PreparedDice[]): PreparedDice[] =>
    rolls.map((part, index) => {
      const lowest = termsOf(part.dice).reduce((sum, { sign, dice }) => {
        if (dice.type === "pool") return sum + (sign > 0 ? dice.count : -highestOf(dice));
        return dice.type === "constant" ? sum + sign * dice.value : NaN;
      }, 0);
      if (index > 0 || !(lowest < 1)) return part;
      return { ...part, dice: poolsOf(part.dice).length > 0 ? atLeast(part.dice, 1) : constant(1) };
    });
  return {
    ...roll,
    rolls: roll.kind === "damage" ? raised(roll.rolls) : roll.rolls,
    damage: roll.damage && raised(roll.damage),
    buttons: roll.buttons?.map((button) =>
      button.kind === "damage" ? { ...button, rolls: raised(button.rolls) } : button,
    ),
  };
}

export const firstEdition: GameRules = {
  ...rulesWith(
    (dice, weapon, isFirst) =>
      isFirst ? add(multiplied(dice, weapon), ...(weapon.deadly ? [weapon.deadly] : [])) : dice,
    ({ times }) => `Critical ×${times}`,
  ),
  naturalHigh: "threat",
  healedBySleep: (level) => level,
  saves: firstEditionSaves,
  finished(unraised) {
    const roll = withLeastDamage(unraised);
    const { kind, label, rolls, effects, buttons = [] } = roll;
    if (kind !== "attack") return roll;
    const confirm = { kind, caption: "Confirm a threat", label: `${label}, to confirm`, rolls, effects };
    return { ...roll, buttons: buttons.toSpliced(buttons[0]?.role === "damage" ? 1 : 0, 0, confirm) };
  },
};

export const secondEdition: GameRules = {
  ...rulesWith(
    (dice, weapon, isFirst) => doubledWhole(dice, isFirst ? weapon : {}),
    () => "Critical",
  ),
  ownEffects: secondEditionFeatures,
  commonEffects: (context) => [...effectsForAnyGame(context), ...secondEditionEffects],
  abilityOf: secondEditionAbility,
  multipliesRiders: true,
  healedBySleep: (level, constitution) => level * Math.max(1, constitution),
  saves: secondEditionSaves,
  initiativeFrom: { kind: "skill", name: "Perception" },
  finished: ({ mode, ...roll }) =>
    withLeastDamage(
      mode
        ? { ...roll, effects: [mode === "advantage" ? "Fortune" : "Misfortune", ...(roll.effects ?? [])] }
        : roll,
    ),
};
