export const menuSections = ["Abilities", "Saves", "Skills", "Combat", "Spells"] as const;
export type MenuSection = (typeof menuSections)[number];
