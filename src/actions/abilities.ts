export const abilities = [
  "Strength",
  "Dexterity",
  "Constitution",
  "Intelligence",
  "Wisdom",
  "Charisma",
] as const;

export type Ability = (typeof abilities)[number];

const skills: Partial<Record<Ability, string[]>> = {
  Strength: ["athletics"],
  Dexterity: ["acrobatics", "sleight of hand", "stealth"],
  Intelligence: ["arcana", "history", "investigation", "nature", "religion"],
  Wisdom: ["animal handling", "insight", "medicine", "perception", "survival"],
  Charisma: ["deception", "intimidation", "performance", "persuasion"],
};

/** Accepts the full name or its first three letters, in any case. */
export function abilityNamed(name: string): Ability | undefined {
  const wanted = name.trim().toLowerCase();
  return abilities.find((ability) =>
    [ability, ability.slice(0, 3)].some((form) => form.toLowerCase() === wanted),
  );
}

export function abilityOfSkill(skill: string): Ability | undefined {
  return abilities.find((ability) => skills[ability]?.includes(skill.toLowerCase()));
}

const inPathfinder: Partial<Record<Ability, string[]>> = {
  Strength: ["Athletics"],
  Dexterity: ["Reflex", "Acrobatics", "Stealth", "Thievery"],
  Constitution: ["Fortitude"],
  Intelligence: ["Arcana", "Crafting", "Occultism", "Society"],
  Wisdom: ["Will", "Perception", "Medicine", "Nature", "Religion", "Survival"],
  Charisma: ["Deception", "Diplomacy", "Intimidation", "Performance"],
};

const titled = (name: string): string => name.replace(/\b(?!of)\w/g, (letter) => letter.toUpperCase());

/** In alphabetical order. */
export const fifthEditionSkills = Object.values(skills).flat().map(titled).sort();

export const byAbility = <Value>(valueOf: (ability: Ability) => Value): Record<Ability, Value> =>
  Object.fromEntries(abilities.map((ability) => [ability, valueOf(ability)])) as Record<Ability, Value>;

/** Of both games, without their saves. */
export const skillNames = [
  ...new Set([...Object.values(skills).flat().map(titled), ...Object.values(inPathfinder).flat()]),
].filter((name) => !["Fortitude", "Reflex", "Will"].includes(name));

/** Of a save or a skill in Pathfinder 2e. */
export function pathfinderAbility(name: string): Ability | undefined {
  return /\bLore\b/.test(name) ? "Intelligence" : abilities.find((one) => inPathfinder[one]?.includes(name));
}
