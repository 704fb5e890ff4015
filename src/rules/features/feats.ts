import type { Change } from "../effect";
import { adds, advantage, d20Rolls, damage, fixed, on, proficiencyBonus, type Feature } from "./feature";

const fiveForTen: Change = { type: "trade", toHit: 5, damage: 10 };

/** Feats and fighting styles. */
export const feats: Feature[] = [
  { name: "Great Weapon Fighting", use: "always" },
  {
    name: "Savage Attacker",
    edition: "2014",
    use: "eachTurn",
    does: on(["damage"], { type: "twice" }, { only: "melee" }),
  },
  {
    name: "Savage Attacker",
    edition: "2024",
    use: "eachTurn",
    does: on(["damage"], { type: "twice" }, { only: "weapon" }),
  },
  {
    name: "Great Weapon Master",
    edition: "2014",
    use: "untilOff",
    does: on(["attack", "damage"], fiveForTen, { only: "heavyMelee" }),
  },
  {
    name: "Great Weapon Master",
    edition: "2024",
    use: "untilOff",
    amount: proficiencyBonus,
    does: damage("heavyInAction"),
  },
  {
    name: "Sharpshooter",
    edition: "2014",
    use: "untilOff",
    does: on(["attack", "damage"], fiveForTen, { only: "ranged" }),
  },
  { name: "Charger", edition: "2014", use: "nextRoll", amount: fixed("5"), does: damage("melee") },
  { name: "Charger", edition: "2024", use: "nextRoll", amount: fixed("1d8"), does: damage("melee") },
  {
    name: "Elven Accuracy",
    use: "always",
    does: on(["attack"], { type: "thirdDie" }, { only: "notStrength" }),
  },
  ...["Acid", "Cold", "Fire", "Lightning", "Thunder"].map((type): Feature => ({
    name: `Elemental Adept (${type})`,
    use: "always",
    does: on(["damage"], { type: "minimum", value: 2 }, { only: "spell", deals: type.toLowerCase() }),
  })),
  { name: "Grappler", use: "nextRoll", does: advantage(["attack"]) },
  {
    name: "Healer",
    edition: "2024",
    use: "always",
    does: on(["healing"], { type: "reroll", value: 1 }, { only: "spell" }),
  },
  {
    name: "Tavern Brawler",
    edition: "2024",
    use: "always",
    does: on(["damage"], { type: "reroll", value: 1 }, { label: "Unarmed Strike" }),
  },
  {
    name: "Piercer",
    use: "always",
    does: on(["damage"], { type: "onCritical", value: 1 }, { only: "piercing" }),
  },
  {
    name: "Flames of Phlegethos",
    use: "nextRoll",
    does: on(["damage"], { type: "reroll", value: 1 }, { only: "spell" }),
  },
  { name: "War Caster", use: "nextRoll", does: advantage(["save"], { ability: "Constitution" }) },
  { name: "Boon of Fate", use: "nextRoll", amount: fixed("2d4"), does: adds(d20Rolls) },
  {
    name: "Boon of Irresistible Offense",
    use: "always",
    does: on(["attack"], { type: "remind", text: "on a natural 20, add the raised score to the damage" }),
  },
];
