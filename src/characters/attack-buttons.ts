// An attack, as the buttons that a site would have for it.

import type { Action, AnyRoll, OtherDamage } from "../actions/action";
import { saveField } from "../actions/fields";
import type { Field } from "../actions/parts";
import { card, propertiesIn, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { shorten } from "../base/text";
import { d20 } from "../dice/build";
import { baseWeapon } from "./armoury";
import type { Attack } from "./attacks";
import type { Basis } from "./basis";
import { damageIn, formulaOf, rollsOfDamage, type Amount } from "./damage";
import { isImprovedSmite } from "./riders";

const inWords = (amounts: Amount[]): string => amounts.map(formulaOf).join(" + ");

/** Dice in its notes may hold only against some foes, so they are a button of their own. */
function extrasIn(notes: string, basis: Basis): Amount[][] {
  return [...notes.matchAll(/(?:\+|extra|plus) ?(\d+d\d+(?:\+\d+)? [a-z]+)/gi)].flatMap(
    ([, text = ""]) =>
      damageIn(text, basis)
        ?.slice(0, 1)
        .filter((one) => !!one)
        .filter((one) => !one.some((amount) => isImprovedSmite(amount, basis))) ?? [],
  );
}

export function actionsOf(
  { name, bonus, save, damage, other, notes }: Attack,
  isSpell: boolean,
  basis: Basis,
): Action[] {
  const listed = propertiesIn([notes]);
  const isRanged = /\bammunition\b/i.test(notes);
  const ofWeapon = isRanged ? "ranged" : /^melee\b/i.test(notes) ? "melee" : "weapon";
  const source = isSpell ? (bonus === undefined ? "spell" : "spellAttack") : save ? "noAttack" : ofWeapon;
  const isGrip = !isSpell && !!other && (!!baseWeapon(name, basis)?.twoHands || listed.includes("versatile"));
  const fields: Field[] | undefined = save && [saveField(save.ability, `${save.difficulty}`)];
  const shared = {
    character: "",
    source,
    // Only a program lists all of them.
    properties: !isSpell && listed.length > 0 && basis.written.filledBy === "program" ? listed : undefined,
    spellLevel: isSpell ? 0 : undefined,
    hands: isGrip ? 1 : undefined,
    fields,
  } satisfies Partial<AnyRoll>;
  const others = [
    ...(other
      ? [
          {
            caption: `${isGrip ? "Two hands" : "Or"}: ${inWords(other)}`,
            rolls: rollsOfDamage(other),
            hands: isGrip ? (2 as const) : undefined,
          },
        ]
      : []),
    ...extrasIn(notes, basis).map((extra) => ({
      caption: `Extra: ${inWords(extra)} ${extra[0]?.type ?? ""}`.trim(),
      rolls: rollsOfDamage(extra),
      source: "rider" as const,
    })),
  ] satisfies OtherDamage[];
  const attack: Action[] =
    bonus === undefined
      ? []
      : [
          {
            ...subjects.attack(name),
            ...shared,
            rolls: [{ dice: d20(bonus) }],
            damage: damage && rollsOfDamage(damage),
            otherDamage: others,
          },
        ];
  const own: Action[] = damage
    ? [{ ...subjects.damage(name), ...shared, part: 0, rolls: rollsOfDamage(damage) }]
    : [];
  const more = others.map(({ rolls, hands, source: own = source }: OtherDamage, index): Action => ({
    ...subjects.damage(name, hands === 2),
    ...shared,
    ...(own === "rider" && { label: `${name} extra damage` }),
    source: own,
    hands,
    rolls,
    part: own === "rider" ? index + 1 : 0,
  }));
  const text =
    notes || attack.length + own.length === 0
      ? [card("", name, shorten(notes, limits.textLength), fields)]
      : [];
  return [...attack, ...own, ...more, ...text];
}
