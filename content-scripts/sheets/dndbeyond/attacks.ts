import type { AnyRoll } from "../../../src/actions/action";
import { saveField } from "../../../src/actions/fields";
import type { Field, Roll } from "../../../src/actions/parts";
import { card, modifierRoll, propertiesIn, subjects, temporaryHitPoints } from "../../../src/actions/rolls";
import { sameName, truncate } from "../../../src/base/text";
import { isSecondBlow } from "../../../src/rules/extra-attacks";
import { asFirstEffect } from "../../../src/rules/spell-parts";
import type { OfferRule } from "../shared/adapter";
import { all, textAt, textOf } from "../shared/dom";
import { damageOrNote, shownDice } from "../shared/formulas";
import { cardOffer, rollOffer, rollReading } from "../shared/readings";
import type { Cell } from "./cells";
import { character } from "./character";
import { selectors } from "./selectors";
import { slotsLeft, spellLevelIn } from "./uses";

/** A star marks an item that its owner has changed. */
const nameOf = (part: Element): string =>
  textAt(part.closest(selectors.row), selectors.rowName).replace(/\s*\*$/, "");

/** The slot level of an upcast row, and the save that the row asks for. */
function fieldsOf(part: Element): Field[] {
  const row = part.closest(selectors.row);
  const level = textAt(part.closest(selectors.spellGroup), selectors.spellGroupLevel);
  const difficulty = textAt(row, selectors.saveDifficulty);
  return [
    ...(/^\d\w\w level$/i.test(level)
      ? [{ name: "Cast at", value: level.toLowerCase() }, ...slotsLeft(level)]
      : []),
    ...(difficulty ? [saveField(textAt(row, selectors.saveAbility), difficulty)] : []),
  ];
}

/** From the icon's class, which no translation changes. */
export function damageTypeIn(root: Element | null): string | undefined {
  const icon = root?.querySelector(selectors.damageType);
  return (
    /-icon--(\w+)/.exec(icon?.className ?? "")?.[1] ??
    icon?.getAttribute("aria-label")?.replace(/ damage$/, "")
  );
}

function damageOf(value: Element): Roll {
  // A versatile weapon's second number has no icon of its own.
  let around = value.parentElement;
  while (
    around &&
    !around.querySelector(selectors.damageType) &&
    !around.matches(`${selectors.effect}, ${selectors.extraDamage}`)
  )
    around = around.parentElement;
  return { dice: shownDice(textOf(value)), type: damageTypeIn(around) };
}

const metaOf = (part: Element): string[] => all(part.closest(selectors.row), selectors.rowMeta).map(textOf);

function sourceOf(part: Element): AnyRoll["source"] {
  const hasAttackRoll = /\d/.test(textAt(part.closest(selectors.row), selectors.toHit));
  if (part.closest(selectors.spellRow)) return hasAttackRoll ? "spellAttack" : "spell";
  if (part.closest(selectors.rangedRow)) return "ranged";
  if (part.closest(selectors.meleeRow)) return "melee";
  if (!hasAttackRoll)
    return textAt(part.closest(selectors.row), selectors.saveDifficulty) ? "noAttack" : undefined;
  if (!part.closest(selectors.weaponRow)) return "attack";
  // An action such as a polearm's second blow says its reach in words alone.
  return (
    (["melee", "ranged"] as const).find((reach) =>
      metaOf(part).some((text) => sameName(text, `${reach} attack`)),
    ) ?? "weapon"
  );
}

function isVersatile(value: Element): boolean {
  return !!(value.closest(selectors.versatile) ?? value.querySelector(selectors.versatile));
}

const valuesOf = (part: Element): Element[] =>
  all(part.closest(selectors.row)?.querySelector(selectors.effect), selectors.damageValue);

function handsOf(value: Element): AnyRoll["hands"] {
  return isVersatile(value) ? 2 : valuesOf(value).some(isVersatile) ? 1 : undefined;
}

const notesOf = (part: Element): string[] =>
  all(part.closest(selectors.row), selectors.plainNote).map(textOf);

/** A polearm's second blow has a row of its own, and is struck with a polearm that the sheet lists: one for two hands if there is one. */
function propertiesOf(part: Element): AnyRoll["properties"] {
  const rows = isSecondBlow(nameOf(part))
    ? all(document, selectors.meleeRow).filter((row) =>
        /glaive|halberd|lance|pike|quarterstaff|spear/i.test(nameOf(row)),
      )
    : [part];
  // Without one of these words the list is translated, or is not the weapon's own.
  const lists = rows
    .map(notesOf)
    .filter((notes) => notes.some((note) => /^(Simple|Martial)$/.test(note)))
    .map(propertiesIn);
  return lists.find((list) => list.includes("twoHanded")) ?? lists[0];
}

/** What holds for the attack and for its damage. */
function rowDetails(part: Element): Partial<AnyRoll> {
  const notes = notesOf(part);
  // The notes name a weapon's mastery also for one who has not mastered it.
  const mastery =
    metaOf(part).includes("Mastery") &&
    notes.find((note) => /^(Cleave|Graze|Nick|Push|Sap|Slow|Topple|Vex)$/.test(note));
  return {
    fields: [...fieldsOf(part), ...(mastery ? [{ name: "Mastery", value: mastery }] : [])],
    source: sourceOf(part),
    properties: propertiesOf(part),
    spellLevel: spellLevelIn([
      textAt(part.closest(selectors.spellGroup), selectors.spellGroupLevel),
      ...metaOf(part),
    ]),
  };
}

/** Empty for extra damage that every hit deals. */
function conditionOf(extra: Element): string {
  const tooltip = extra.matches(selectors.damageTooltip)
    ? extra.getAttribute("data-original-title") || (extra.getAttribute("title") ?? "")
    : "if it applies";
  // A plus sign leads the weapon's own extra damage, and a spell's name that of a spell cast through it.
  let lead = extra.closest(selectors.damageNote);
  while (lead?.matches(selectors.damageNote)) lead = lead.previousElementSibling;
  const spell = textOf(lead).replace(/^(\+|Simple|Martial)$/, "");
  return [spell, tooltip.toLowerCase() === damageTypeIn(extra) ? "" : tooltip].filter(Boolean).join(": ");
}

function extrasOf(part: Element, conditional: boolean): Element[] {
  return all(part.closest(selectors.row), selectors.extraDamage).filter(
    (extra) => !!conditionOf(extra) === conditional,
  );
}

const extraRoll = (extra: Element): Roll => damageOf(extra.querySelector(selectors.damageValue) ?? extra);

/** A star after a spell's dice stands for further effects. */
function ownDamage(value: Element): Roll {
  const isStarred = textAt(value.closest(selectors.row), selectors.effect).endsWith("*");
  return isStarred ? asFirstEffect(damageOf(value), nameOf(value)) : damageOf(value);
}

/** The number in the damage cell, with what the notes add to every hit. The site doubles only the first. */
function hitWith(value: Element): Roll[] {
  const undoubled = !!value.closest(selectors.criticalRow) || undefined;
  return [ownDamage(value), ...extrasOf(value, false).map((extra) => ({ ...extraRoll(extra), undoubled }))];
}

function damageOnHit(toHit: Element): Partial<AnyRoll> {
  // While the site shows a critical hit's doubled dice, they are not those of the next attack.
  if (toHit.closest(selectors.criticalRow))
    return { note: "No Damage button: the sheet still shows the last critical hit's dice." };
  const [first, ...others] = valuesOf(toHit);
  const conditional = extrasOf(toHit, true).map((extra) => ({
    caption: truncate(`${textOf(extra)} ${conditionOf(extra)}`, 100),
    rolls: [extraRoll(extra)],
    source: "rider" as const,
  }));
  return {
    damage: first && hitWith(first),
    hands: first && handsOf(first),
    otherDamage: [
      ...others.map((value) => ({
        caption: `${isVersatile(value) ? "Two hands: " : ""}${textOf(value)}`,
        rolls: hitWith(value),
        hands: handsOf(value),
      })),
      ...conditional,
    ],
  };
}

function effectDetails(value: Element): Partial<AnyRoll> {
  const apart = extrasOf(value, true).map((extra) => `${textOf(extra)} ${conditionOf(extra)}`);
  return {
    ...rowDetails(value),
    critical: !!value.closest(selectors.criticalRow),
    hands: handsOf(value),
    part: 0,
    feature: nameOf(value),
    note: apart.length > 0 ? `Rolled apart: ${apart.join("; ")}.` : undefined,
  };
}

/** Damage in a weapon's notes that only some hits deal. The site has no button for it. */
export const extraDamageOffers: OfferRule = {
  host: selectors.damageNote,
  scope: selectors.row,
  offers(host) {
    const extra = extrasOf(host, true).find((one) => host.contains(one));
    if (!extra) return [];
    const details = (): Partial<AnyRoll> => ({
      source: "rider",
      part: 1 + extrasOf(host, true).indexOf(extra),
      note: conditionOf(extra),
    });
    return [
      rollOffer(
        rollReading(subjects.damage(nameOf(host)), character, () => [extraRoll(extra)], details),
        `+${textOf(extra)}`,
      ),
    ];
  },
};

export const attackCells: Cell[] = [
  {
    selector: selectors.toHit,
    rolls(cell) {
      if (!/\d/.test(textOf(cell))) return [];
      const details = (): Partial<AnyRoll> => ({
        ...rowDetails(cell),
        ...damageOrNote(() => damageOnHit(cell)),
      });
      const reading = rollReading(
        subjects.attack(nameOf(cell)),
        character,
        () => modifierRoll(textOf(cell)),
        details,
      );
      return [{ element: cell, reading }];
    },
  },
  {
    selector: selectors.effect,
    rolls(cell) {
      const name = nameOf(cell);
      const damage = all(cell, selectors.damageValue).map((value) => ({
        element: value,
        caption: isVersatile(value) ? "2H" : undefined,
        reading: rollReading(
          subjects.damage(name, isVersatile(value)),
          character,
          () => hitWith(value),
          () => effectDetails(value),
        ),
      }));
      const healing = all(cell, selectors.healing).map((value) => {
        const type = value.matches(selectors.temporaryHitPoints) ? temporaryHitPoints : undefined;
        const rolls = (): Roll[] => [{ dice: shownDice(textOf(value)), type }];
        return {
          element: value,
          reading: rollReading(subjects.healing(name), character, rolls, () => effectDetails(value)),
        };
      });
      return [...damage, ...healing];
    },
  },
];

/** A spell that only asks for a save has no button at all. */
export const saveOffers: OfferRule = {
  host: `:has(> :is(${selectors.saveDifficulty}))`,
  scope: selectors.row,
  offers(host) {
    const name = nameOf(host);
    return name
      ? [
          {
            ...cardOffer(name, () => card(character(), name, "", fieldsOf(host))),
            title: `Send the save DC of ${name} to chat`,
          },
        ]
      : [];
  },
};
