import { featureKey } from "../../creatures/feature-key";
import { levelsIn, type Edition, type Profile } from "../../creatures/profile";
import type { Effect } from "../effect";
import { presetIn } from "../presets";
import type { Feature, Standing } from "./feature";
import { editionOnSheet, entriesOf, subclassesOf, type Entry } from "./listing";
import { tables, type Table } from "./tables";

/** An effect as one character has it. */
export interface Trait extends Effect {
  /** It is on unless the user has turned it off. */
  automatic?: boolean;
  /** Its amount for each level of spell slot, from the first. */
  slots?: string[];
}

/** The rules to go by where the sheet is silent, and whether the user chose them for this character. */
export interface Fallback {
  edition: Edition;
  isChosen: boolean;
}

const casterShares: Record<string, number> = {
  paladin: 0.5,
  ranger: 0.5,
  artificer: 0.5,
  bard: 1,
  cleric: 1,
  druid: 1,
  sorcerer: 1,
  warlock: 1,
  wizard: 1,
};

function highestSlot(levels: Map<string, number>): number {
  const casterLevel = [...levels].reduce(
    (sum, [name, level]) => sum + Math.ceil(level * (casterShares[name] ?? 0)),
    0,
  );
  return Math.max(1, Math.min(9, Math.ceil(casterLevel / 2)));
}

/** Undefined while its amount needs a score that the sheet has not shown. */
export function traitOf(
  feature: Feature,
  edition: Edition,
  standing: Standing,
  slotLevels: number,
): Trait | undefined {
  const { name, use, does, bySlot } = feature;
  const slots = bySlot && [...new Set(Array.from({ length: slotLevels }, (_, index) => bySlot(index + 1)))];
  const amount = slots?.[0] ?? (feature.amount && `${feature.amount(standing)}`.replace("+-", "-"));
  const modifiers =
    typeof does === "function" ? does(standing) : (does ?? presetIn(edition, name)?.modifiers ?? []);
  if (amount?.includes("NaN")) return undefined;
  return {
    name,
    lasts: use === "always" ? "untilOff" : use === "eachTurn" ? "nextRoll" : use,
    renews: use === "eachTurn" || undefined,
    rounds: feature.rounds ?? presetIn(edition, name)?.rounds,
    automatic: use === "always",
    amount,
    slots,
    modifiers,
  };
}

export function standingOf(profile: Profile | undefined, className?: string): Standing {
  const levels = profile ? levelsIn(profile) : new Map<string, number>();
  const total = Math.max(
    1,
    [...levels.values()].reduce((sum, level) => sum + level, 0),
  );
  return {
    level: (className && levels.get(className)) || (className ? 1 : total),
    levelIn: (name) => levels.get(name) ?? 0,
    proficiency: 1 + Math.ceil(total / 4),
    subclass: profile ? subclassesOf(profile) : "",
    modifier: (ability) => profile?.modifiers?.[ability] ?? NaN,
  };
}

function entryFor({ name, also = [] }: Feature, { kind }: Table, entries: Entry[]): Entry | undefined {
  const own = featureKey(name);
  const others = also.map(featureKey);
  // A fighting style is chosen under a class feature or is a feat. The feat Lucky is not the halfling's trait.
  const fits = (entry: Entry): boolean => kind === "feat" || (entry.kind ?? kind) === kind;
  const found = entries.filter((entry) =>
    entry.key === own ? fits(entry) : others.includes(entry.key) && (entry.kind ?? "class") === kind,
  );
  return found.find(({ edition }) => edition) ?? found[0];
}

function traitsIn(
  table: Table,
  profile: Profile,
  entries: Entry[],
  fallback: Fallback,
  slotLevels: number,
): Trait[] {
  const standing = standingOf(profile, table.className);
  const told = editionOnSheet(profile, table.className);
  const origin = table.kind === "species" ? featureKey(profile.species ?? "") : standing.subclass;
  // A whole list has the last word, since a character may have traded a feature for another.
  const follows = ({ from = Infinity, of }: Feature): boolean =>
    !(profile.detailed && profile.complete) && standing.level >= from && (!of || of.test(origin));

  return table.features.flatMap((feature) => {
    const entry = entryFor(feature, table, entries);
    const edition = entry?.edition ?? told ?? fallback.edition;
    if (!(entry || follows(feature)) || (feature.edition ?? edition) !== edition) return [];
    if (feature.inSpellDice && profile.detailed) return [];
    const trait = traitOf(feature, edition, standing, slotLevels);
    const inBoth = table.features.some(
      (other) =>
        other !== feature &&
        other.name === feature.name &&
        other.use === feature.use &&
        (entry || follows(other)),
    );
    // What depends on an edition that nobody has told is offered, and not turned on.
    const isSure =
      !feature.edition || inBoth || !profile.detailed || !!(entry?.edition ?? told) || fallback.isChosen;
    return trait ? { ...trait, automatic: trait.automatic && isSure } : [];
  });
}

/** The features of a character that change a roll. */
export function detectTraits(profile: Profile, fallback: Fallback): Trait[] {
  const levels = levelsIn(profile);
  const entries = entriesOf(profile);
  const own = tables.filter(({ className }) => !className || levels.has(className));
  const found = own.flatMap((table) => traitsIn(table, profile, entries, fallback, highestSlot(levels)));
  const replaced = own
    .flatMap(({ features }) => features)
    .flatMap(({ name, replaces }) =>
      replaces && found.some((trait) => trait.name === name) ? replaces : [],
    );
  return found.filter(
    ({ name }, index) =>
      !replaced.includes(name) && found.findIndex((other) => other.name === name) === index,
  );
}
