import { limits } from "../../base/limits";
import { nameKey, oneLine, shorten } from "../../base/text";
import { fileSite, type Sheet, type Weapon } from "../../creatures/sheet";

// What the readers of character files share.

type FileFacts = Pick<Sheet, "game" | "checks" | "weapons"> &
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
