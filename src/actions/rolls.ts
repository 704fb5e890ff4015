import { refuse } from "../base/refusal";
import { shorten } from "../base/text";
import { d20 } from "../dice/build";
import { abilityNamed, abilityOfSkill } from "./abilities";
import type { AnyRoll, CardAction, WeaponProperty } from "./action";
import type { Field, Roll } from "./parts";

// Every site builds its actions here, so that a roll has the same name wherever it comes from.

/** Reads `+3`, `0` or `−1`, and nothing else. */
export function parseModifier(text: string): number {
  const plain = text.replace(/[\u2010-\u2015\u2212]/g, "-").replace(/^\s*([+-])\s*/, "$1");
  if (/^[+-]?\d{1,4}$/.test(plain.trim())) return Number(plain);
  return refuse(text.trim() ? `“${shorten(text, 30)}” is not a modifier.` : "It shows no modifier.");
}

/** What a roll is, known before its numbers are read so that a refusal can name it. */
export type Subject = Pick<AnyRoll, "kind" | "name" | "label" | "ability" | "note" | "source" | "proficient">;

export const subjects = {
  /** An ability, a skill or a tool. */
  check(title: string): Subject {
    const ability = abilityNamed(title);
    const name = ability ?? title;
    return { kind: "check", name, label: `${name} check`, ability: ability ?? abilityOfSkill(title) };
  },
  save(title: string): Subject {
    const ability = abilityNamed(title);
    const name = ability ?? title;
    return { kind: "save", name, label: `${name} save`, ability };
  },
  initiative: (): Subject => ({
    kind: "initiative",
    name: "Initiative",
    label: "Initiative",
    ability: "Dexterity",
  }),
  attack: (name: string): Subject & { kind: "attack" } => ({ kind: "attack", name, label: `${name} attack` }),
  healing: (name: string): Subject => ({ kind: "healing", name, label: `${name} healing` }),
  damage: (name: string, versatile = false): Subject & { kind: "damage" } => ({
    kind: "damage",
    name,
    label: `${name} ${versatile ? "versatile " : ""}damage`,
  }),
};

export function modifierRoll(text: string): Roll[] {
  return [{ dice: d20(parseModifier(text)) }];
}

export function card(character: string, name: string, text: string, fields: Field[] = []): CardAction {
  return { kind: "card", character, name, label: name, fields, text };
}

/** From a sheet's own list of a weapon's properties. */
export function propertiesIn(listed: string[]): WeaponProperty[] {
  const text = listed
    .join()
    .toLowerCase()
    .replace(/two.?handed/, "twoHanded");
  return (["finesse", "thrown", "twoHanded", "versatile", "heavy"] as const).filter((property) =>
    text.includes(property),
  );
}

/** The type of a healing roll that gives no real hit points. */
export const temporaryHitPoints = "temporary hit points";

/** The name of the one save that has no ability. */
export const deathSaveName = "Death";
