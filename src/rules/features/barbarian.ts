import type { Change } from "../effect";
import { advantage, byLevel, damage, on, weaponDiceOnCritical, type Feature } from "./feature";

const atLeastTheScore: Change = { type: "remind", text: "the total is at least your Strength score" };

export const barbarian: Feature[] = [
  { name: "Rage", from: 1, use: "untilOff", amount: byLevel({ 1: "2", 9: "3", 16: "4" }) },
  {
    name: "Reckless Attack",
    edition: "2014",
    from: 2,
    use: "untilOff",
    does: advantage(["attack"], { only: "strengthMelee" }),
  },
  {
    name: "Reckless Attack",
    edition: "2024",
    from: 2,
    use: "untilOff",
    does: advantage(["attack"], { only: "strength" }),
  },
  {
    name: "Danger Sense",
    edition: "2014",
    from: 2,
    use: "nextRoll",
    does: advantage(["save"], { ability: "Dexterity" }),
  },
  {
    name: "Danger Sense",
    edition: "2024",
    from: 2,
    use: "always",
    does: advantage(["save"], { ability: "Dexterity" }),
  },
  { name: "Feral Instinct", from: 7, use: "always", does: advantage(["initiative"]) },
  {
    name: "Brutal Critical",
    edition: "2014",
    from: 9,
    use: "always",
    does: ({ level }) => weaponDiceOnCritical(level >= 17 ? 3 : level >= 13 ? 2 : 1, "melee"),
  },
  {
    name: "Brutal Strike",
    edition: "2024",
    from: 9,
    use: "nextRoll",
    amount: byLevel({ 9: "1d10", 17: "2d10" }),
    does: [...on(["attack"], { type: "forgoAdvantage" }, { only: "strength" }), ...damage("strength")],
  },
  {
    name: "Indomitable Might",
    edition: "2014",
    from: 18,
    use: "always",
    does: on(["check"], atLeastTheScore, { ability: "Strength" }),
  },
  {
    name: "Indomitable Might",
    edition: "2024",
    from: 18,
    use: "always",
    does: on(["check", "save"], atLeastTheScore, { ability: "Strength" }),
  },
  {
    name: "Frenzy",
    edition: "2024",
    from: 3,
    of: /berserker/,
    use: "eachTurn",
    amount: byLevel({ 3: "2d6", 9: "3d6", 16: "4d6" }),
    does: damage("strength"),
  },
  {
    name: "Divine Fury",
    from: 3,
    of: /zealot/,
    use: "eachTurn",
    amount: ({ level }) => `1d6+${Math.floor(level / 2)}`,
    does: damage("weapon", "radiant or necrotic"),
  },
];
