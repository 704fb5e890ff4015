// The spells that a feature or a species lets a character cast without a slot.

import type { Ability } from "../actions/abilities";
import { spellKey } from "../rules/spells/table";
import type { Basis } from "./basis";
import { classFacts } from "./classes";
import { spellIn } from "./spell-names";
import type { WrittenSpell } from "./written";

interface Casting {
  /** The level of the cast, where it is above the spell's own. */
  level?: number;
  /** What it is cast with, whatever the character's class. */
  ability?: Ability;
  /** The classes that can also cast it with a slot, where that would roll other numbers. */
  classes?: string[];
}

type Grant = [
  feature: RegExp,
  spells: string,
  free: WrittenSpell["free"] | { points: number },
  casting?: Casting,
];

const daily = { most: 1, renews: "long" } as const;

const byFeature: Grant[] = [
  [/armou?r of shadows/, "Mage Armor", "atWill"],
  [/ascendant step/, "Levitate", "atWill"],
  [/beast speech/, "Speak with Animals", "atWill"],
  [/eldritch sight/, "Detect Magic", "atWill"],
  [/far scribe/, "Sending", "atWill"],
  [/fiendish vigou?r/, "False Life", "atWill"],
  [/mask of many faces/, "Disguise Self", "atWill"],
  [/master of myriad forms/, "Alter Self", "atWill"],
  [/misty visions/, "Silent Image", "atWill"],
  [/otherworldly leap/, "Jump", "atWill"],
  [/pact of the chain/, "Find Familiar", "atWill"],
  [/shroud of shadow/, "Invisibility", "atWill"],
  [/visions of distant realms/, "Arcane Eye", "atWill"],
  [/whispers of the grave/, "Speak with Dead", "atWill"],
  [/gift of the depths/, "Water Breathing", daily],
  [/trickster'?s escape/, "Freedom of Movement", daily],
  [/undying servitude/, "Animate Dead", daily],
  [/fey[- ]touched/, "Misty Step", daily],
  [/shadow[- ]touched/, "Invisibility", daily],
];

function bySpecies({ edition }: Basis): Grant[] {
  const innate = (classes: string[], level?: number): Casting | undefined =>
    edition === "2014" ? { ability: "Charisma", classes, level } : undefined;
  return [
    [/tiefling/i, "Hellish Rebuke", daily, innate(["Warlock", "Paladin"], 2)],
    [/tiefling|drow|dark elf/i, "Darkness", daily],
    [/drow|dark elf/i, "Faerie Fire", daily, innate(["Artificer", "Bard", "Cleric", "Druid", "Warlock"])],
  ];
}

const wayOfShadow =
  /(?:way|warrior) of (?:the )?shadow|shadow (?:arts|monk)|monk\W+shadow|(?:^|\/ )shadows?(?:$| \/)/;

const byMonksWay = ({ edition }: Basis): Grant[] => [
  edition === "2014"
    ? [wayOfShadow, "Darkness|Darkvision|Pass without Trace|Silence", { points: 2 }]
    : [wayOfShadow, "Darkness", { points: 1 }],
  [/four elements|sun soul/, "Burning Hands", { points: 2 }],
  [/four elements/, "Thunderwave|Gust of Wind", { points: 2 }],
  [/four elements/, "Hold Person|Shatter", { points: 3 }],
  [/four elements/, "Fireball|Fly|Gaseous Form", { points: 4 }],
  [/four elements/, "Stoneskin|Wall of Fire", { points: 5 }],
  [/four elements/, "Cone of Cold|Wall of Stone", { points: 6 }],
];

/** A program says which spells can be cast once a day, and not always which are free or cost points. */
function grantsOf(basis: Basis): Grant[] {
  const { species, filledBy } = basis.written;
  const byWay = (basis.levelOf("Monk") >= 3 ? byMonksWay(basis) : []).map(([way, spells, points]): Grant => [
    way,
    spells,
    points,
    { ability: "Wisdom" },
  ]);
  return [
    ...[...byFeature, ...byWay].filter(([name]) => basis.has(name)),
    ...bySpecies(basis).filter(([name]) => name.test(species)),
  ].filter(([, , free]) => filledBy !== "program" || free !== daily);
}

/** "Shield (at will)", "Bless 1/day" */
function freeIn(written: string): WrittenSpell["free"] {
  const [, times, period = ""] =
    /\b([1-9]) ?[x×]? ?(?:\/|per |a )\s*(day|long|short|LR\b|SR\b)/i.exec(written) ?? [];
  if (times) return { most: Number(times), renews: /^s/i.test(period) ? "short" : "long" };
  return /\bat[- ]will\b/i.test(written) ? "atWill" : undefined;
}

/** A warlock gains one spell of each level from the 6th, for which there is no slot. */
const isArcanum = (level: number, basis: Basis): boolean =>
  level >= 6 && basis.levelOf("Warlock") >= 2 * level - 1 && basis.written.filledBy !== "program";

/** A spell that a feature pays for only so often is listed a second time for slots, if the character has one for it. */
export function withGrants(spells: WrittenSpell[], basis: Basis, highestSlot: number): WrittenSpell[] {
  const grants = grantsOf(basis);
  return spells.flatMap((spell): WrittenSpell | WrittenSpell[] => {
    if (spell.free) return spell;
    const { name, mechanics } = spellIn(spell.name, basis.edition);
    // A warlock may list every spell under the level of their slots.
    const own = mechanics?.level ?? spell.level;
    const hasSlot = highestSlot >= (own || 1);
    const [, , granted, { level = own, ability, classes } = {}] =
      grants.find(([, names]) => names.split("|").some((one) => spellKey(one) === spellKey(name))) ?? [];
    const noted = freeIn(spell.name);
    const free = noted ?? granted ?? (!hasSlot && isArcanum(own ?? 0, basis) ? daily : undefined);
    if (!free) return spell;
    const caster = ability && basis.written.filledBy !== "program" ? { ability } : spell.caster;
    if (free !== "atWill" && "points" in free)
      return { ...spell, level, points: free.points, ...(!hasSlot && { free: "atWill", caster }) };
    const casters = basis.classes.filter((one) => classes?.includes(one.name) ?? true);
    const takesSlotToo = hasSlot && !noted && free !== "atWill" && (!classes || casters.length > 0);
    // Its one row has the class's numbers, which would be wrong for the free use.
    if (takesSlotToo && ability && casters.some((one) => classFacts[one.name]?.casts !== ability))
      return spell;
    return [{ ...spell, free, level, caster }, ...(takesSlotToo ? [spell] : [])];
  });
}
