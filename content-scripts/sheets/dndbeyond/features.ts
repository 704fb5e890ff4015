import { card } from "../../../src/actions/rolls";
import type { OfferRule } from "../shared/adapter";
import { all, paragraphsOf, textOf } from "../shared/dom";
import { proseOffers } from "../shared/prose-offers";
import { cardOffer } from "../shared/readings";
import { character, proficiencyBonus } from "./character";
import { selectors } from "./selectors";

/** The heading goes on with the book and the page. */
const nameOf = (part: Element): string =>
  textOf(part.closest(selectors.snippet)?.firstElementChild?.firstChild);

const diceOffers: OfferRule = {
  host: selectors.snippetParagraph,
  scope: selectors.snippet,
  offers(paragraph) {
    const name = nameOf(paragraph);
    const text = textOf(paragraph);
    if (!name || paragraph.querySelector("p, li")) return [];
    // Looking the bonus up searches the whole page, so only a text that may need it does.
    const proficiency = /\bPB\b|proficiency bonus/i.test(text) ? proficiencyBonus() : undefined;
    return proseOffers(name, text, { roller: () => ({ character: character() }), proficiency });
  },
};

const cardOffers: OfferRule = {
  host: selectors.snippetName,
  scope: selectors.snippet,
  offers(heading) {
    const name = nameOf(heading);
    const text = (): string =>
      all(heading.parentElement, selectors.snippetText)
        .map((part) => paragraphsOf(part))
        .join("\n");
    return name && text() ? [cardOffer(name, () => card(character(), name, text()))] : [];
  },
};

/** Class features, feats, species traits, and the actions that they give. */
export const featureOffers = [diceOffers, cardOffers];
