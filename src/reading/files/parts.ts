import { limits } from "../../base/limits";
import { nameKey, oneLine, shorten } from "../../base/text";
import type { Entry, Slots } from "../../creatures/entry";
import { fileSite, type Sheet, type Weapon } from "../../creatures/sheet";

// What the readers of character files share.

type FileFacts = Pick<
  Sheet,
  "game" | "checks" | "weapons" | "entries" | "slots" | "uses" | "armourClass" | "defences" | "profile"
> &
  NonNullable<Sheet["file"]> & { name: string | undefined };

export const asName = (text = ""): string => shorten(oneLine(text), limits.nameLength - 40);

export function asNote(...sentences: (string | false | undefined)[]): string | undefined {
  return shorten(oneLine(sentences.filter(Boolean).join(" ")), limits.fieldLength) || undefined;
}

/** A file has no id of its own, so its program and the name stand in. */
export function sheetFromFile({
  name: written,
  program,
  summary,
  notes,
  health,
  ...facts
}: FileFacts): Sheet {
  const name = asName(written) || "Unnamed hero";
  return {
    ...facts,
    name,
    site: fileSite,
    sheetId: `${program}: ${nameKey(name)}`,
    file: { program, summary, notes, health },
    seen: {},
  };
}

export const physicalTypes: Record<string, string> = { B: "bludgeoning", P: "piercing", S: "slashing" };

/** Two of a kind are listed once. Two that differ only in their numbers are told apart. */
export function distinctWeapons(weapons: Weapon[]): Weapon[] {
  const once = [...new Map(weapons.map((weapon) => [JSON.stringify(weapon), weapon])).values()];
  return once.map((weapon) => {
    const place = once.filter(({ name }) => name === weapon.name).indexOf(weapon);
    return place > 0 ? { ...weapon, name: `${weapon.name} (${place + 1})` } : weapon;
  });
}

/** A file gives a feat's name alone. */
export function featuresNamed(names: (string | undefined)[]): Entry[] {
  const distinct = [...new Set(names.map(asName))].filter(Boolean).slice(0, limits.sheetFeatures);
  return distinct.map((name) => ({ kind: "feature", name }));
}

/** The slots of all of a character's classes are counted together. */
export function slotsOf(perDay: [level: number, count: number][]): Slots {
  return Array.from({ length: 10 }, (_, index) => index + 1).flatMap((level) => {
    const most = Math.min(
      99,
      perDay.reduce((sum, [own, count]) => sum + (own === level && count > 0 ? count : 0), 0),
    );
    return most > 0 ? { level, left: most, most } : [];
  });
}

export const ifSmall = (value: unknown): number | undefined =>
  Number.isInteger(value) && Math.abs(value as number) < 100 ? (value as number) : undefined;

/** A spell that is prepared twice, or known from two lists with the same numbers, is listed once. */
export const distinctSpells = (spells: Entry[]): Entry[] =>
  [...new Map(spells.map((one) => [`${one.name} ${one.spell?.saveDifficulty}`, one])).values()]
    .filter(({ name }) => name)
    .slice(0, limits.sheetEntries - limits.sheetFeatures);
