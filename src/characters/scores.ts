import { abilities } from "../actions/abilities";
import { figureIn, isBlank, quoted, withSign, type Figure, type Terms } from "./figures";
import type { Inquiry } from "./inquiry";
import type { Written } from "./written";

type Pair = [score: Figure | undefined, modifier: Figure | undefined];

const modifierOf = (score: number): number => Math.floor((score - 10) / 2);
const mayBeScore = ({ value, isSigned }: Figure): boolean => !isSigned && value >= 1 && value <= 30;
const mayBeModifier = ({ value }: Figure): boolean => value >= -5 && value <= 10;

/** How well two boxes read as a score and its modifier. Below zero they cannot. */
function fitOf([score, modifier]: Pair): number {
  if ((score && !mayBeScore(score)) || (modifier && !mayBeModifier(modifier))) return -4;
  const agree = score && modifier && modifierOf(score.value) === modifier.value;
  return (agree ? 4 : 0) + Number(!!score && score.value > 5) + Number(!!modifier && modifier.value <= 5);
}

const swapped = ([first, second]: Pair): Pair => [second, first];

/** People and programs swap the two boxes, so all six pairs decide which is which. */
export function modifiersOf(written: Written, inquiry: Inquiry): Terms["modifiers"] {
  const pairs = abilities.map((ability) => written.abilities[ability].map((text) => figureIn(text)) as Pair);
  const areSwapped = pairs.reduce((sum, pair) => sum + fitOf(swapped(pair)) - fitOf(pair), 0) > 0;
  const modifiers: Terms["modifiers"] = {};
  for (const [index, ability] of abilities.entries()) {
    const usual = (areSwapped ? swapped(pairs[index] as Pair) : pairs[index]) as Pair;
    const [score, modifier] = fitOf(usual) < 0 && fitOf(swapped(usual)) >= 0 ? swapped(usual) : usual;
    const ofScore = score && mayBeScore(score) ? modifierOf(score.value) : undefined;
    const typed = modifier && mayBeModifier(modifier) ? modifier.value : undefined;
    const texts = written.abilities[ability].filter((text) => !isBlank(text));
    if (score?.hasOther ?? modifier?.hasOther)
      inquiry.remark(`${ability} reads ${texts.map(quoted).join(" and ")}, and the first numbers are used.`);
    const settled =
      ofScore !== undefined && typed !== undefined && typed !== ofScore
        ? inquiry.ask(
            `${ability} has a score of ${score?.value} and a modifier of ${withSign(typed)}. Which modifier is right?`,
            [`${withSign(typed)}, as written`, typed],
            [`${withSign(ofScore)}, from the score`, ofScore],
          )
        : (typed ?? ofScore);
    if (settled === undefined) inquiry.missing.add(ability);
    else modifiers[ability] = settled;
    if (settled === undefined && texts.length > 0)
      inquiry.remark(`${ability} reads ${texts.map(quoted).join(" and ")}, which is no score.`);
  }
  return modifiers;
}
