import { limits } from "../../base/limits";
import { nameKey, oneLine, shorten } from "../../base/text";
import type { FileSheet, Weapon } from "./file-sheet";

// What the readers of character files share.

export const asName = (text = ""): string => shorten(oneLine(text), limits.nameLength - 40);

export function asNote(...sentences: (string | false | undefined)[]): string | undefined {
  return shorten(oneLine(sentences.filter(Boolean).join(" ")), limits.fieldLength) || undefined;
}

/** A file has no id of its own, so its program and the name stand in. */
export function identified(
  program: string,
  written: string | undefined,
): Pick<FileSheet, "id" | "name" | "program"> {
  const name = asName(written) || "Unnamed hero";
  return { id: `${program}: ${nameKey(name)}`, name, program };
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
