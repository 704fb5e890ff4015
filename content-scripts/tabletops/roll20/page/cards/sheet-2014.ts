// The templates of Roll20's own 5e sheet of 2014, which Beyond20 and Dicewire use too.

import { amountsOf, type Labelled } from "../../../../../src/chat/amounts";
import type { Amount, Content, D20 } from "../../../../../src/chat/card";
import { d20Of, demandIn, isD20 } from "../../../../../src/chat/wording";
import { rollsIn, within, wordsIn } from "./shown";

const slots = ".sheet-solo, .sheet-adv, .userscript-roll";

/** Bless adds a second number to a d20. */
function d20In(slot: Element): D20[] {
  const [first, ...more] = rollsIn(slot);
  if (!first || slot.querySelector(".sheet-grey")) return [];
  return [d20Of({ ...first, total: more.reduce((sum, { total }) => sum + total, first.total) })];
}

/** Beyond20 puts several damages into one slot, as "3 | 4 + Crit: 1 | 2" above "Fire | Cold". */
function numbersInSlot(slot: Element): Labelled[] {
  const labels = wordsIn(slot.querySelector(".sheet-sublabel")).split("|");
  const rolls = rollsIn(slot.firstElementChild ?? slot);
  const extra = rolls.slice(labels.length);
  // A flat bonus has no critical dice, and a feature may add some that have no label.
  const withDice = labels.filter((_, index) => /d\d/.test(rolls[index]?.formula ?? ""));
  const criticals = [labels, withDice].find(({ length }) => length === extra.length || extra.length === 0);
  const isWhole =
    criticals && rolls.length >= labels.length && (labels.length > 1 || !rolls[0]?.after.includes("|"));
  // Without its labels, a sum that holds alternatives is no number at all.
  if (!isWhole)
    return rolls.map(({ total }) => ({
      amount: /hand|versatile/i.test(labels.join()) ? NaN : total,
      label: "",
    }));
  return rolls.map(({ total }, index) => ({
    amount: total,
    label: labels[index] ?? `${criticals[index - labels.length]} critical`,
  }));
}

/** Two slots with one label may be a sum, or Toll the Dead's d8 and d12. */
function eitherSlot(template: Element): Amount[] {
  const both = within(template, `.sheet-damagetemplate :is(${slots})`).map(numbersInSlot);
  const [first, second] = both.map((numbers) => numbers[0]?.label.toLowerCase());
  return first && first === second
    ? both.flatMap((numbers, index) =>
        amountsOf(numbers).map((amount) => ({ ...amount, name: index ? "second only" : "first only" })),
      )
    : [];
}

/** Global damage and a higher slot's dice stand outside the damage's own box. Beyond20 shows the slot's level there. */
function numbersBeside(template: Element, firstLabel: string): Labelled[] {
  return within(template, ".sheet-desc:not(.sheet-info, .sheet-save)").flatMap((box) => {
    const isHigher = /Higher Level/i.test(wordsIn(box)) || !!box.querySelector("[data-i18n=higher-lvl-cast]");
    const label = wordsIn(box.querySelector(".sheet-sublabel")) || (isHigher ? firstLabel : "");
    const rolls = rollsIn(box).filter(({ formula }) => !isHigher || /d\d/i.test(formula));
    return rolls.map(({ total }) => ({ amount: total, label }));
  });
}

export function numbersIn(template: Element): Labelled[] {
  const own = within(template, `.sheet-damagetemplate :is(${slots})`).flatMap(numbersInSlot);
  return [...own, ...numbersBeside(template, own[0]?.label ?? "")];
}

/** `more` is the damage that Beyond20 has sent in further messages. */
export function playersCard(template: Element, name: string, more: Labelled[]): Content {
  const result = within(template, ".sheet-result").find((box) => !box.closest(".sheet-damagetemplate"));
  const label = within(template, ".sheet-label").find((box) => !box.closest(".sheet-save, .sheet-desc"));
  const title = wordsIn(label).replace(/ ?\([^()]*\)$/, "");
  const isAttack = name.startsWith("atk");
  const by = wordsIn(template.querySelector(".sheet-charname"));
  // A hit die comes on the card of a check.
  const isTest =
    result && (isAttack || rollsIn(result).some((roll) => isD20(roll) || !/d\d/.test(roll.formula)));
  return {
    by,
    title,
    rolls: isTest ? [{ name: title, isAttack, d20s: within(result, slots).flatMap(d20In) }] : [],
    amounts: [...amountsOf([...numbersIn(template), ...more]), ...eitherSlot(template)],
    demand: demandIn(wordsIn(template.querySelector(".sheet-save") ?? template)),
  };
}

/** Totals stand in rows, as "12 | 17", and a damage's type is the bare text after its roll. */
export function monstersCard(template: Element, name: string): Content {
  const title = wordsIn(template.querySelector(".sheet-header"));
  const damage = within(template, ".sheet-dmgcontainer");
  const row = within(template, ".sheet-row").find(
    (one) => !one.closest(".sheet-dmgcontainer") && rollsIn(one).some(isD20),
  );
  const kept =
    row &&
    within(row, ".sheet-grey")
      .flatMap(rollsIn)
      .map(({ total }) => total);
  const d20s = (row ? rollsIn(row) : []).filter(({ total }) => !kept?.includes(total)).map(d20Of);
  const numbers = damage.flatMap(rollsIn).map(({ total, after }) => ({ amount: total, label: after }));
  return {
    by: wordsIn(template.querySelector(".sheet-subheader")),
    title,
    rolls: [{ name: title, isAttack: name !== "npc", d20s }],
    amounts: amountsOf(numbers),
    demand: demandIn(wordsIn(template)),
  };
}
