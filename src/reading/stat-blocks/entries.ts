import { limits } from "../../base/limits";
import { criticalNotation } from "../damage/strike";
import { actionsInProse } from "../prose/actions";
import { readProse, type ProseRoll } from "../prose/rolls";
import { isTitleOfEntry } from "./creatures";
import { looseAttacksIn } from "./first-edition";
import { proficiencyIn } from "./listed";
import { moved, type Found } from "./page-text";
import { asName, paragraphsOf } from "./paragraphs";
import type { Section } from "./section";

// Traits and actions: running text under a title.

const mayRoll = /\dd\d|\bd\d|to\shit|Attack|Recharge/;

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
  const { text, isCreature, game } = section;
  const isPathfinder = game === "pathfinder1" || game === "pathfinder2";
  const proficiency = proficiencyIn(text);

  const fallback = isCreature ? "Trait" : asName(section.title) || "Roll";
  let [name, count, hasAttack] = [fallback, 0, false];
  let holdsOn = isCreature;
  return paragraphsOf(section).flatMap(({ start, text: paragraph, title }) => {
    if (count >= limits.rollsInSection) return [];
    // Another attack is another action, even where its title cannot be told.
    const isNewAttack = /Attack(?: Roll)?: ?[+−–-]/.test(paragraph);
    if (!title && hasAttack && isNewAttack) name = "Attack";
    hasAttack = isNewAttack || (hasAttack && !title);
    // Outside a creature a title holds for its own paragraph, since "Duration" is one too.
    name = (title && asName(title)) || (holdsOn ? name : fallback);
    holdsOn = isCreature || (!!title && title === paragraph.trim() && isTitleOfEntry.test(title));
    if (!mayRoll.test(paragraph) || paragraph.length > limits.textLength) return [];
    const prose = readProse(readable(paragraph, game), proficiency, game);
    const rolls = prose.rolls.filter(
      (roll) => !isNoRoll(prose.text, roll) && !(isPathfinder && roll.kind === "attack"),
    );
    const nameAt = (place: number): string =>
      (isList.test(paragraph) && itemBefore.exec(paragraph.slice(Math.max(0, place - 120), place))?.[1]) ||
      name;
    const found = actionsInProse({ ...prose, rolls }, name).map(({ roll, action, isJoined }): Found => {
      const own = nameAt(roll.start);
      return {
        start: roll.start,
        end: roll.end,
        isJoined,
        action: { ...action, name: own, label: action.label.replace(name, () => own) },
      };
    });
    count += found.length;
    return moved([...found, ...(game === "pathfinder1" ? looseAttacksIn(paragraph, nameAt) : [])], start);
  });
}
