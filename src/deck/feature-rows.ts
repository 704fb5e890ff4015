import { card, subjects } from "../actions/rolls";
import { ordinal } from "../base/text";
import type { Entry } from "../creatures/entry";
import { printDice } from "../dice/print";
import { actionsInProse } from "../reading/prose/actions";
import { overlaps } from "../reading/prose/marks";
import { readProse } from "../reading/prose/rolls";
import { slotDamageIn } from "../reading/prose/slots";
import { choiceOf, remembering, type Choice, type Listed } from "./row";

/** The rolls that a text names, as the buttons beside it on its sheet have them. */
export function choicesInText({ name, text = "", proficiency }: Entry): Choice[] {
  const all = text
    .split("\n")
    .flatMap((paragraph) => actionsInProse(readProse(paragraph, proficiency), name));
  const once = new Map(
    all.toReversed().map(({ roll, action }) => [`${action.label} ${roll.caption}`, action]),
  );
  return all.flatMap(({ roll, action }) =>
    once.get(`${action.label} ${roll.caption}`) === action ? choiceOf(action) : [],
  );
}

/** Damage that is bought with a spell slot, as Divine Smite's is. */
function boughtWithSlot({ name, text = "" }: Entry): Pick<Listed, "variants" | "choices"> | undefined {
  const prose = readProse(text.replaceAll("\n", " "));
  const bought = slotDamageIn(prose.text);
  if (!bought) return undefined;
  const { bySlot, type, places } = bought;
  const subject = { ...subjects.damage(name), source: "rider" } as const;
  const variants = bySlot.map((_, index) => ordinal(index + 1));
  const further = prose.rolls
    .filter((roll) => !places.some((place) => overlaps(place, roll)))
    .map(({ dice }) => ({ caption: `+${printDice(dice)}`, play: { ...subject, rolls: [{ dice, type }] } }));
  return {
    variants,
    choices(variant = "1st") {
      const slot = variants.indexOf(variant) + 1;
      const rolls = bySlot.slice(slot - 1, slot).map((dice) => ({ dice, type }));
      return [{ caption: "Damage", slot, play: { ...subject, rolls, feature: name } }, ...further];
    },
  };
}

/** Its name rolls its dice if it has just one roll, and otherwise posts its text. */
export function featureRow(entry: Entry): Listed {
  const { name, text = "", fields } = entry;
  const told = choiceOf(card("", name, text, fields));
  const bought = boughtWithSlot(entry);
  const choices = (variant?: string): Choice[] => {
    const rolls = bought?.choices(variant) ?? choicesInText(entry);
    const leads = !!bought || rolls.length === 1 || rolls[0]?.play.kind === "attack";
    return leads ? [...rolls, told] : [told, ...rolls];
  };
  return { section: "Features", name, variants: bought?.variants, choices: remembering(choices) };
}
