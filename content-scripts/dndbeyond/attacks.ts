import type { Field, Roll, RollAction } from "../../src/action";
import { card, modifierRoll, saveField, subjects } from "../../src/rolls";
import type { OfferRule } from "../shared/adapter";
import { all, textAt, textOf } from "../shared/dom";
import { ifReadable, shownDice } from "../shared/formulas";
import { cardOffer, rollReading } from "../shared/readings";
import type { Cell } from "./cells";
import { character } from "./character";
import { selectors } from "./selectors";

const nameOf = (part: Element): string => textAt(part.closest(selectors.row), selectors.rowName);

/** The slot level of an upcast row, and the save that the row asks for. */
function fieldsOf(part: Element): Field[] {
  const row = part.closest(selectors.row);
  const level = textAt(part.closest(selectors.spellGroup), selectors.spellGroupLevel);
  const difficulty = textAt(row, selectors.saveDifficulty);
  return [
    ...(/^\d\w\w level$/i.test(level) ? [{ name: "Cast at", value: level.toLowerCase() }] : []),
    ...(difficulty ? [saveField(textAt(row, selectors.saveAbility), difficulty)] : []),
  ];
}

function damageOf(value: Element): Roll {
  // A versatile weapon's second number has no icon of its own.
  let around = value.parentElement;
  while (around && !around.querySelector(selectors.damageType) && !around.matches(selectors.effect))
    around = around.parentElement;
  const type = around
    ?.querySelector(selectors.damageType)
    ?.getAttribute("aria-label")
    ?.replace(/ damage$/, "");
  return { dice: shownDice(textOf(value)), type };
}

function sourceOf(part: Element): RollAction["source"] {
  if (part.closest(selectors.spellRow))
    return textAt(part.closest(selectors.row), selectors.toHit).match(/\d/) ? "spellAttack" : "spell";
  return part.closest(selectors.rangedRow)
    ? "ranged"
    : part.closest(selectors.weaponRow)
      ? "weapon"
      : undefined;
}

/** While the site shows a critical hit's doubled dice, they are not those of the next attack. */
function damageOnHit(toHit: Element): Roll[] {
  if (toHit.closest(selectors.criticalRow)) return [];
  return all(toHit.closest(selectors.row), selectors.damageValue)
    .filter((value) => !isVersatile(value))
    .map(damageOf);
}

function effectDetails(cell: Element): Partial<RollAction> {
  return {
    fields: fieldsOf(cell),
    source: sourceOf(cell),
    critical: !!cell.closest(selectors.criticalRow),
    note: textOf(cell).endsWith("*")
      ? "The sheet shows only the first effect; see the description."
      : undefined,
  };
}

function isVersatile(value: Element): boolean {
  return !!(value.closest(selectors.versatile) ?? value.querySelector(selectors.versatile));
}

export const attackCells: Cell[] = [
  {
    selector: selectors.toHit,
    rolls(cell) {
      if (!/\d/.test(textOf(cell))) return [];
      const details = (): Partial<RollAction> => ({
        fields: fieldsOf(cell),
        source: sourceOf(cell),
        damage: ifReadable(() => damageOnHit(cell)),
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
      const details = (): Partial<RollAction> => effectDetails(cell);
      const damage = all(cell, selectors.damageValue).map((value) => ({
        element: value,
        caption: isVersatile(value) ? "2H" : undefined,
        reading: rollReading(
          subjects.damage(name, isVersatile(value)),
          character,
          () => [damageOf(value)],
          details,
        ),
      }));
      const healing = all(cell, selectors.healing).map((value) => {
        const type = value.matches(selectors.temporaryHitPoints) ? "temporary hit points" : undefined;
        const rolls = (): Roll[] => [{ dice: shownDice(textOf(value)), type }];
        return { element: value, reading: rollReading(subjects.healing(name), character, rolls, details) };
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
