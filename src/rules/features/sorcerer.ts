import { advantage, d20Rolls, damage, modifierOf, on, type Feature } from "./feature";

export const sorcerer: Feature[] = [
  {
    name: "Innate Sorcery",
    edition: "2024",
    from: 1,
    use: "untilOff",
    rounds: 10,
    does: advantage(["attack"], { only: "spell" }),
  },
  {
    name: "Elemental Affinity",
    from: 6,
    of: /draconic/,
    use: "nextRoll",
    amount: modifierOf("Charisma"),
    does: damage("spell"),
  },
  {
    name: "Trance of Order",
    from: 14,
    of: /clockwork/,
    use: "untilOff",
    rounds: 10,
    does: on(d20Rolls, { type: "minimum", value: 10 }),
  },
];
