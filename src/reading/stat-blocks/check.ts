// The fourth stage: what does not add up, and each line that went nowhere, in words for the GM.

import { damageTypes } from "../../actions/damage-types";
import { limits } from "../../base/limits";
import { oneLine, shorten } from "../../base/text";
import type { Dice } from "../../dice/types";
import { fitsAverage } from "../prose/formulas";
import type { Defence } from "./defences";
import { valueOf, valuesOf } from "./divide";
import type { Field } from "./labels";
import { armourClassOf, averageIn, hitPointsOf } from "./numbers";
import { ownParts, type Block, type ReadPart } from "./read";

const quoted = (text: string): string => `“${shorten(oneLine(text), limits.titleLength)}”`;

/** Its hit dice, if they are whole and fit the hit points beside them. Only 5e prints the plain average. */
export function hitDiceOf(block: Block): Dice | undefined {
  const action = block.parts.find(({ field, rolls }) => field === "hitPoints" && rolls.length > 0)?.rolls[0]
    ?.action;
  const [roll] = action?.name === "Hit points" && action.kind === "roll" && !action.note ? action.rolls : [];
  const average = hitPointsOf(block);
  const isSlip = !!roll && !!average && block.game === "dnd5e" && !fitsAverage(roll.dice, average);
  return roll?.missing || isSlip ? undefined : roll?.dice;
}

function healthDoubts(block: Block): string[] {
  const values = valuesOf(block, "hitPoints");
  const averages = [...new Set(values.flatMap((value) => averageIn(value) ?? []))];
  const withDice = values.find((value) => /^\d+ ?\(\d+d\d/.test(value));
  return [
    averages.length > 1 && `It gives its hit points as ${averages.join(" and as ")}. The first is used.`,
    block.game === "dnd5e" &&
      !!withDice &&
      !hitDiceOf(block) &&
      `Its hit points do not fit their dice in ${quoted(withDice)}.`,
  ].filter((doubt) => doubt !== false);
}

/** A block has each of these once. A second is often a neighbour's, from a PDF whose columns are mixed. */
const singleFields: Field[] = [
  "armourClass",
  "speed",
  "initiative",
  "saves",
  "skills",
  "conditions",
  "immunity",
  "resistance",
  "weakness",
  "reduction",
  "hardness",
];

function repeatDoubts(block: Block): string[] {
  const wordsOf = (part: ReadPart): string => valueOf(block, part).replace(/[\s,;.]/g, "");
  const fields = ownParts(block).filter((part) => part.field && wordsOf(part));
  return singleFields.flatMap((wanted) => {
    const [first, ...later] = fields.filter(({ field }) => field === wanted);
    const other = first && later.find((part) => wordsOf(part) !== wordsOf(first));
    return other
      ? `It gives “${first.title}” twice, as ${quoted(valueOf(block, first))} and as ${quoted(valueOf(block, other))}.`
      : [];
  });
}

/** A number in brackets is the exception to a usual armour class, but of two side by side either may hold. */
function armourDoubts(block: Block): string[] {
  const [value = ""] = valuesOf(block, "armourClass");
  const used = armourClassOf(block);
  const hasAnother = /(?:[,;]|\bor) \d{1,2}\b(?!%)/.test(value.replace(/\(.*?\)/g, ""));
  return used && hasAnother
    ? [`It has more than one armour class in ${quoted(value)}. ${used} is used.`]
    : [];
}

const notDamage =
  /\b(?:and|or|all|except|damage|conditions?|none|[a-z]+ed|exhaustion|prone|unconscious|invisible|disease|sleep)\b|\(.*?\)/gi;

/** A misspelt type would leave the creature without its defence. */
function defenceDoubts({ game }: Block, defences: Defence[]): string[] {
  return defences.flatMap(({ kind, types, words, amount, isConditional }) => {
    const lacksAmount =
      types.length > 0 &&
      !amount &&
      (kind === "resistance" || (kind === "weakness" && game === "pathfinder2"));
    const understood: readonly string[] =
      /\bexcept\b/i.test(words) && types.length > 0 ? damageTypes[game] : types;
    const unknown = words
      .toLowerCase()
      .replace(notDamage, "")
      .match(/\w+/g)
      ?.filter((word) => !understood.includes(word));
    const isUnread =
      game === "dnd5e"
        ? kind !== "evasion" && !!unknown?.length && !(isConditional && types.length > 0)
        : lacksAmount || /\d \d/.test(words);
    return isUnread ? `Not all of its ${kind} ${quoted(words)} is understood.` : [];
  });
}

function partDoubts(block: Block, part: ReadPart, isWithin: boolean): string[] {
  const { kind, field, name, title, rolls, heading } = part;
  const text = valueOf(block, part);
  const played = rolls.flatMap(({ action }) => (action.kind === "card" ? [] : action));
  const bonuses =
    text
      .replace(/\(.*?\)/g, "")
      .split(";", 1)[0]
      ?.match(/\d+/g)?.length ?? 0;
  const hasSentence = /[a-z]{2}\. \p{Lu}\p{L}* [a-z]+ [a-z]+|\b[a-z]+ [a-z]+ [a-z]+ [a-z]+\.$/u.test(
    text.replace(/\(.*?\)/g, ""),
  );
  const isStray =
    kind === "loose"
      ? !heading && /\d|(\S+ ){3}/.test(text)
      : !!field && field !== "other" && field !== "spells" && hasSentence;
  const hasAttack = played.some((action) => action.kind === "attack");
  return [
    ...rolls.flatMap(({ doubt }) => doubt ?? []),
    ...new Set(
      played.flatMap((action) =>
        action.rolls.flatMap(({ questions = [] }) =>
          questions.flatMap((one) =>
            one.options.some(({ instead }) => instead) ? `${name}: ${one.text}` : [],
          ),
        ),
      ),
    ),
    isStray && isWithin && `No use was found for ${field ? `the sentences after “${title}”` : quoted(text)}.`,
    field === "saves" &&
      block.game === "dnd5e" &&
      bonuses > played.length &&
      `Not all of its saves ${quoted(text)} are understood.`,
    kind === "entry" && !title && hasAttack && `An attack has no title: ${quoted(text)}.`,
    (field === "strikes"
      ? played.length === 0
      : !hasAttack && /^(?:Melee|Ranged)\b[\w ]{0,26}Attack\b/.test(text)) &&
      `No attack was understood in ${quoted(`${title} ${text}`)}.`,
  ].filter((doubt) => doubt !== false);
}

export function doubtsOf(block: Block, defences: Defence[]): string[] {
  const { parts } = block;
  // Lore and a page's own words may stand before the numbers and after the last action.
  const first = parts.findIndex(({ field }) => field === "armourClass" || field === "hitPoints");
  const last = parts.findLastIndex(({ kind, rolls }) => kind !== "loose" && rolls.length > 0);
  return [
    ...new Set([
      ...healthDoubts(block),
      ...repeatDoubts(block),
      ...armourDoubts(block),
      ...defenceDoubts(block, defences),
      ...parts.flatMap((part, index) => partDoubts(block, part, index >= first && index <= last)),
    ]),
  ];
}
