import type { Action } from "../../src/action";
import { card, subjects } from "../../src/rolls";
import { ordinal } from "../../src/text";
import type { OfferRule, Reading } from "../shared/adapter";
import { paragraphsOf, required, textAt, textOf } from "../shared/dom";
import { toHitRoll } from "../shared/formulas";
import { cardOffer, rollReading } from "../shared/readings";
import { characterOf } from "./character";
import { fieldsIn } from "./fields";
import { selectors } from "./selectors";

/** An expanded row does not repeat the spell's name; the row above has it. */
function spellName(expanded: Element | null): string {
  const above = expanded?.previousElementSibling;
  return above?.matches(selectors.spellRow) ? textOf(above.firstElementChild) : "";
}

function spellCard(expanded: Element, slotLevel?: number): Action {
  const details = required(expanded, selectors.spellDetails, "the spell's text");
  return card(
    characterOf(expanded),
    spellName(expanded),
    paragraphsOf(details.querySelector(selectors.spellText), true),
    [
      { name: "Spell", value: textAt(details, selectors.spellLevelLine) },
      ...(slotLevel ? [{ name: "Cast at", value: `${ordinal(slotLevel)} level` }] : []),
      ...fieldsIn(details),
    ],
  );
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
  const action = (): Action => spellCard(expanded, Number(expanded.querySelector("select")?.value));
  return { label, action, sharedWithSite: true };
}

export const spellOffers: OfferRule = {
  host: selectors.spellDetails,
  scope: selectors.spellTable,
  offers(host) {
    const expanded = host.closest("tr");
    const name = spellName(expanded);
    return expanded && name ? [cardOffer(name, () => spellCard(expanded))] : [];
  },
};
