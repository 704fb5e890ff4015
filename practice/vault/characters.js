// Invented characters. The rules text is written for this sheet.
const spell = (name, level, school, text, more) => ({ name, level, school, text, prepared: true, ...more });

export const characters = [
  {
    id: 1,
    name: "Mira Thornwood",
    race: "Elf",
    classes: [["Wizard", 5]],
    health: { current: 27, max: 27 },
    abilities: { str: -1, dex: 2, con: 0, int: 4, wis: 1, cha: 0 },
    saves: { STR: -1, DEX: 2, CON: 0, INT: 7, WIS: 4, CHA: 0 },
    skills: { Arcana: 7, Athletics: -1, History: 7, Perception: 4, Persuasion: 0, Stealth: 2 },
    tools: { "Herbalism Kit": 3 },
    weapons: [
      { name: "Dagger", hit: 5, damage: "1d4+2", type: "piercing" },
      { name: "Quarterstaff", hit: 2, damage: "1d6-1", versatile: "1d8-1", type: "bludgeoning" },
      { name: "Net", hit: 2, damage: "d+3", type: "none" },
    ],
    slots: { 1: 4, 2: 3, 3: 2, 4: 0, 5: 1 },
    casting: { ability: "INT", dc: 15, hit: 7 },
    spells: [
      spell("Fire Bolt", 0, "Evocation", [
        "Make a ranged spell attack. On a hit, the target takes 1d10 fire damage.",
        "The damage increases by 1d10 when you reach 5th level (2d10), 11th level (3d10), and 17th level (4d10).",
      ]),
      spell("Alarm", 1, "Abjuration", ["A bell rings in your mind when something crosses the ward."], {
        prepared: false,
      }),
      spell("Mending Touch", 1, "Evocation", [
        "A creature you touch regains hit points equal to 1d8 + your spellcasting ability modifier.",
        "At Higher Levels. The healing increases by 1d8 for each slot level above 1st.",
      ]),
      spell("Wild Surge", 2, "Evocation", [
        "Roll 1d4. On an odd number you take 2d6 force damage, else a foe takes 3d8 cold damage.",
      ]),
      spell("Fireball", 3, "Evocation", [
        "Each creature in the blast must make a Dexterity saving throw. A target takes 8d6 fire damage on a failed save, or half as much damage on a successful one.",
        "At Higher Levels. With a spell slot of 4th level or higher, the damage increases by 1d6 for each slot level above 3rd.",
      ]),
    ],
    attacks: { "Dagger.": "melee, +5 to hit, 1d4+2  damage" },
    actions: { "Arcane Recovery": "Regain spent slots during a short rest.\nOnce a day." },
    features: { Trance: "Four hours of quiet do for a night's sleep." },
    items: [
      {
        name: "Lantern of Echoes",
        kind: "wondrous item, rare",
        text: ["It repeats the last words spoken near it."],
      },
    ],
  },
  {
    id: 2,
    name: 'Dorn "Anvil" O\'Keefe',
    race: "Dwarf",
    classes: [["Fighter", 3]],
    health: { current: 31, max: 31 },
    abilities: { str: 3, dex: 0, con: 3, int: -1, wis: 1, cha: -2 },
    saves: { STR: 5, DEX: 0, CON: 5, INT: -1, WIS: 1, CHA: -2 },
    skills: { Arcana: -1, Athletics: 5, History: -1, Perception: 3, Persuasion: -2, Stealth: 0 },
    tools: {},
    weapons: [
      { name: "Maul", hit: 5, damage: "2d6+3", type: "bludgeoning", extra: "+1d6 fire", critical: 19 },
    ],
    slots: {},
    spells: [],
    attacks: {
      "Maul.": "melee, +5 to hit, 2d6+3  damage",
      "Forge Breath.": "15 ft. cone, 2d6 fire damage, DC13 dex save.",
    },
    actions: { "Second Wind": "Regain 1d10 +3 HPs (use once/rest)." },
    features: {},
    items: [],
  },
];
