// A spell's choices from its mechanics, for a sheet that has only its name.

import type { AnyRoll } from "../actions/action";
import { castAtField, saveField, spellField } from "../actions/fields";
import type { Field } from "../actions/parts";
import { card, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { ordinal, shorten } from "../base/text";
import { d20 } from "../dice/build";
import { countOf, kindOf, rollsOfEffect, type Casting } from "../rules/spells/amounts";
import type { Mechanics, SpellEffect } from "../rules/spells/notation";
import { choiceOf, type Choice, type Play } from "./row";

export interface Cast extends Casting {
  /** As the sheet has it. */
  name: string;
  /** What casting it takes. */
  price: Pick<Choice, "slot" | "costs">;
}

export const levelField = (level: number): Field =>
  spellField(level === 0 ? "cantrip" : `${ordinal(level)} level`);

function saveOf({ save, outcome }: SpellEffect, { saveDifficulty }: Cast): Field[] {
  if (!save) return [];
  const field =
    saveDifficulty === undefined
      ? { name: "Save", value: save }
      : saveField(save, `${saveDifficulty}`, outcome);
  return [
    {
      ...field,
      value: field.value + (outcome ? { half: ", half on a success", basic: ", basic" }[outcome] : ""),
    },
  ];
}

/** What one effect rolls: its attack, if it has one, and its amount. */
function playsOf(
  effect: SpellEffect,
  spell: Mechanics,
  cast: Cast,
): { attack?: Play; amount?: Play; times?: number } {
  const { name, attackBonus, level = spell.level } = cast;
  const label = shorten(
    effect.caption ? `${name}, ${effect.caption.toLowerCase()}` : name,
    limits.nameLength,
  );
  const rolls = rollsOfEffect(effect, spell, cast);
  const count = countOf(effect, spell, cast);
  const shared = { name, label, spellLevel: spell.level && Math.min(9, level), fields: saveOf(effect, cast) };
  const amount = (more: Partial<AnyRoll>): Play | undefined =>
    rolls.length > 0
      ? { ...shared, kind: kindOf(effect), source: "spell", feature: name, rolls, ...more }
      : undefined;
  if (!effect.isAttack)
    return { amount: amount({ rolls: Array.from({ length: count ?? 1 }, () => rolls).flat() }) };
  const attack: Play | undefined =
    attackBonus === undefined
      ? undefined
      : {
          ...shared,
          kind: "attack",
          source: "spellAttack",
          rolls: [{ dice: d20(attackBonus) }],
          damage: rolls.length > 0 ? rolls : undefined,
        };
  const damage = amount({ label: subjects.damage(label).label, source: "spellAttack", part: 0 });
  return { attack, amount: damage, times: count && count > 1 ? count : undefined };
}

export function tableChoices(spell: Mechanics, cast: Cast): Choice[] {
  const { name, price, game, level = spell.level } = cast;
  const told = [levelField(spell.level), ...(level > spell.level ? [castAtField(level)] : [])];
  const casts: Choice[] = [];
  const others: Choice[] = [];
  for (const [index, effect] of spell.effects.entries()) {
    const { caption, isLater, isAttack, isOtherCast } = effect;
    const { attack, amount, times } = playsOf(effect, spell, cast);
    const roll = isAttack ? attack : amount;
    const isCast = index === 0 || isOtherCast;
    const rolledNow = isCast && !isLater ? roll : undefined;
    if (isCast) {
      const fields = [...saveOf(effect, cast), ...told];
      const play = rolledNow
        ? { ...rolledNow, fields }
        : { ...card("", name, "", fields), label: shorten(`Casts ${name}`, limits.nameLength) };
      casts.push({
        caption: index === 0 ? "Cast" : (caption ?? "Cast"),
        play,
        isCast,
        concentrates: spell.needsConcentration,
        times: rolledNow && times,
        ...price,
      });
    }
    // A spell that lasts rolls again on later turns, for no further slot.
    const isWorthAChoice = !rolledNow || (index === 0 && (!!times || !!price.slot || !!price.costs));
    if (roll && isWorthAChoice) {
      const plain = rolledNow ? (times ? "One attack" : "Without a slot") : choiceOf(roll).caption;
      others.push({ caption: (!rolledNow && caption) || plain, play: roll });
    }
    if (!isAttack || !amount) continue;
    const prefix = index > 0 && caption ? `${caption}, damage` : "Damage";
    others.push({ caption: prefix, play: amount });
    if (game === "pathfinder2" && index === 0)
      others.push({ caption: "Critical", play: { ...amount, toMultiply: true } as Play });
  }
  return [...casts, ...others];
}
