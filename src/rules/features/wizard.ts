import { adds, advantage, damage, fixed, modifierOf, on, type Feature } from "./feature";

export const wizard: Feature[] = [
  {
    name: "Empowered Evocation",
    from: 10,
    of: /evo(cation|ker)/,
    use: "nextRoll",
    amount: modifierOf("Intelligence"),
    does: damage("spell"),
  },
  {
    name: "Overchannel",
    from: 14,
    of: /evo(cation|ker)/,
    use: "nextRoll",
    does: on(["damage"], { type: "maximum" }, { only: "spell" }),
  },
  {
    name: "Bladesong",
    edition: "2014",
    use: "untilOff",
    rounds: 10,
    does: advantage(["check"], { label: "Acrobatics" }),
  },
  {
    name: "Song of Victory",
    edition: "2014",
    use: "untilOff",
    rounds: 10,
    amount: modifierOf("Intelligence", 1),
    does: damage("melee"),
  },
  {
    name: "Durable Magic",
    from: 10,
    of: /war magic/,
    use: "untilOff",
    amount: fixed("2"),
    does: adds(["save"]),
  },
];
