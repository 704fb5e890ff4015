import type { Action, CardAction } from "../../../src/actions/action";
import { spellField } from "../../../src/actions/fields";
import type { Field } from "../../../src/actions/parts";
import { card, subjects } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import { ordinal } from "../../../src/base/text";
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

function spellCard(character: string, name: string, details: Element, slotLevel?: number): CardAction {
  return card(character, name, paragraphsOf(details.querySelector(selectors.spellText), true), [
    spellField(textAt(details, selectors.spellLevelLine)),
    ...(slotLevel ? [{ name: "Cast at", value: `${ordinal(slotLevel)} level` }] : []),
    ...fieldsIn(details),
  ]);
}

/** The click is read before the site spends the slot. A level without spells has no heading. */
function slotsAfterCasting(expanded: Element, slot = 0): Field[] {
  const headings = all(sheetOf(expanded), selectors.spellLevel).map(textOf);
  const [, remaining] = headings.flatMap(
    (text) => new RegExp(`^${slot}\\w\\w level ?(\\d+) remaining`, "i").exec(text) ?? [],
  );
  return Number(remaining) > 0 ? [{ name: "Slots left", value: `${Number(remaining) - 1}` }] : [];
}

function expandedSpell(expanded: Element, casts: boolean): CardAction {
  const details = required(expanded, selectors.spellDetails, "the spell's text");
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
    return [
      ...proseOffers(name, textAt(details, selectors.spellText), { roller: () => ({ character: "" }) }),
      cardOffer(name, () => spellCard("", name, details)),
    ];
  },
};
