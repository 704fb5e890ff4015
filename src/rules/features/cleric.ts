import { adds, byLevel, damage, fixed, modifierOf, on, type Feature } from "./feature";

/** By domain. Any other deals the weapon's own type. */
const strikeTypes = {
  life: "radiant",
  twilight: "radiant",
  death: "necrotic",
  forge: "fire",
  nature: "cold, fire or lightning",
  order: "psychic",
  tempest: "thunder",
  trickery: "poison",
};

const strike = byLevel({ 7: "1d8", 14: "2d8" });

export const cleric: Feature[] = [
  {
    name: "Divine Strike",
    edition: "2014",
    from: 8,
    of: /\blife\b/,
    use: "eachTurn",
    amount: strike,
    does: ({ subclass }) =>
      damage("weapon", Object.entries(strikeTypes).find(([domain]) => subclass.includes(domain))?.[1]),
  },
  {
    name: "Divine Strike",
    edition: "2024",
    use: "eachTurn",
    amount: strike,
    does: damage("weapon", "radiant or necrotic"),
  },
  {
    name: "Blessed Strikes",
    edition: "2014",
    use: "eachTurn",
    amount: fixed("1d8"),
    does: damage("weaponOrCantrip", "radiant"),
  },
  {
    name: "Potent Spellcasting",
    use: "nextRoll",
    inSpellDice: true,
    amount: modifierOf("Wisdom"),
    does: damage("cantrip"),
  },
  {
    name: "Disciple of Life",
    from: 3,
    of: /\blife\b/,
    use: "nextRoll",
    inSpellDice: true,
    bySlot: (slot) => `${2 + slot}`,
    does: adds(["healing"], { only: "slot" }),
  },
  {
    name: "Supreme Healing",
    from: 17,
    of: /\blife\b/,
    use: "always",
    does: on(["healing"], { type: "maximum" }, { only: "spell" }),
  },
  {
    name: "Circle of Mortality",
    from: 3,
    of: /grave/,
    use: "nextRoll",
    does: on(["healing"], { type: "maximum" }, { only: "spell" }),
  },
];
