import type { Game } from "./parts";

const physical = ["bludgeoning", "piercing", "slashing"];
const elements = ["acid", "cold", "fire", "force"];
const fifthEdition = [
  ...physical,
  ...elements,
  "lightning",
  "necrotic",
  "poison",
  "psychic",
  "radiant",
  "thunder",
];
const pathfinder = [...physical, ...elements, "electricity", "sonic", "negative", "positive"];

/** The one list of each game's damage types. */
export const damageTypes: Record<Game, string[]> = {
  dnd5e: fifthEdition,
  pathfinder1: [...pathfinder, "divine", "nonlethal"],
  pathfinder2: [
    ...pathfinder,
    ...[
      "bleed",
      "chaotic",
      "evil",
      "good",
      "lawful",
      "mental",
      "poison",
      "precision",
      "spirit",
      "vitality",
      "void",
    ],
  ],
  other: [...new Set([...fifthEdition, ...pathfinder])],
};

export const everyDamageType = [...new Set(Object.values(damageTypes).flat())];
