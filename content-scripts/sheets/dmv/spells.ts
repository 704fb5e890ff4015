import type { Action, CardAction } from "../../../src/actions/action";
import { castAtField, slotsField, spellField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import { card, subjects } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import type { Slots } from "../../../src/creatures/entry";
import type { OfferRule, Reading } from "../shared/adapter";
import { all, paragraphsOf, required, textAt, textOf } from "../shared/dom";
import { toHitRoll } from "../shared/formulas";
import { proseOffers } from "../shared/prose-offers";
import { cardOffer, rollOffer, rollReading } from "../shared/readings";
import { characterOf, sheetOf } from "./character";
import { fieldsIn } from "./fields";
import { selectors } from "./selectors";
import { spellFacts } from "./spell-facts";

/** An expanded row does not repeat the spell's name; the row above has it. */
function spellName(expanded: Element | null): string {
  const above = expanded?.previousElementSibling;
  return above?.matches(selectors.spellRow) ? textOf(above.firstElementChild) : "";
}

export function spellCard(character: string, name: string, details: Element, slotLevel?: number): CardAction {
  return card(character, name, paragraphsOf(details.querySelector(selectors.spellText), true), [
    spellField(textAt(details, selectors.spellLevelLine)),
    ...(slotLevel ? [castAtField(slotLevel)] : []),
    ...fieldsIn(details),
  ]);
}

/** The table of slots has a column for each level, and its highest number is the total. */
function slotsInTable(sheet: Element | null): Slots {
  const heads = all(sheet, "th").find((head) => textOf(head) === "Caster Levels")?.parentElement;
  const rows = [...(heads?.parentElement?.children ?? [])].slice(1);
  return [...(heads?.children ?? [])].flatMap((head, column) => {
    const level = Number(/^[1-9](?=\w\w$)/.exec(textOf(head))?.[0]);
    const most = Math.max(0, ...rows.map((row) => Number(textOf(row.children[column])) || 0));
    return level && most ? { level, left: most, most } : [];
  });
}

/** A level without spells has no heading to say how many of its slots remain, so it counts as unused. */
export function slotsIn(sheet: Element | null): Slots {
  const headed = all(sheet, selectors.spellLevel).flatMap((heading) => {
    const [found, level, left] = /^([1-9])\w\w level ?(\d\d?) remaining/i.exec(textOf(heading)) ?? [];
    return found ? { level: Number(level), left: Number(left) } : [];
  });
  const totals = slotsInTable(sheet);
  return [
    ...headed.map((one) => ({ ...one, most: totals.find(({ level }) => level === one.level)?.most })),
    ...totals.filter(({ level }) => !headed.some((one) => one.level === level)),
  ];
}

/** The click is read before the site spends the slot. */
function slotsAfterCasting(expanded: Element, slot = 0): Field[] {
  const left = slotsIn(sheetOf(expanded)).find(({ level }) => level === slot)?.left;
  return left ? [slotsField(`${left - 1}`)] : [];
}

function expandedSpell(expanded: Element, casts: boolean): CardAction {
  const details = required(expanded, selectors.spellBox, "the spell's text");
  const spell = spellFacts(expanded);
  const upcast = spell?.slot !== spell?.level;
  const shown = spellCard(
    characterOf(expanded),
    spellName(expanded),
    details,
    casts || upcast ? spell?.slot : undefined,
  );
  const slots = casts && spell ? slotsAfterCasting(expanded, spell.slot) : [];
  return { ...shown, fields: shown.fields.toSpliced(2, 0, ...slots), spell };
}

export function readSpellAttack(button: Element): Reading | undefined {
  const row = button.closest(selectors.spellRow);
  if (!row) return undefined;
  return rollReading(
    { ...subjects.attack(textOf(row.firstElementChild)), source: "spellAttack" },
    () => characterOf(row),
    () => toHitRoll(textOf(button)),
    () => ({ spell: row.nextElementSibling ? spellFacts(row.nextElementSibling) : undefined }),
  );
}

export function readCast(target: Element): Reading | undefined {
  const button = target.closest(selectors.castButton);
  const expanded = button?.closest("tr") ?? null;
  const label = spellName(expanded);
  // With no slot left the site marks the button by class alone, so a key can still press it.
  if (!expanded || !label || !/^cast/i.test(textOf(button)) || button?.matches(".disabled")) return undefined;
  const action = (): Action => expandedSpell(expanded, true);
  return { label, action, sharedWithSite: true };
}

export const spellOffers: OfferRule = {
  host: selectors.spellDetails,
  scope: selectors.spellTable,
  offers(host) {
    const expanded = host.closest("tr");
    const name = spellName(expanded);
    if (!expanded || !name) return [];
    const cast = cardOffer(name, () => expandedSpell(expanded, false));
    if (!/spell attack/i.test(textOf(host)) || !/\dd\d/.test(textOf(host))) return [cast];
    // The site has no damage button, and a critical hit needs one to double.
    const action = (): Action => {
      const { spell, ...card } = expandedSpell(expanded, false);
      return {
        ...card,
        spell: { ...(spell ?? refuse("The page does not show the spell's level.")), only: "damage" },
      };
    };
    return [cast, rollOffer({ label: `${name} damage`, action }, "damage")];
  },
};

export const spellPageOffers: OfferRule = {
  host: selectors.spellPage,
  offers(details) {
    const name = textAt(details, selectors.pageName);
    // An expanded row of a sheet has the same markup, with no name in it.
    if (!name) return [];
    return [
      ...proseOffers(name, textAt(details, selectors.spellText), { roller: () => ({ character: "" }) }),
      cardOffer(name, () => spellCard("", name, details)),
    ];
  },
};
