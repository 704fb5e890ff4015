// The spells that a feature or a species lets a character cast without a slot.

import { spellKey } from "../rules/spells/table";
import type { Basis } from "./basis";
import { spellIn } from "./spell-names";
import type { WrittenSpell } from "./written";

/** `level` is that of the cast, where it is above the spell's own. */
type Grant = [
  feature: RegExp,
  spells: string,
  free: WrittenSpell["free"] | { points: number },
  level?: number,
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

const bySpecies = ({ edition }: Basis): Grant[] => [
  [/tiefling/i, "Hellish Rebuke", daily, edition === "2014" ? 2 : undefined],
  [/tiefling/i, "Darkness", daily],
  [/drow|dark elf/i, "Faerie Fire|Darkness", daily],
];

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
  return [
    ...[...byFeature, ...(basis.levelOf("Monk") >= 3 ? byMonksWay(basis) : [])].filter(([name]) =>
      basis.has(name),
    ),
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

/** A spell that a feature pays for only so often is listed a second time for slots, if the character has any. */
export function withGrants(spells: WrittenSpell[], basis: Basis, hasSlots: boolean): WrittenSpell[] {
  const grants = grantsOf(basis);
  return spells.flatMap((spell): WrittenSpell | WrittenSpell[] => {
    if (spell.free) return spell;
    const { name, mechanics } = spellIn(spell.name, basis.edition);
    // A warlock may list every spell under the level of their slots.
    const [, , granted, level = mechanics?.level ?? spell.level] =
      grants.find(([, names]) => names.split("|").some((one) => spellKey(one) === spellKey(name))) ?? [];
    const noted = freeIn(spell.name);
    const free = noted ?? granted;
    if (!free) return spell;
    if (free !== "atWill" && "points" in free)
      return { ...spell, level, points: free.points, free: hasSlots ? undefined : "atWill" };
    return [{ ...spell, free, level }, ...(hasSlots && !noted && free !== "atWill" ? [spell] : [])];
  });
}
