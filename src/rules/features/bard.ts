import { abilities } from "../../actions/abilities";
import { adds, advantage, byLevel, checks, damage, fixed, on, toPlainChecks, type Feature } from "./feature";
import { athletesAbilities } from "./fighter";

export const inspiration = byLevel({ 1: "1d6", 5: "1d8", 10: "1d10", 15: "1d12" });

export const bard: Feature[] = [
  {
    name: "Jack of All Trades",
    edition: "2014",
    from: 2,
    use: "always",
    amount: ({ proficiency }) => Math.floor(proficiency / 2),
    // The proficiency bonus counts only once, and Remarkable Athlete rounds it up.
    does: (standing) => {
      const isAthlete = standing.levelIn("fighter") >= 7 && standing.subclass.includes("champion");
      return toPlainChecks(abilities.filter((one) => !(isAthlete && athletesAbilities.includes(one))));
    },
  },
  {
    name: "Peerless Skill",
    edition: "2014",
    from: 14,
    of: /lore/,
    use: "nextRoll",
    amount: inspiration,
    does: adds(checks),
  },
  {
    name: "Peerless Skill",
    edition: "2024",
    from: 14,
    of: /lore/,
    use: "nextRoll",
    amount: inspiration,
    does: adds([...checks, "attack"]),
  },
  {
    name: "Song of Rest",
    edition: "2014",
    from: 2,
    use: "nextRoll",
    amount: byLevel({ 2: "1d6", 9: "1d8", 13: "1d10", 17: "1d12" }),
    does: adds(["healing"], { label: "hit die" }),
  },
  { name: "Countercharm", use: "nextRoll", does: advantage(["save"]) },
  {
    name: "Psychic Blades",
    from: 3,
    of: /whispers/,
    use: "nextRoll",
    amount: byLevel({ 3: "2d6", 5: "3d6", 10: "5d6", 15: "8d6" }),
    does: damage("weapon", "psychic"),
  },
  {
    name: "Spiritual Focus",
    from: 6,
    of: /spirits/,
    use: "nextRoll",
    amount: fixed("1d6"),
    does: [...damage("spell"), ...adds(["healing"])],
  },
  {
    name: "Silver Tongue",
    from: 3,
    of: /eloquence/,
    use: "always",
    does: ["Persuasion", "Deception"].flatMap((label) =>
      on(["check"], { type: "minimum", value: 10 }, { label }),
    ),
  },
];
