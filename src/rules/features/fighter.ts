import type { Ability } from "../../actions/abilities";
import { adds, advantage, byLevel, damage, fixed, on, toPlainChecks, type Feature } from "./feature";

export const athletesAbilities: Ability[] = ["Strength", "Dexterity", "Constitution"];

const psionicDie = byLevel({ 3: "1d6", 5: "1d8", 11: "1d10", 17: "1d12" });

export const fighter: Feature[] = [
  { name: "Improved Critical", from: 3, of: /champion/, use: "always" },
  {
    name: "Superior Critical",
    from: 15,
    of: /champion/,
    use: "always",
    replaces: "Improved Critical",
    does: on(["attack"], { type: "critical", value: 18 }, { only: "weapon" }),
  },
  {
    name: "Remarkable Athlete",
    edition: "2014",
    from: 7,
    of: /champion/,
    use: "always",
    amount: ({ proficiency }) => Math.ceil(proficiency / 2),
    does: toPlainChecks(athletesAbilities),
  },
  {
    name: "Remarkable Athlete",
    edition: "2024",
    from: 3,
    of: /champion/,
    use: "always",
    does: [...advantage(["initiative"]), ...advantage(["check"], { label: "Athletics" })],
  },
  {
    name: "Survivor",
    edition: "2024",
    from: 18,
    of: /champion/,
    use: "always",
    does: advantage(["save"], { label: "Death" }),
  },
  {
    name: "Indomitable",
    edition: "2024",
    from: 9,
    use: "nextRoll",
    amount: ({ level }) => level,
    does: adds(["save"]),
  },
  {
    name: "Tactical Mind",
    edition: "2024",
    from: 2,
    use: "nextRoll",
    amount: fixed("1d10"),
    does: adds(["check"]),
  },
  { name: "Studied Attacks", edition: "2024", from: 13, use: "nextRoll", does: advantage(["attack"]) },
  {
    name: "Superiority Dice",
    also: ["Combat Superiority"],
    from: 3,
    of: /battle ?master/,
    use: "nextRoll",
    amount: byLevel({ 3: "1d8", 10: "1d10", 18: "1d12" }),
    does: damage("weapon"),
  },
  {
    name: "Giant's Might",
    from: 3,
    of: /rune knight/,
    use: "eachTurn",
    amount: byLevel({ 3: "1d6", 10: "1d8", 18: "1d10" }),
    does: damage("weapon"),
  },
  {
    name: "Psionic Strike",
    also: ["Psionic Power"],
    from: 3,
    of: /psi warrior/,
    use: "nextRoll",
    amount: (standing) => `${psionicDie(standing)}+${standing.modifier("Intelligence")}`,
    does: damage("weapon", "force"),
  },
];
