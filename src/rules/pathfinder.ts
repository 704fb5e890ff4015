import type { ChatButton, Roll, RollAction } from "../actions/action";
import { add, constant, pool, sumOf, termsOf } from "../dice/build";
import type { Dice } from "../dice/types";
import { mapLeaves, poolsOf } from "../dice/walk";

// Whether a Pathfinder attack is a critical hit depends on an armour class that only the GM knows. So it is never
// assumed, and the card has a button for it.

type Weapon = NonNullable<RollAction["weaponCritical"]>;

/** The weapon's dice and all fixed bonuses are rolled so many times. Extra dice are not. */
function multiplied(dice: Dice, { times }: Weapon): Dice {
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
function doubledWhole(dice: Dice, { deadly, fatal }: Partial<Weapon>): Dice {
  const [own] = poolsOf(dice);
  const grown =
    fatal && own ? mapLeaves(dice, (leaf) => (leaf === own ? { ...own, sides: fatal } : leaf)) : dice;
  const twice: Dice = { type: "operation", operator: "*", left: grown, right: constant(2) };
  return add(twice, ...(fatal ? [pool(1, fatal)] : []), ...(deadly ? [deadly] : []));
}

export function criticalRolls({ game, weaponCritical }: RollAction, rolls: Roll[]): Roll[] {
  const weapon = weaponCritical ?? { times: 2 };
  return rolls.map((roll, index) => {
    if (roll.once) return roll;
    if (game === "pathfinder2") return { ...roll, dice: doubledWhole(roll.dice, index === 0 ? weapon : {}) };
    return index === 0 ? { ...roll, dice: multiplied(roll.dice, weapon) } : roll;
  });
}

function criticalButtons(attack: RollAction): ChatButton[] {
  const { game, name, label, rolls, damage, effects, weaponCritical, note } = attack;
  const confirm: ChatButton = {
    kind: "attack",
    caption: "Confirm a threat",
    label: `${label}, to confirm`,
    rolls,
    effects,
  };
  const caption = `Critical${game === "pathfinder1" ? ` ×${weaponCritical?.times ?? 2}` : ""}${attack.together ? " instead" : ""}`;
  const critical = damage?.length
    ? [
        {
          kind: "damage" as const,
          caption,
          label: `${name} damage, critical`,
          rolls: criticalRolls(attack, damage),
          note,
        },
      ]
    : [];
  return [...(game === "pathfinder1" ? [confirm] : []), ...critical];
}

/** What is Pathfinder's own about a roll that already has its effects. */
export function asPathfinder(action: RollAction): RollAction {
  const { game, kind, mode, effects = [], buttons = [] } = action;
  const isMain = ({ role }: ChatButton): boolean => role === "damage";
  return {
    ...action,
    ...(kind === "attack" && {
      buttons: [
        ...buttons.filter(isMain),
        ...criticalButtons(action),
        ...buttons.filter((one) => !isMain(one)),
      ],
    }),
    ...(game === "pathfinder2" &&
      mode && { mode: undefined, effects: [mode === "advantage" ? "Fortune" : "Misfortune", ...effects] }),
  };
}
