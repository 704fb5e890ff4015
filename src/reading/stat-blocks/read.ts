// The third stage: each roll is read from its own field or entry.

import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { overlaps } from "../prose/marks";
import { divided, type Divided } from "./divide";
import type { Part } from "./part";
import { cardOf, nameOf, proseRollsIn } from "./entries";
import { attacksInField } from "./first-edition";
import { isSpellOrItem } from "./for-players";
import type { Field } from "./labels";
import * as listed from "./listed";
import type { Found, PageRoll, Stretch } from "./page-text";
import { bareModifiersIn, scoresIn } from "./scores";
import { strikesIn } from "./second-edition";
import type { Section } from "./section";

export interface ReadPart extends Part {
  name: string;
  rolls: PageRoll[];
}

/** A stat block as it was understood. A page's marks, the deck's rows and a fight's numbers all come from this. */
export interface Block extends Divided {
  parts: ReadPart[];
}

type Reader = (text: string) => Found[];

const bonusReaders: Partial<Record<Field, Reader[]>> = {
  hitPoints: [listed.hitPointsIn],
  initiative: [listed.initiativeIn, listed.noticingIn],
  scores: [scoresIn, bareModifiersIn],
  saves: [listed.listsIn, listed.threeSavesIn],
  skills: [listed.listsIn],
  senses: [listed.noticingIn],
  manoeuvres: [listed.manoeuvresIn],
  spells: [listed.spellAttacksIn, listed.manoeuvresIn],
};

/** `claimed` gets the stretches in which nothing else is a roll. */
function attacksIn({ game }: Divided, part: Part, text: string, claimed: Stretch[]): Found[] {
  if (game === "pathfinder2") return strikesIn(text, claimed);
  return part.field === "strikes" ? attacksInField(text, part.body - part.start, game, claimed) : [];
}

export function readBlock(section: Section): Block {
  const block = divided(section);
  const { title, isCreature, game } = block;
  const proficiency = listed.proficiencyIn(block.text);
  let left = limits.rollsInSection;
  let hasBonuses = false;
  const parts = block.parts.map((part, index) => {
    const name = nameOf(block, index);
    if (left <= 0) return { ...part, name, rolls: [] };
    const text = block.text.slice(part.start, part.end);
    const claimed: Stretch[] = [];
    const attacks = attacksIn(block, part, text, claimed);
    const bonuses = (part.field ? (bonusReaders[part.field] ?? []) : []).flatMap((read) => read(text));
    hasBonuses ||= bonuses.length > 0;
    const others = [
      ...bonuses,
      ...proseRollsIn(block, part, name, proficiency),
      ...cardOf(block, part, name),
    ];
    // Of two readings of one number, the first holds.
    let reached = 0;
    const rolls = [...attacks, ...others.filter((one) => !claimed.some((line) => overlaps(one, line)))]
      .sort((first, second) => first.start - second.start)
      .filter(({ start, end }) => start >= reached && (reached = end) >= 0)
      .slice(0, left);
    left -= rolls.length;
    return { ...part, name, rolls };
  });
  const whose = {
    character: shorten(title, limits.nameLength),
    // In doubt a secret is safer kept. Scores, saves or hit points tell of a creature that was not recognised.
    monster: isCreature || hasBonuses || !isSpellOrItem(section.text),
    game,
  };
  const placed = (roll: Found, { start }: Part): PageRoll => ({
    ...roll,
    start: start + roll.start,
    end: start + roll.end,
    action: { ...roll.action, ...whose },
  });
  return {
    ...block,
    parts: parts.map((part) => ({ ...part, rolls: part.rolls.map((roll) => placed(roll, part)) })),
  };
}

/** A copyright notice or a form's empty labels after the attacks show that the page has gone on to other things. */
export function ownParts({ parts, text }: Block): ReadPart[] {
  const attack = parts.findIndex(({ rolls }) => rolls.some(({ action }) => action.kind === "attack"));
  const isLabel = (part: ReadPart | undefined): boolean =>
    !!part?.title.endsWith(":") && part.rolls.length === 0;
  const last = parts.findLastIndex(({ rolls }) => rolls.some(({ action }) => action.kind !== "card"));
  const isNotice = ({ body, end }: ReadPart): boolean =>
    text.slice(body, Math.min(end, body + 80)).includes("©");
  const end = parts.findIndex(
    (part, index) =>
      (attack >= 0 && index > attack && isLabel(part) && isLabel(parts[index + 1])) ||
      (index > last && part.kind === "entry" && !/[.)]$/.test(part.title) && isNotice(part)),
  );
  return end < 0 ? parts : parts.slice(0, end);
}

/** The rolls of a creature, or of any other part of a page, at their places in its own text. */
export function rollsIn(section: Section): PageRoll[] {
  const { parts, origins } = readBlock(section);
  return parts
    .flatMap(({ rolls }) => rolls.filter(({ start, end }) => end > start))
    .map((roll) => ({ ...roll, start: origins[roll.start] ?? 0, end: (origins[roll.end - 1] ?? 0) + 1 }));
}
