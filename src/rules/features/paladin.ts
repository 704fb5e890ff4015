import { adds, advantage, damage, fixed, modifierOf, on, type Feature } from "./feature";

export const paladin: Feature[] = [
  {
    name: "Divine Smite",
    edition: "2014",
    from: 2,
    use: "nextRoll",
    bySlot: (slot) => `${Math.min(5, slot + 1)}d8`,
  },
  {
    name: "Divine Smite",
    also: ["Paladin's Smite"],
    edition: "2024",
    from: 2,
    use: "nextRoll",
    bySlot: (slot) => `${slot + 1}d8`,
  },
  {
    name: "Improved Divine Smite",
    edition: "2014",
    from: 11,
    use: "always",
    amount: fixed("1d8"),
    does: damage("armed", "radiant"),
  },
  {
    name: "Radiant Strikes",
    edition: "2024",
    from: 11,
    use: "always",
    amount: fixed("1d8"),
    does: damage("melee", "radiant"),
  },
  {
    name: "Sacred Weapon",
    from: 3,
    of: /devotion/,
    use: "untilOff",
    amount: modifierOf("Charisma", 1),
    does: adds(["attack"], { only: "weapon" }),
  },
  { name: "Holy Nimbus", from: 20, of: /devotion/, use: "nextRoll", does: advantage(["save"]) },
  {
    name: "Invincible Conqueror",
    from: 20,
    of: /conquest/,
    use: "untilOff",
    rounds: 10,
    does: on(["attack"], { type: "critical", value: 19 }, { only: "melee" }),
  },
];
