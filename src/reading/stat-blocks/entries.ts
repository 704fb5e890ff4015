// Traits and actions: running text under a title.

import type { Game } from "../../actions/parts";
import { card } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { oneLine, shorten } from "../../base/text";
import { criticalNotation } from "../damage/strike";
import { actionsInProse } from "../prose/actions";
import { readProse, type ProseRoll } from "../prose/rolls";
import { isTitleOfEntry } from "./creatures";
import type { Divided } from "./divide";
import type { Part } from "./part";
import { looseAttacksIn, withBreathSave } from "./first-edition";
import { capitalised, moved, type Found } from "./page-text";
import { withUsualSave } from "./second-edition";
import { asName, startsWithIcon } from "./titles";

const mayRoll = /\dd\d|\bd\d|to\shit|Attack|Recharge/;

/** A bonus to some other roll, such as "gains +2 to hit", and dice that stand for no roll, such as "d20 System". */
function isNoRoll(text: string, { kind, start, end, caption }: ProseRoll): boolean {
  const before = text.slice(Math.max(0, start - 24), start);
  const after = text.slice(end, end + 30);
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
function readable(paragraph: string, game: Game): string {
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

const fallbackName = ({ isCreature, title }: Divided): string =>
  isCreature ? "Trait" : asName(title) || "Roll";

/** What the rolls of a part are called. */
export function nameOf(block: Divided, index: number): string {
  const { kind, title, heading } = block.parts[index] as Part;
  if (title || !block.isCreature) return asName(title) || fallbackName(block);
  const above = capitalised(heading?.toLowerCase() ?? "");
  if (!/^(Lair|Regional)/.test(above)) return kind === "entry" ? "Attack" : fallbackName(block);
  const items = block.parts
    .slice(0, index + 1)
    .filter((one) => one.kind === "entry" && one.heading === heading);
  return kind === "entry" ? `${above.replace(/s$/, "")} ${items.length}` : above;
}

/** The places are within the part. */
export function proseRollsIn(block: Divided, part: Part, ownName: string, proficiency?: number): Found[] {
  const { isCreature, game } = block;
  const isPathfinder = game === "pathfinder1" || game === "pathfinder2";
  const paragraphs = [...block.text.slice(part.start, part.end).matchAll(/.+/g)].slice(
    0,
    limits.rollsInSection,
  );
  // Outside a creature a title holds for its own paragraph, since "Duration" is one too.
  const reach = isCreature
    ? Infinity
    : Number(isTitleOfEntry.test(part.title) && oneLine(paragraphs[0]?.[0] ?? "") === part.title);
  return paragraphs.flatMap(({ 0: paragraph, index: start }, place) => {
    if (!mayRoll.test(paragraph) || paragraph.length > limits.textLength) return [];
    const name = place <= reach ? ownName : fallbackName(block);
    const prose = readProse(readable(paragraph, game), proficiency, game);
    const rolls = prose.rolls.filter(
      (roll) => !isNoRoll(prose.text, roll) && !(isPathfinder && roll.kind === "attack"),
    );
    const nameAt = (at: number): string =>
      (isList.test(paragraph) && itemBefore.exec(paragraph.slice(Math.max(0, at - 120), at))?.[1]) || name;
    const found = actionsInProse({ ...prose, rolls }, name).map(({ roll, action, isJoined }): Found => {
      const own = nameAt(roll.start);
      const named = { ...action, name: own, label: action.label.replace(name, () => own) };
      return {
        start: roll.start,
        end: roll.end,
        isJoined,
        action:
          game === "pathfinder2"
            ? withUsualSave(named, paragraph)
            : withBreathSave(named, paragraph, roll.start),
      };
    });
    return moved([...found, ...(game === "pathfinder1" ? looseAttacksIn(paragraph, nameAt) : [])], start);
  });
}

const hasSentence = /\b[a-z]+\s(?:\S+\s)*?[a-z]+\b[^]*[.:](?:\s|$)/;

/** The card of a creature's trait or action. It stands on the title, and takes no room if there is none. */
export function cardOf({ text, isCreature, title: creature }: Divided, part: Part, name: string): Found[] {
  if (!isCreature || part.kind !== "entry" || name === creature) return [];
  const lines = text
    .slice(part.body, part.end)
    .replace(/^[.:—\s]+/, "")
    .split("\n")
    .map(oneLine)
    .filter(Boolean);
  const opening = lines[0]?.slice(0, 1000) ?? "";
  // Bold words alone may be any label of a page.
  const isTitled =
    startsWithIcon.test(opening) ||
    /^\([a-z, -]+\) (?:\d+ feet|DC \d)/.test(opening) ||
    (/[a-z]{2}/.test(opening) && (part.title.endsWith(".") || opening.endsWith(".")));
  if (!isTitled && !hasSentence.test(opening)) return [];
  const label = shorten(part.title.replace(/[\s.:—]+$/, "") || name, limits.nameLength);
  const start = Math.max(0, text.slice(part.start, part.body).replace(/\s/g, " ").indexOf(name));
  const action = card("", label, shorten(lines.slice(0, 30).join("\n"), limits.textLength));
  return [{ start, end: part.title ? start + name.length : start, action }];
}
