// A spell's dice for one caster at one level.

import type { Game, Roll } from "../../actions/parts";
import { temporaryHitPoints } from "../../actions/rolls";
import { add, folded, signed } from "../../dice/build";
import { parseDice } from "../../dice/parse";
import type { Dice } from "../../dice/types";
import { fixedValue } from "../../dice/walk";
import { increased } from "../../reading/spells/scaling";
import type { Growing, Mechanics, SpellEffect } from "./notation";

export interface Casting {
  game: Game;
  /** That of its slot, or the one at which the sheet lists it. */
  level?: number;
  attackBonus?: number;
  saveDifficulty?: number;
  modifier?: number;
  characterLevel?: number;
}

const cantripUpgrades = [5, 11, 17];

/** The level at which it takes effect, and how far that is above its own. Undefined where that needs an unknown level. */
function heightOf(
  spell: Mechanics,
  { game, level, characterLevel }: Casting,
): { at: number; above: number } | undefined {
  const followsCaster = spell.level === 0 || (spell.isFocus && !level);
  if (!followsCaster) {
    const at = Math.max(spell.level, level ?? 0);
    return { at, above: at - spell.level };
  }
  if (characterLevel === undefined) return undefined;
  if (game !== "pathfinder2")
    return { at: 0, above: cantripUpgrades.filter((from) => characterLevel >= from).length };
  const at = Math.min(10, Math.ceil(characterLevel / 2));
  return { at, above: Math.max(0, at - Math.max(1, spell.level)) };
}

function grown({ base, step, every, from }: Growing, spell: Mechanics, casting: Casting): Roll {
  const height = heightOf(spell, casting);
  const { at = 0, above = 0 } = height ?? {};
  const written = from.findLast(([level]) => level <= at)?.[1] ?? base;
  const own = parseDice(written.replace(/\+?m$/, "") || "0");
  const steps = Math.floor(above / every);
  const dice: Dice = (step && steps > 0 && increased(own, parseDice(step), steps)) || own;
  const addsModifier = written.endsWith("m");
  const missing = [
    ...(step && !height ? ["more at the caster's level"] : []),
    ...(addsModifier && casting.modifier === undefined ? ["your spellcasting ability modifier"] : []),
  ];
  return {
    dice: addsModifier ? folded(add(dice, signed(casting.modifier ?? 0))) : dice,
    ...(missing.length > 0 && { missing }),
  };
}

/** Of its rays, beams or darts. Undefined where that needs an unknown level. */
export function countOf({ count }: SpellEffect, spell: Mechanics, casting: Casting): number | undefined {
  const roll = count && grown(count, spell, casting);
  return roll ? (roll.missing ? undefined : fixedValue(roll.dice)) : 1;
}

export function kindOf({ parts: [first] }: SpellEffect): "damage" | "healing" | "roll" {
  return first?.type === "healing" || first?.type === "temporary"
    ? "healing"
    : first?.type
      ? "damage"
      : "roll";
}

const typeNames: Record<string, string | undefined> = {
  temporary: temporaryHitPoints,
  healing: undefined,
  untyped: undefined,
  weapon: undefined,
};

/** For one ray or dart. Dice that come only at a higher level are left out. */
export function rollsOfEffect({ parts }: SpellEffect, spell: Mechanics, casting: Casting): Roll[] {
  return parts.flatMap(({ type = "untyped", ...part }) => {
    const roll = grown(part, spell, casting);
    const isNothing = part.base === "0" && !roll.missing && roll.dice.type === "constant";
    return isNothing ? [] : { ...roll, type: Object.hasOwn(typeNames, type) ? typeNames[type] : type };
  });
}
