import { adds, advantage, byLevel, damage, fixed, modifierOf, type Feature } from "./feature";

export const druid: Feature[] = [
  {
    name: "Primal Strike",
    edition: "2024",
    use: "eachTurn",
    amount: byLevel({ 7: "1d8", 15: "2d8" }),
    does: damage("hit", "cold, fire, lightning or thunder"),
  },
  {
    name: "Potent Spellcasting",
    use: "nextRoll",
    inSpellDice: true,
    amount: modifierOf("Wisdom"),
    does: damage("cantrip"),
  },
  {
    name: "Land's Stride",
    edition: "2014",
    from: 6,
    of: /\bland\b/,
    use: "nextRoll",
    does: advantage(["save"]),
  },
  {
    name: "Symbiotic Entity",
    from: 2,
    of: /spores/,
    use: "untilOff",
    rounds: 100,
    amount: fixed("1d6"),
    does: damage("melee", "necrotic"),
  },
  {
    name: "Enhanced Bond",
    from: 6,
    of: /wildfire/,
    use: "nextRoll",
    amount: fixed("1d8"),
    does: adds(["damage", "healing"], { only: "spell" }),
  },
  {
    name: "Improved Lunar Radiance",
    edition: "2024",
    use: "nextRoll",
    amount: fixed("2d10"),
    does: damage(undefined, "radiant"),
  },
];
