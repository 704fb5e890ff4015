import { card } from "../../../src/actions/rolls";
import type { Mark } from "../../../src/reading/prose/marks";
import type { Offer, Reading } from "./adapter";
import { all, paragraphsOf, textAt, textOf } from "./dom";
import { placeOf, proseOfferAt, proseOffers, type Speaker } from "./prose-offers";
import { cardOffer } from "./readings";

export interface EntryLayout {
  /** A trait or an action. One without a title continues the one before. */
  entry: string;
  entryTitle: string;
  /** Text for which the site states the dice, in D&D Beyond's `data-` attributes. */
  mark?: string;
}

const kinds: Record<string, Mark["kind"]> = {
  "to hit": "attack",
  damage: "damage",
  heal: "healing",
  recharge: "recharge",
};

/** The traits and actions of stat blocks. */
export class Entries {
  constructor(
    private readonly layout: EntryLayout,
    private readonly speakerOf: (part: Element) => Speaker,
  ) {}

  offers(paragraph: Element): Offer[] {
    const name = this.nameOf(paragraph);
    const title = this.titleOf(paragraph);
    const speaker = this.speakerOf(paragraph);
    const rolls = proseOffers(name, textOf(paragraph), speaker, this.marksIn(paragraph));
    if (!title) return rolls;
    const action: Offer["action"] = () => {
      let text = paragraphsOf(paragraph)
        .slice(title.length)
        .replace(/^[.\s]+/, "");
      for (
        let next = paragraph.nextElementSibling;
        next && !this.titleOf(next);
        next = next.nextElementSibling
      )
        text += `\n${paragraphsOf(next)}`;
      return { ...card("", title.replace(/[\s.:]+$/, ""), text), ...speaker.roller() };
    };
    return [...rolls, cardOffer(name, action)];
  }

  /** For a number that the site has marked or made a button of, in an entry or in any other text. */
  read(element: Element): Reading | undefined {
    const entry = element.closest(this.layout.entry);
    const paragraph = entry ?? element.closest("p, li, td, div") ?? element;
    const stated = element.getAttribute("data-rollaction");
    const name = entry || !stated ? this.nameOf(paragraph, element) : stated;
    return proseOfferAt(name, paragraph, element, this.speakerOf(element), this.marksIn(paragraph));
  }

  private marksIn(paragraph: Element): Mark[] {
    const { mark } = this.layout;
    return (mark ? all(paragraph, mark) : []).map((element) => ({
      ...placeOf(element, paragraph),
      notation: element.getAttribute("data-dicenotation") ?? "",
      kind: kinds[element.getAttribute("data-rolltype") ?? ""] ?? "roll",
      type: element.getAttribute("data-rolldamagetype")?.toLowerCase() || undefined,
    }));
  }

  private titleOf(paragraph: Element): string {
    const title = textAt(paragraph, this.layout.entryTitle);
    return textOf(paragraph).startsWith(title) ? title : "";
  }

  /** The title without its conditions of use. Without one, the site's name for the roll, or the title of the entry before. */
  private nameOf(
    paragraph: Element,
    marked = paragraph.querySelector(this.layout.mark ?? ":not(*)"),
  ): string {
    const stated = marked?.getAttribute("data-rollaction");
    let titled: Element | null = paragraph;
    while (titled && !stated && !this.titleOf(titled)) titled = titled.previousElementSibling;
    return (titled && this.titleOf(titled).replace(/[\s.:]*(\(|Recharge \d|$).*/, "")) || stated || "Trait";
  }
}
