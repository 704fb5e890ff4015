import { damageOfHit, rollsInProse, sourceInProse, type ProseRoll } from "../../src/prose";
import { subjects, type Subject } from "../../src/rolls";
import type { Offer, Roller } from "./adapter";
import { textOf } from "./dom";
import { rollOffer } from "./readings";

function subjectOf({ kind }: ProseRoll, name: string): Subject {
  if (kind === "recharge") return { kind: "roll", name, label: `${name} recharge` };
  return kind === "roll" ? { kind, name, label: name } : subjects[kind](name);
}

function offersWithPlaces(name: string, text: string, roller: () => Roller): (Offer & { roll: ProseRoll })[] {
  const rolls = rollsInProse(text);
  return rolls.map((roll) => {
    const { kind, dice, type, note, caption } = roll;
    const subject = subjectOf(roll, name);
    const damage = kind === "attack" ? damageOfHit(text, rolls, roll) : undefined;
    const action: Offer["action"] = () => ({
      ...subject,
      ...roller(),
      rolls: [{ dice, type }],
      note,
      damage,
      source: sourceInProse(text, rolls),
    });
    return { ...rollOffer({ label: subject.label, action }, caption), roll };
  });
}

/** A button for each roll in a text. They follow the text, since splitting a site's own text nodes would break its redraws. */
export function proseOffers(name: string, text: string, roller: () => Roller): Offer[] {
  const offers = offersWithPlaces(name, text, roller);
  return offers.filter(({ title }, index) => offers.findIndex((other) => other.title === title) === index);
}

/** The roll in `paragraph` that the site has wrapped in `element`. */
export function proseOfferAt(
  name: string,
  paragraph: Element,
  element: Element,
  roller: () => Roller,
): Offer | undefined {
  const upTo = document.createRange();
  upTo.setStart(paragraph, 0);
  upTo.setEndAfter(element);
  const end = textOf(upTo.cloneContents()).length;
  const start = end - textOf(element).length;
  return offersWithPlaces(name, textOf(paragraph), roller).find(
    ({ roll }) => roll.start < end && roll.end > start,
  );
}
