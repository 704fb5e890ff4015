import type { Field } from "../../src/action";
import { d20 } from "../../src/dice/build";
import { card, subjects } from "../../src/rolls";
import type { OfferRule } from "../shared/adapter";
import { all, paragraphsOf, textAt, textOf } from "../shared/dom";
import { shownDice } from "../shared/formulas";
import { proseOffers } from "../shared/prose-offers";
import { cardOffer, rollOffer, rollReading } from "../shared/readings";
import { character } from "./character";
import { selectors } from "./selectors";

function propertiesIn(sidebar: Element): Field[] {
  const properties = all(sidebar, selectors.property).flatMap(({ children: [label, value] }) =>
    textOf(label).endsWith(":") ? { name: textOf(label).slice(0, -1), value: textOf(value) } : [],
  );
  return [
    { name: "Spell", value: all(sidebar, selectors.spellLevelAndSchool).map(textOf).join(" ") },
    { name: "Cast at", value: textAt(sidebar, selectors.castLevel) },
    ...properties,
  ].filter(({ value }) => value);
}

/** The open pane's spell, item, action or feature. */
const paneOffers: OfferRule = {
  host: selectors.sidebarHeader,
  scope: selectors.sidebar,
  offers(header) {
    const sidebar = header.closest(selectors.sidebar);
    const name = textAt(header, selectors.sidebarName);
    if (!sidebar || !name || sidebar.matches(selectors.creature)) return [];
    const description =
      sidebar.querySelector(selectors.description) ?? sidebar.querySelector(selectors.descriptionFallback);
    return description
      ? [cardOffer(name, () => card(character(), name, paragraphsOf(description), propertiesIn(sidebar)))]
      : [];
  },
};

const hitDieOffers: OfferRule = {
  host: selectors.hitDie,
  offers(host) {
    const [, formula] = /Hit Die:\s*(\d*d\d+(?:\s*[+\-−]\s*\d+)?)/.exec(textOf(host)) ?? [];
    const name = `${textAt(host, selectors.hitDieClass)} hit die`.trim();
    if (!formula) return [];
    return [
      rollOffer(
        rollReading({ kind: "healing", name, label: name }, character, () => [{ dice: shownDice(formula) }]),
        formula,
      ),
    ];
  },
};

const isDeathSaves = (heading: Element | null): boolean => textAt(heading, ":scope > h2") === "Death Saves";

const deathSaveOffers: OfferRule = {
  host: selectors.paneHeading,
  offers: (heading) =>
    isDeathSaves(heading)
      ? [
          rollOffer(
            rollReading(subjects.save("Death"), character, () => [{ dice: d20(0) }]),
            "Death save",
          ),
        ]
      : [],
};

const snippetOffers: OfferRule = {
  host: selectors.snippetParagraph,
  scope: selectors.snippet,
  offers(paragraph) {
    const name = textOf(
      paragraph.closest(selectors.snippet)?.querySelector(selectors.snippetName)?.firstChild,
    );
    return name ? proseOffers(name, textOf(paragraph), () => ({ character: character() })) : [];
  },
};

export const textOffers = [paneOffers, hitDieOffers, deathSaveOffers, snippetOffers];

/** These buttons heal or tick boxes as well as roll, so the site keeps them. */
export function changesTheSheet(button: Element): boolean {
  return !!button.closest(selectors.restPane) || isDeathSaves(button.closest(selectors.paneHeading));
}
