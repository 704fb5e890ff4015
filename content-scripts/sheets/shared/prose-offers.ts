import type { DamageAction } from "../../../src/actions/action";
import type { Roller } from "../../../src/actions/identity";
import { subjects } from "../../../src/actions/rolls";
import { refuse } from "../../../src/base/refusal";
import { ordinal } from "../../../src/base/text";
import { printDice } from "../../../src/dice/print";
import type { Dice } from "../../../src/dice/types";
import { actionsInProse } from "../../../src/reading/prose/actions";
import { overlaps, withMarks, type Mark } from "../../../src/reading/prose/marks";
import { readProse, type Prose } from "../../../src/reading/prose/rolls";
import { slotDamageIn, type SlotDamage } from "../../../src/reading/prose/slots";
import type { Offer, Reading } from "./adapter";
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

/** One button that asks for the slot, and one for any further die that the text adds in some cases. */
function slotOffers(
  name: string,
  { rolls }: Prose,
  { bySlot, type, places }: SlotDamage,
  speaker: Speaker,
): Offer[] {
  const subject = { ...subjects.damage(name), source: "rider" } as const;
  const withDice = (dice: Dice, more: Partial<DamageAction>): Reading => ({
    label: subject.label,
    action: () => ({ ...subject, ...speaker.roller(), rolls: [{ dice, type }], ...more }),
  });
  const choices = bySlot.map((dice, index) => ({
    label: `${ordinal(index + 1)} level: ${printDice(dice)}`,
    value: `${index}`,
  }));
  const unanswered: Reading = {
    label: subject.label,
    action: () => refuse("It asks for the spell slot first."),
  };
  const asks: Reading["asks"] = () => ({
    questions: [{ prompt: "Spell slot", preset: "0", choices }],
    answered(answers) {
      const dice = bySlot[Number(answers[0]?.[1])];
      return { ...(dice ? withDice(dice, { feature: name }) : unanswered), keptFromSite: true };
    },
  });
  const further = rolls.filter((roll) => !places.some((place) => overlaps(place, roll)));
  return [
    rollOffer({ ...unanswered, asks }, "damage"),
    ...further.map(({ dice }) => rollOffer(withDice(dice, {}), `+${printDice(dice)}`)),
  ];
}

/** A button for each roll in a text. They follow the text, since splitting a site's own text nodes would break its redraws. */
export function proseOffers(name: string, text: string, speaker: Speaker, marks: Mark[] = []): Offer[] {
  const prose = withMarks(readProse(text, speaker.proficiency), marks);
  const slots = slotDamageIn(prose.text);
  const offers = slots ? slotOffers(name, prose, slots, speaker) : offersWithPlaces(name, prose, speaker);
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
