import { card, subjects } from "../actions/rolls";
import { nameKey, ordinal } from "../base/text";
import type { Entry } from "../creatures/entry";
import { printDice } from "../dice/print";
import { actionsInProse } from "../reading/prose/actions";
import { overlaps } from "../reading/prose/marks";
import { readProse } from "../reading/prose/rolls";
import { slotDamageIn } from "../reading/prose/slots";
import { choiceOf, printedAs, remembering, rollsOf, type Choice, type Listed } from "./row";

/** The rolls that a text names, as the buttons beside it on its sheet have them. */
export function choicesInText({ name, text = "", proficiency }: Entry): Choice[] {
  const all = text
    .split("\n")
    .flatMap((paragraph) => actionsInProse(readProse(paragraph, proficiency), name));
  const keyOf = ({ roll, action }: (typeof all)[number]): string =>
    nameKey(`${action.label} ${roll.caption}`);
  const once = new Map(all.toReversed().map((one) => [keyOf(one), one]));
  return all.flatMap((one) => (once.get(keyOf(one)) === one ? choiceOf(one.action) : []));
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
    // A text that speaks of a plain d20 mostly means some other roll.
    const isOwnRoll = rolls.length === 1 && printedAs(rollsOf((rolls[0] as Choice).play)) !== "1d20";
    const leads = !!bought || isOwnRoll || rolls[0]?.play.kind === "attack";
    return leads ? [...rolls, told] : [told, ...rolls];
  };
  return { section: "Features", name, variants: bought?.variants, choices: remembering(choices) };
}
