import { subjects } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { oneLine } from "../../base/text";
import { actionsInProse } from "../prose/actions";
import { readProse, type ProseRoll } from "../prose/rolls";
import { isPartOfBlock, wordsOf } from "./creatures";
import { criticalNotation, looseAttacksIn } from "./first-edition";
import { moved, type Found, type Stretch } from "./page-text";
import { typeAfter } from "./second-edition";
import type { Section } from "./section";

// Traits and actions: running text under a title.

/** Words that are set like titles, and go on with the entry. */
const goesOn =
  /^(hit( or miss)?|miss|(critical |first |second )?(failure|success)|failure or success|trigger|effect|response|requirements?|frequency|damage|stage \d|at higher levels|using a higher.*|cantrip upgrade|heightened.*|(melee|ranged)\b.*attack.*|(\w+ )?saving throw|DC\b.*|[^\p{L}+].*)[\s:.]*$/iu;
const plainTitle =
  /^((?:\p{Lu}[\p{L}'’-]*|\+\d)(?: (?:[\p{Lu}+\d][\p{L}\d'’-]*|of|the|and|or|in|to|from|with|an?)){0,6}(?: \([^()]{1,80}\))?)(?:[.:—]|(?<=\))) /u;
const mayRoll = /\dd\d|\bd\d|to hit|Attack|Recharge/;

const asName = (title: string): string =>
  title.replace(/[\s.:]*(\(|\[|Recharge \d|$).*/, "").slice(0, limits.titleLength);

/** Lines, joined where a sentence goes on, and split where a title starts without one. */
function paragraphsOf({ text, emphases }: Section): Stretch[] {
  const breaks = [
    ...text.matchAll(
      /(?<![,(+])\n(?![a-z(]|\d+ ?\(\d+d|[+−–-] ?\d+ to hit|(?:Hit|Failure|Success):|(?<=(?:Hit|Attack|Roll|Failure):\n))/g,
    ),
  ].map(({ index }) => index + 1);
  const titles = emphases.filter(
    (one) =>
      /(\v|[.)] )$/.test(text.slice(Math.max(0, one.start - 2), one.start)) &&
      /^\p{Lu}/u.test(text.charAt(one.start)) &&
      !goesOn.test(wordsOf(text, one)),
  );
  const starts = [...new Set([0, ...breaks, ...titles.map(({ start }) => start)])].sort(
    (first, second) => first - second,
  );
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? text.length }));
}

function titleOf(paragraph: string, emphasised: string | undefined): string | undefined {
  const isOwnLine =
    paragraph.length < 80 && !/[.!?:]\s+\S|\d+d\d|to hit/.test(paragraph) && /^\p{Lu}/u.test(paragraph);
  const cell = /^([^\t]{1,60})\t/.exec(paragraph)?.[1];
  const title = oneLine(
    emphasised ??
      cell ??
      plainTitle.exec(paragraph.replaceAll("\v", " "))?.[1] ??
      (isOwnLine ? paragraph : ""),
  );
  return title && !goesOn.test(title) && !isPartOfBlock(oneLine(paragraph)) ? asName(title) : undefined;
}

/** A bonus to some other roll, such as "gains +2 to hit", and dice that stand for no roll, such as "d20 System". */
function isNoRoll(text: string, { kind, start, end, caption }: ProseRoll): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 24), start), text.slice(end, end + 30)];
  if (kind === "attack")
    return (
      !/(Attack|Roll) ?: *$/i.test(before) &&
      (/^\d/.test(caption) ||
        /^ to hit (and|or|rolls?|points?)\b/.test(after) ||
        (/\b(gain|get|ha[sv]e?|take|suffer|add|grant|receive|an?|additional|extra|at)s? $/.test(before) &&
          !/^ to hit with spell/.test(after)))
    );
  const isCut = /^ ?[+−–-] ?\d+\//.test(after) || /(\d\/|[½¼] ?|1\/\d )$/.test(before);
  const isRange = /^\d+d\d+[-–]\d+d\d+$/.test(caption);
  const isSomeOtherRoll = /^(\w+ d20s?|d20 (roll|test)s?)\b/i.test(text.slice(start, end + 6));
  return isCut || isRange || isSomeOtherRoll || (/^d/i.test(caption) && !/\b(roll|an?|one) $/i.test(before));
}

/** Of the same length. A number does not go on in the next cell, and what Pathfinder adds with "plus" is of another kind. */
function readable(paragraph: string, game: Section["game"]): string {
  const ended = (words: string): string => ";".padEnd(words.length);
  const text = paragraph.replace(/(?<=[\d)])\t/g, ended);
  return game !== "dnd5e"
    ? text
        .replace(criticalNotation, ended)
        .replace(/(?<=d\d+(?:[+−–-]\d+)?) plus(?= \d)|(?<=[a-z] )\+(?=\d+d)/g, ended)
    : text;
}

/** Pathfinder 1e lists several abilities under one label: "Special Attacks constrict (2d6+4), sneak attack +1d6". */
const isList = /^(Special|Aura|SQ|Defensive Abilities|\d+\/day)\b/;
const itemBefore = /(?:Attacks?:?\s|Aura\s|[,;)—]\s?)(\p{L}[\p{L}'’ -]{1,40}?) ?(?:\([^()]*|\+)?$/u;

export function entriesIn(section: Section): Found[] {
  const { text, emphases, isCreature, game } = section;
  const isPathfinder = game !== "dnd5e";
  const [, bonus] = /(?:Proficiency Bonus(?: \(PB\))?|\bPB)[\s:]{0,3}\+ ?(\d+)/.exec(text) ?? [];
  const emphasisAt = new Map(emphases.map((one) => [one.start, one]));
  const fallback = isCreature ? "Trait" : asName(section.title) || "Roll";
  let [name, count] = [fallback, 0];
  return paragraphsOf(section).flatMap(({ start, end }) => {
    if (count >= limits.rollsInSection) return [];
    const [paragraph, emphasis] = [text.slice(start, end), emphasisAt.get(start)];
    const title = titleOf(paragraph, emphasis && wordsOf(text, emphasis));
    // Outside a creature a title holds for its own paragraph, since "Duration" is one too.
    name = title ?? (isCreature ? name : fallback);
    if (!mayRoll.test(paragraph) || paragraph.length > limits.textLength) return [];
    const prose = readProse(readable(paragraph, game), bonus ? Number(bonus) : undefined);
    const rolls = prose.rolls.filter(
      (roll) => !isNoRoll(prose.text, roll) && !(isPathfinder && roll.kind === "attack"),
    );
    const nameAt = (place: number): string =>
      (isList.test(paragraph) && itemBefore.exec(paragraph.slice(Math.max(0, place - 120), place))?.[1]) ||
      name;
    const found = actionsInProse({ ...prose, rolls }, name).map(({ roll, action }): Found => {
      const [own, type] = [
        nameAt(roll.start),
        isPathfinder && typeAfter(prose.text.slice(roll.end, roll.end + 60)),
      ];
      const named = { ...action, name: own, label: action.label.replace(name, () => own) };
      return {
        start: roll.start,
        end: roll.end,
        action: type ? { ...named, ...subjects.damage(own), rolls: [{ dice: roll.dice, type }] } : named,
      };
    });
    count += found.length;
    return moved([...found, ...(game === "pathfinder1" ? looseAttacksIn(paragraph, nameAt) : [])], start);
  });
}
