import { sameName } from "../base/text";
import type { Edition } from "../creatures/profile";
import type { Effect } from "./effect";
import type { RulesContext } from "./settings";

/** As the 2014 rules have them. */
export const presets: Effect[] = [
  {
    name: "Bless",
    lasts: "untilOff",
    rounds: 10,
    modifiers: [{ rolls: ["attack", "save"], change: { type: "add", formula: "1d4" } }],
  },
  {
    name: "Bane",
    lasts: "untilOff",
    rounds: 10,
    modifiers: [{ rolls: ["attack", "save"], change: { type: "add", formula: "-1d4" } }],
  },
  {
    name: "Guidance",
    lasts: "nextRoll",
    modifiers: [{ rolls: ["check", "initiative"], change: { type: "add", formula: "1d4" } }],
  },
  {
    name: "Bardic Inspiration",
    lasts: "nextRoll",
    amount: "1d6",
    modifiers: [{ rolls: ["attack", "save", "check", "initiative"], change: { type: "add" } }],
  },
  {
    name: "Hunter's Mark",
    lasts: "untilOff",
    modifiers: [{ rolls: ["damage"], only: "weapon", change: { type: "add", formula: "1d6" } }],
  },
  {
    name: "Hex",
    lasts: "untilOff",
    modifiers: [
      { rolls: ["damage"], only: "hit", change: { type: "add", formula: "1d6", damageType: "necrotic" } },
    ],
  },
  {
    name: "Enlarge",
    lasts: "untilOff",
    rounds: 10,
    modifiers: [
      { rolls: ["damage"], only: "weapon", change: { type: "add", formula: "1d4" } },
      { rolls: ["check", "save"], ability: "Strength", change: { type: "advantage" } },
    ],
  },
  {
    name: "Reduce",
    lasts: "untilOff",
    rounds: 10,
    modifiers: [
      { rolls: ["damage"], only: "weapon", change: { type: "add", formula: "-1d4" } },
      { rolls: ["damage"], only: "weapon", change: { type: "remind", text: "the damage is at least 1" } },
      { rolls: ["check", "save"], ability: "Strength", change: { type: "disadvantage" } },
    ],
  },
  {
    name: "Rage",
    lasts: "untilOff",
    rounds: 10,
    amount: "2",
    modifiers: [
      { rolls: ["damage"], only: "strengthMelee", change: { type: "add" } },
      { rolls: ["check", "save"], ability: "Strength", change: { type: "advantage" } },
    ],
  },
  {
    name: "Sneak Attack",
    lasts: "nextRoll",
    renews: true,
    amount: "1d6",
    modifiers: [{ rolls: ["damage"], only: "finesse", change: { type: "add" } }],
  },
  {
    name: "Divine Smite",
    lasts: "nextRoll",
    amount: "2d8",
    modifiers: [{ rolls: ["damage"], only: "melee", change: { type: "add", damageType: "radiant" } }],
  },
  {
    name: "Great Weapon Fighting",
    lasts: "untilOff",
    modifiers: [{ rolls: ["damage"], only: "twoHands", change: { type: "reroll", value: 2 } }],
  },
  {
    name: "Halfling Luck",
    lasts: "untilOff",
    modifiers: [{ rolls: ["attack", "save", "check", "initiative"], change: { type: "reroll", value: 1 } }],
  },
  {
    name: "Reliable Talent",
    lasts: "untilOff",
    modifiers: [{ rolls: ["check"], only: "proficient", change: { type: "minimum", value: 10 } }],
  },
  {
    name: "Improved Critical",
    lasts: "untilOff",
    modifiers: [{ rolls: ["attack"], only: "weapon", change: { type: "critical", value: 19 } }],
  },
];

/** Those that the 2024 rules changed. */
const revised: Effect[] = [
  {
    name: "Guidance",
    lasts: "oneSkill",
    modifiers: [{ rolls: ["check"], change: { type: "add", formula: "1d4" } }],
  },
  {
    name: "Hunter's Mark",
    lasts: "untilOff",
    modifiers: [
      { rolls: ["damage"], only: "hit", change: { type: "add", formula: "1d6", damageType: "force" } },
    ],
  },
  {
    name: "Rage",
    lasts: "untilOff",
    rounds: 100,
    amount: "2",
    modifiers: [
      { rolls: ["damage"], only: "strength", change: { type: "add" } },
      { rolls: ["check", "save"], ability: "Strength", change: { type: "advantage" } },
    ],
  },
  {
    name: "Great Weapon Fighting",
    lasts: "untilOff",
    modifiers: [{ rolls: ["damage"], only: "twoHands", change: { type: "minimum", value: 3 } }],
  },
];

export function presetIn(edition: Edition, name: string): Effect | undefined {
  return [...(edition === "2024" ? revised : []), ...presets].find((preset) => preset.name === name);
}

/** The user's effect takes the place of a preset with its name. */
export function allEffects(
  { effects: own, settings }: Pick<RulesContext, "effects" | "settings">,
  edition = settings.edition,
): Effect[] {
  const replacements = edition === "2024" ? [...own, ...revised] : own;
  const replaced = presets.map(
    (preset) => replacements.find(({ name }) => sameName(name, preset.name)) ?? preset,
  );
  return [...replaced, ...own.filter((effect) => !replaced.includes(effect))];
}

const modifierTo = (name: string, rolls: Effect["modifiers"][number]["rolls"]): Effect => ({
  name: `Modifier to ${name}`,
  lasts: "untilOff",
  amount: "1",
  modifiers: [{ rolls, change: { type: "add" } }],
});

/** For a character of another game than 5e. A preset stays 5e's even when the user has edited it. */
export function effectsForAnyGame({ effects }: RulesContext): Effect[] {
  return [
    ...effects.filter(({ name }) => !presets.some((preset) => sameName(preset.name, name))),
    modifierTo("attacks", ["attack"]),
    modifierTo("damage", ["damage"]),
    modifierTo("saves", ["save"]),
    modifierTo("checks", ["check", "initiative"]),
  ];
}
