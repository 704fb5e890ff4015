import { advantage, checks, d20Rolls, on, type Feature } from "./feature";

export const rogue: Feature[] = [
  { name: "Sneak Attack", from: 1, use: "eachTurn", amount: ({ level }) => `${Math.ceil(level / 2)}d6` },
  { name: "Reliable Talent", edition: "2014", from: 11, use: "always" },
  { name: "Reliable Talent", edition: "2024", from: 7, use: "always" },
  { name: "Steady Aim", edition: "2014", use: "nextRoll", does: advantage(["attack"]) },
  { name: "Steady Aim", edition: "2024", from: 3, use: "nextRoll", does: advantage(["attack"]) },
  {
    name: "Supreme Sneak",
    edition: "2014",
    from: 9,
    of: /thief/,
    use: "nextRoll",
    does: advantage(["check"], { label: "Stealth" }),
  },
  {
    name: "Stroke of Luck",
    edition: "2014",
    from: 20,
    use: "nextRoll",
    does: on(checks, { type: "minimum", value: 20 }),
  },
  {
    name: "Stroke of Luck",
    edition: "2024",
    from: 20,
    use: "nextRoll",
    does: on(d20Rolls, { type: "minimum", value: 20 }),
  },
  {
    name: "Assassinate",
    edition: "2014",
    from: 3,
    of: /assassin/,
    use: "nextRoll",
    does: advantage(["attack"]),
  },
  {
    name: "Assassinate",
    edition: "2024",
    from: 3,
    of: /assassin/,
    use: "always",
    does: advantage(["initiative"]),
  },
];
