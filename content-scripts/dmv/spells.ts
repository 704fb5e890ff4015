import type { Action } from "../../src/action";
import { card, subjects } from "../../src/rolls";
import { ordinal } from "../../src/text";
import type { OfferRule, Reading } from "../shared/adapter";
import { paragraphsOf, required, textAt, textOf } from "../shared/dom";
import { toHitRoll } from "../shared/formulas";
import { proseOffers } from "../shared/prose-offers";
import { cardOffer, rollReading } from "../shared/readings";
import { characterOf } from "./character";
import { fieldsIn } from "./fields";
import { selectors } from "./selectors";

/** An expanded row does not repeat the spell's name; the row above has it. */
function spellName(expanded: Element | null): string {
  const above = expanded?.previousElementSibling;
  return above?.matches(selectors.spellRow) ? textOf(above.firstElementChild) : "";
}

function spellCard(character: string, name: string, details: Element, slotLevel?: number): Action {
  return card(character, name, paragraphsOf(details.querySelector(selectors.spellText), true), [
    { name: "Spell", value: textAt(details, selectors.spellLevelLine) },
    ...(slotLevel ? [{ name: "Cast at", value: `${ordinal(slotLevel)} level` }] : []),
    ...fieldsIn(details),
  ]);
}

function expandedSpell(expanded: Element, slotLevel?: number): Action {
  const details = required(expanded, selectors.spellDetails, "the spell's text");
  return spellCard(characterOf(expanded), spellName(expanded), details, slotLevel);
}

export function readSpellAttack(button: Element): Reading | undefined {
  const row = button.closest(selectors.spellRow);
  if (!row) return undefined;
  return rollReading(
    subjects.attack(textOf(row.firstElementChild)),
    () => characterOf(row),
    () => toHitRoll(textOf(button)),
  );
}

export function readCast(target: Element): Reading | undefined {
  const button = target.closest(selectors.castButton);
  const expanded = button?.closest("tr") ?? null;
  const label = spellName(expanded);
  // With no slot left the site marks the button by class alone, so a key can still press it.
  if (!expanded || !label || !/^cast/i.test(textOf(button)) || button?.matches(".disabled")) return undefined;
  const action = (): Action => expandedSpell(expanded, Number(expanded.querySelector("select")?.value));
  return { label, action, sharedWithSite: true };
}

export const spellOffers: OfferRule = {
  host: selectors.spellDetails,
  scope: selectors.spellTable,
  offers(host) {
    const expanded = host.closest("tr");
    const name = spellName(expanded);
    return expanded && name ? [cardOffer(name, () => expandedSpell(expanded))] : [];
  },
};

export const spellPageOffers: OfferRule = {
  host: selectors.spellPage,
  offers(details) {
    const name = textAt(details, selectors.pageName);
    return [
      ...proseOffers(name, textAt(details, selectors.spellText), () => ({ character: "" })),
      cardOffer(name, () => spellCard("", name, details)),
    ];
  },
};
