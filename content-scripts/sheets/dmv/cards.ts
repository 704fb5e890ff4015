import type { Field } from "../../../src/actions/parts";
import { card } from "../../../src/actions/rolls";
import type { OfferRule } from "../shared/adapter";
import { paragraphsOf, textAt, textOf } from "../shared/dom";
import { proseOffers } from "../shared/prose-offers";
import { cardOffer } from "../shared/readings";
import { characterOf } from "./character";
import { selectors } from "./selectors";

/** Features, actions and the lines of the Attacks section. */
export const entryOffers: OfferRule = {
  host: selectors.entry,
  offers(entry) {
    const name = textAt(entry, selectors.entryName).replace(/\.$/, "");
    const text = entry.querySelector(selectors.entryText);
    if (!name) return [];
    return [
      ...proseOffers(name, textOf(text), { roller: () => ({ character: characterOf(entry) }) }),
      cardOffer(name, () => card(characterOf(entry), name, paragraphsOf(text, true))),
    ];
  },
};

export const itemOffers: OfferRule = {
  host: selectors.itemDetails,
  scope: selectors.itemTable,
  offers(details) {
    const [name, kind] = Array.from(details.parentElement?.previousElementSibling?.children ?? [], textOf);
    if (!name) return [];
    const fields: Field[] = [{ name: "Item", value: kind ?? "", role: "item" }];
    return [cardOffer(name, () => card(characterOf(details), name, paragraphsOf(details, true), fields))];
  },
};
