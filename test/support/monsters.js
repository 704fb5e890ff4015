// Made-up stat blocks with room for a line, and what a fight gets of them in a few words.
import { gapsIn, readMonster } from "../../src/deck/monster";
import { printedAs, rollsOf } from "../../src/deck/row";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";

const layouts = {
  "5e": ({ head, traits, actions, legendary }) => [
    "Fen Hound\nLarge monstrosity, unaligned\nArmor Class 14\nHit Points 90 (12d10 + 24)\nSpeed 40 ft.",
    "STR DEX CON INT WIS CHA\n18 (+4) 14 (+2) 15 (+2) 4 (−3) 12 (+1) 6 (−2)",
    head,
    "Senses passive Perception 11\nChallenge 5 (1,800 XP)",
    traits,
    "Alert. The hound cannot be surprised.\nActions",
    actions ??
      "Bite. Melee Weapon Attack: +6 to hit, reach 5 ft., one target. Hit: 11 (2d6 + 4) piercing damage.",
    legendary && `Legendary Actions\n${legendary}`,
  ],
  2024: ({ head, traits, actions, legendary, scores }) => [
    "Fen Drake\nLarge Dragon, Neutral\nAC 15 Initiative +2 (12)\nHP 90 (12d10 + 24)\nSpeed 40 ft.",
    scores ?? "Str 18 +4 +4 Dex 14 +2 +5 Con 15 +2 +2",
    "Int 4 −3 −3 Wis 12 +1 +1 Cha 6 −2 −2",
    head,
    "Senses Passive Perception 11\nCR 5 (XP 1,800; PB +3)",
    traits && `Traits\n${traits}`,
    "Actions",
    actions ?? "Bite. Melee Attack Roll: +7, reach 5 ft. Hit: 11 (2d6 + 4) Piercing damage.",
    legendary && `Legendary Actions\n${legendary}`,
  ],
  PF2: ({ head, saves, health, traits, actions }) => [
    "Iron Warden Creature 5\nPerception +12\nStr +4, Dex +1, Con +3, Int –2, Wis +2, Cha +0",
    head,
    `AC 22; Fort +14, Ref +9, Will +11${saves ?? ""}\nHP 80${health ?? ""}`,
    traits,
    "Speed 25 feet\nMelee [one-action] mace +15 (shove), Damage 2d6+7 bludgeoning",
    actions,
  ],
  PF1: ({ head, actions }) => [
    "Marsh Cat CR 3\nN Medium animal\nInit +2; Senses Perception +8\nAC 15, touch 12, flat-footed 13\nhp 30 (4d8+12)\nFort +7, Ref +6, Will +2",
    head,
    "Speed 40 ft.\nMelee bite +6 (1d6+3)",
    actions,
    "Base Atk +3; CMB +6; CMD 18",
  ],
};

export const blockText = (layout, lines = {}) => layouts[layout](lines).filter(Boolean).join("\n");
export const monsterIn = (text) => readMonster(pastedBlocks(text)[0]);
export const monster = (layout, lines) => monsterIn(blockText(layout, lines));

const said = (play) =>
  [
    printedAs(rollsOf(play), true) + (rollsOf(play).some(({ questions }) => questions) ? "?" : ""),
    play.damage?.length && `for ${printedAs(play.damage, true)}`,
    play.fields?.length && `(${play.fields.map(({ value }) => value)})`,
  ]
    .filter(Boolean)
    .join(" ");

/** "Bite: +5 for 1d6+3 piercing; 1d6+3 piercing" for each trait and action, and what it spends in brackets. */
export const rowsOf = ({ rows }) =>
  rows
    .filter(({ section }) => section === "Attacks" || section === "Features")
    .map((row) => {
      const rolls = row
        .choices()
        .flatMap(({ play, attackAction }) => (play.kind === "card" || attackAction ? [] : said(play)));
      const costs = row.choices()[0].costs.map(({ counter, count }) => ` [${count} ${counter.name}]`);
      return `${row.name}${costs.join("")}: ${rolls.join("; ")}`.trim();
    });

export const countersOf = ({ limits }) =>
  limits.map(({ name, most, inLair }) => `${name} ${most}${inLair ? `/${inLair}` : ""}`);

/** All that a fight uses of it. */
export const factsOf = (one) => ({
  armourClass: one.armourClass,
  health: one.health,
  checks: one.checks.map(({ kind, name, bonus }) => `${name} ${kind} ${bonus}`).sort(),
  defences: one.defences,
  counters: countersOf(one),
  rows: rowsOf(one),
  spells: one.casters.map(({ groups, ...caster }) => ({
    ...caster,
    groups: groups.map((group) => ({ ...group, words: undefined })),
  })),
  multiattack: one.multiattack,
});

export const doubtsOf = (one) => [...gapsIn(one), ...one.doubts];
