import { adds, byLevel, checks, damage, fixed, modifierOf, type Feature } from "./feature";

export const artificer: Feature[] = [
  {
    name: "Alchemical Savant",
    use: "nextRoll",
    amount: modifierOf("Intelligence", 1),
    does: adds(["damage", "healing"], { only: "spell" }),
  },
  { name: "Arcane Firearm", use: "nextRoll", amount: fixed("1d8"), does: damage("spell") },
  {
    name: "Arcane Jolt",
    use: "nextRoll",
    amount: byLevel({ 9: "2d6", 15: "4d6" }),
    does: damage("weapon", "force"),
  },
  {
    name: "Flash of Genius",
    from: 7,
    use: "nextRoll",
    amount: modifierOf("Intelligence"),
    does: adds([...checks, "save"]),
  },
];
