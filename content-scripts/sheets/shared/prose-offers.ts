import { refuse } from "../../../src/base/refusal";
import { actionsInProse } from "../../../src/reading/prose/actions";
import { overlaps, withMarks, type Mark } from "../../../src/reading/prose/marks";
import { readProse, type Prose } from "../../../src/reading/prose/rolls";
import type { Offer, Roller } from "./adapter";
import { textOf } from "./dom";
import { rollOffer } from "./readings";

/** Whose text it is. */
export interface Speaker {
  roller(): Roller;
  /** Where the page shows it. */
  proficiency?: number;
}

export function placeOf(element: Element, paragraph: Element): Pick<Mark, "start" | "end"> {
  const upTo = document.createRange();
  upTo.setStart(paragraph, 0);
  upTo.setEndAfter(element);
  const end = textOf(upTo.cloneContents()).length;
  return { start: end - textOf(element).length, end };
}

function offersWithPlaces(
  name: string,
  prose: Prose,
  speaker: Speaker,
): (Offer & Pick<Mark, "start" | "end">)[] {
  const rolls = actionsInProse(prose, name).map(({ roll: { start, end, caption }, action }) => ({
    ...rollOffer({ label: action.label, action: () => ({ ...action, ...speaker.roller() }) }, caption),
    start,
    end,
  }));
  const unread = prose.unread.map(({ text, start, end }) => ({
    ...rollOffer({ label: name, action: () => refuse(`Dicewire cannot tell how to roll “${text}”.`) }, text),
    start,
    end,
  }));
  return [...rolls, ...unread];
}

/** A button for each roll in a text. They follow the text, since splitting a site's own text nodes would break its redraws. */
export function proseOffers(name: string, text: string, speaker: Speaker, marks: Mark[] = []): Offer[] {
  const offers = offersWithPlaces(name, withMarks(readProse(text, speaker.proficiency), marks), speaker);
  return offers.filter(({ title }, index) => offers.findIndex((other) => other.title === title) === index);
}

/** The roll in `paragraph` that the site has wrapped in `element`. */
export function proseOfferAt(
  name: string,
  paragraph: Element,
  element: Element,
  speaker: Speaker,
  marks: Mark[],
): Offer | undefined {
  const place = placeOf(element, paragraph);
  const prose = withMarks(readProse(textOf(paragraph), speaker.proficiency), marks);
  return offersWithPlaces(name, prose, speaker).find((offer) => overlaps(offer, place));
}
