import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { printDice } from "../dice/print";
import type { AttackAction, DamageAction, Unowned } from "./action";
import type { Roll } from "./parts";
import { modifierRoll, subjects } from "./rolls";

// A Pathfinder attack, from a stat block or from a file.

export interface StrikePart {
  roll: Roll;
  /** Why it is not part of every hit's total. */
  apart?: string;
}

export interface Strike extends Pick<AttackAction, "source" | "criticalFrom" | "weaponCritical" | "note"> {
  name: string;
  parts: StrikePart[];
}

const ordinals = ["", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];

/** `place` counts the attacks of a sequence from 0. */
export function strikeAttack(
  { name, parts, ...details }: Strike,
  bonus: string,
  place = 0,
): Unowned<AttackAction> {
  return {
    ...subjects.attack(name),
    ...details,
    label: [name, place > 0 && (ordinals[place] ?? "further"), "attack"].filter(Boolean).join(" "),
    rolls: modifierRoll(bonus),
    damage: parts.flatMap(({ roll, apart }) => (apart === undefined ? roll : [])),
    otherDamage: parts.flatMap(({ roll, apart }) =>
      apart === undefined
        ? []
        : {
            caption: shorten(`${printDice(roll.dice)} ${apart}`, limits.nameLength),
            rolls: [roll],
            source: "rider",
          },
    ),
  };
}

/** Deadly and fatal dice go with the first part alone. */
export function strikeDamage(
  { name, source, weaponCritical }: Strike,
  parts: StrikePart[],
  part = 0,
): Unowned<DamageAction> {
  return {
    ...subjects.damage(name),
    source: source ?? "attack",
    part,
    weaponCritical: part === 0 ? weaponCritical : undefined,
    rolls: parts.map(({ roll }) => roll),
    note: parts.length === 1 && parts[0]?.apart !== parts[0]?.roll.type ? parts[0]?.apart : undefined,
  };
}
