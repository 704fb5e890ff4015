import type { Modifier } from "../effect";
import {
  advantage,
  damage,
  fixed,
  on,
  proficiencyBonus,
  toSkills,
  weaponDiceOnCritical,
  type Feature,
  type Standing,
} from "./feature";

const ofTheMind = (["Intelligence", "Wisdom", "Charisma"] as const).flatMap((ability) =>
  advantage(["save"], { ability }),
);

const twiceProficient = ({ proficiency }: Standing): Modifier[] =>
  on(
    ["check"],
    { type: "remind", text: `count ${2 * proficiency} for proficiency, in place of what the sheet counts` },
    { label: "History" },
  );

/** The skills that each adds to. Its tools are left out. */
const dragonmarks = {
  "Artisan's Intuition": ["Arcana"],
  "Cunning Intuition": ["Performance", "Stealth"],
  "Deductive Intuition": ["Investigation", "Insight"],
  "Hunter's Intuition": ["Perception", "Survival"],
  "Sentinel's Intuition": ["Insight", "Perception"],
  "Warder's Intuition": ["Investigation"],
  "Wild Intuition": ["Animal Handling", "Nature"],
  "Windwright's Intuition": ["Acrobatics"],
  "Ever Hospitable": ["Persuasion"],
  "Gifted Scribe": ["History"],
  "Medical Intuition": ["Medicine"],
  "Intuitive Motion": ["Acrobatics"],
};

export const species: Feature[] = [
  { name: "Halfling Luck", also: ["Lucky", "Luck"], from: 1, of: /halfling/, use: "always" },
  { name: "Brave", from: 1, of: /halfling/, use: "nextRoll", does: advantage(["save"]) },
  { name: "Savage Attacks", from: 1, of: /half.orc/, use: "always", does: weaponDiceOnCritical(1, "melee") },
  { name: "Fey Ancestry", from: 1, of: /\belf\b/, use: "nextRoll", does: advantage(["save"]) },
  { name: "Dwarven Resilience", from: 1, of: /dwarf/, use: "nextRoll", does: advantage(["save"]) },
  { name: "Stonecunning", edition: "2014", use: "nextRoll", does: twiceProficient },
  { name: "Artificer's Lore", edition: "2014", use: "nextRoll", does: twiceProficient },
  { name: "Gnome Cunning", edition: "2014", from: 1, of: /\bgnome/, use: "nextRoll", does: ofTheMind },
  { name: "Gnomish Cunning", edition: "2024", from: 1, of: /\bgnome/, use: "always", does: ofTheMind },
  { name: "Fire's Burn", use: "nextRoll", amount: fixed("1d10"), does: damage("hit", "fire") },
  { name: "Frost's Chill", use: "nextRoll", amount: fixed("1d6"), does: damage("hit", "cold") },
  { name: "Large Form", use: "untilOff", rounds: 100, does: advantage(["check"], { ability: "Strength" }) },
  { name: "Powerful Build", edition: "2024", use: "nextRoll", does: advantage(["check"]) },
  { name: "Surprise Attack", use: "nextRoll", amount: fixed("2d6"), does: damage("hit") },
  {
    name: "Celestial Revelation",
    use: "eachTurn",
    amount: proficiencyBonus,
    does: damage(undefined, "radiant or necrotic"),
  },
  ...Object.entries(dragonmarks).map(([name, skills]): Feature => ({
    name,
    use: "always",
    amount: fixed("1d4"),
    does: toSkills(...skills),
  })),
];
