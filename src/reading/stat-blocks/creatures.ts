import type { Game } from "../../actions/parts";
import { limits } from "../../base/limits";
import { oneLine } from "../../base/text";
import { gameOf } from "./game";
import { labelAt } from "./labels";
import { bold, labelStart, pattern, type Emphasis, type PageText, type Stretch } from "./page-text";
import type { Section } from "./section";

/** A section and where it stands. */
type Placed = Stretch & { section: Section };

const armourClass = pattern(String.raw`(?:${labelStart}E?AC|Armou?r [Cc]lass|ARMOU?R CLASS)[\s:.]{0,4}\d`);
const hitPoints = /(?<![a-z])(Hit\s(Points|Dice)|HP|HD)[\s:.]{0,4}[\d(½¼]/i;
const sizes = "Fine|Diminutive|Tiny|Small|Medium|Large|Huge|Gargantuan|Colossal";
const kinds =
  "aberr|anim|beast|celest|constr|dragon|element|fey|fiend|giant|humanoid|magical|monstro|ooze|outsider|plant|swarm|undead|vermin";
/** Pathfinder 2e prints these before the size, and a copy may have a line for each. */
const rarityAndAlignment = String.raw`(?:(?:Uncommon|Rare|Unique)\s)?(?:(?:[LNC][GNE]|N)\n|[A-Z]{1,2} )?`;
const sizeLine = pattern(
  String.raw`${labelStart}${rarityAndAlignment}(?:${sizes})(?: or \w+|-size)?,?\s(?:${kinds})`,
  "gi",
);
const levelLine =
  /^(?!Challenge|Languages|XP)([^\n\t]{2,80}?)(?:[\s(,–—-]{1,4}|\nXP \S+ |(?=CR))(?:(?:Creature|CREATURE|NPC|Hazard) [-−–]?\d+|CR:? ?[\d½/—]+(?:\/MR \d+)?\)?)[ \v×✕✖]*$/gm;

/** The line gives a size, a level or a field, and so is no name. */
export const isHeaderLine = (line: string): boolean =>
  line.search(sizeLine) === 0 ||
  /^(?:AC|HP|Armou?r Class|Hit Points)\b|^(?:Creature|NPC|Hazard) [-−–]?\d/i.test(line) ||
  labelAt(line, 0, "other")?.value === "fitting";

const partOfBlock =
  /^((bonus|legendary|lair|mythic|villain|special) )?(actions?|reactions?|traits|abilities|attacks|features|spells|spellcasting|skills|defen[cs]es?|offen[cs]e|stat(istic)?s|tactics|ecology|combat|description|regional effects|legacy content|(xp|source|variant)\b.*)[.:]?$/i;

export const isPartOfBlock = (heading: string): boolean => partOfBlock.test(heading);

/** A heading such as "Crush (Ex)" names an ability, and never a creature. */
export const isTitleOfEntry = /[.:]$|\((?:Ex|Su|Sp|Ps|Recharges?\b[^)]*|\d\/Day[^)]*|Costs \d[^)]*)\)$/i;

export const wordsOf = (text: string, { start, end }: Stretch): string =>
  oneLine(text.slice(start, Math.min(end, start + 200)));

interface Name extends Emphasis {
  name: string;
}

function lastIn(expression: RegExp, text: string): RegExpExecArray | undefined {
  return [...text.matchAll(expression)].at(-1);
}

/** `text` is what lies between two armour classes, and so holds the second one's name. */
function nameIn({ text, emphases }: Omit<PageText, "title">): Name | undefined {
  const size = lastIn(sizeLine, text)?.index;
  const levelled = lastIn(levelLine, text);
  const named = (one: Emphasis): Name => ({ ...one, name: wordsOf(text, one) });
  const standsAlone = ({ start, end, level }: Emphasis): boolean =>
    level < bold || (/^[\n\v]?$/.test(text.charAt(start - 1)) && /^ ?[\n\v]/.test(text.slice(end, end + 2)));
  const titles = emphases.filter((one) => standsAlone(one) && !isPartOfBlock(wordsOf(text, one)));
  const headingAfter = (start: number, end: number): boolean =>
    titles.some((one) => one.level < bold && one.start > start && one.start < end);
  if (
    levelled &&
    (size ?? text.length) - levelled.index < 3000 &&
    !headingAfter(levelled.index + levelled[0].length, size ?? text.length)
  ) {
    const { index: start, 1: name = "" } = levelled;
    return {
      start,
      end: start,
      name: oneLine(name),
      level: emphases.find((one) => one.start === start)?.level ?? bold,
    };
  }
  if (size === undefined) {
    const heading = titles.findLast(({ level }) => level < bold) ?? titles.at(-1);
    return heading && named(heading);
  }
  const near = titles.filter(({ end }) => end <= size && size - end < 200);
  // A table names its creature in its first row.
  const isTable = text[size - 1] === "\t";
  const title = near.findLast(({ level }) => isTable || level < bold) ?? near.at(-1);
  const line = /([^\n\t]{2,80})\s+$/.exec(text.slice(Math.max(0, size - 90), size));
  const start = size - (line?.[0].length ?? 0);
  const isLine = !!line && !/[.:]$/.test(line[1] ?? "");
  // A plain name stands right above its size, where a heading may be that of a whole list.
  const isPlain =
    isLine && (!title || (title.end < start && /^\s*[^\n]*[.!?]\s*$/m.test(text.slice(title.end, start))));
  if (isPlain) return named({ start, end: size, level: bold });
  const found = title ?? titles.findLast(({ level, end }) => level < bold && end <= size);
  return found && named(found);
}

/** Cuts parts from a page, each after the one before. */
function cutter({ text, emphases }: PageText): (start: number, end: number) => Omit<PageText, "title"> {
  let first = 0;
  return (start, end) => {
    while ((emphases[first]?.start ?? Infinity) < start) first++;
    let last = first;
    while ((emphases[last]?.start ?? Infinity) < end) last++;
    const within = emphases
      .slice(first, last)
      .map((one) => ({ ...one, start: one.start - start, end: one.end - start }));
    return { text: text.slice(start, end), emphases: within };
  };
}

const hasEntries = /to hit|Attack Roll|Damage \d|^\p{Lu}[\p{L}\d ]{1,30}(?: \([^()]+\))?\. \p{Lu}/mu;

/** A name is looked for no further back than this. */
const reach = 6000;

/** Each creature has one armour class, with hit points near it. */
function* namesOn(page: PageText): Generator<Name & { anchor: number }> {
  const { text } = page;
  const cut = cutter(page);
  let previous: number | undefined;
  for (const { index: anchor } of text.matchAll(armourClass)) {
    if (!hitPoints.test(text.slice(Math.max(0, anchor - 400), anchor + 600))) continue;
    const from = Math.max(previous ?? 0, anchor - reach);
    const name = nameIn(cut(from, anchor));
    if (name) yield { ...name, start: name.start + from, anchor };
    else if (previous === undefined) yield { name: page.title, start: from, end: from, level: 1, anchor };
    previous = anchor;
  }
}

/** The whole page, in order. */
export function* sectionsOf(page: PageText): Generator<Placed> {
  const cut = cutter(page);
  const peek = cutter(page);
  const { text } = page;

  /** A long one comes in pieces that end with a line, and only the first is the creature's. */
  function* section(from: number, to: number, title: string, isCreature: boolean): Generator<Placed> {
    for (let start = from, end; start < to; start = end) {
      const most = start + limits.sectionLength;
      end = to <= most ? to : start + (text.slice(start, most).lastIndexOf("\n") + 1 || limits.sectionLength);
      const part = cut(start, end);
      // A page's own title is often no heading.
      const named = !isCreature && part.text.includes(`\n${page.title}\n`) ? page.title : title;
      game = gameOf(part.text) ?? (isCreature && start === from ? "other" : game);
      yield {
        start,
        end,
        section: {
          ...part,
          title: named,
          isCreature: isCreature && start === from,
          isCut: (isCreature && start === from && hasEntries.test(text.slice(end, to))) || undefined,
          game,
        },
      };
    }
  }
  let game: Game = "dnd5e";
  let creature: (Name & { anchor: number }) | undefined;

  function* upTo(end: number): Generator<Placed> {
    const from = creature?.anchor ?? 0;
    let open = {
      start: creature?.start ?? 0,
      title: creature?.name ?? page.title,
      level: creature ? (creature.level < bold ? creature.level : 2) : 6,
    };
    let isCreature = !!creature;
    for (const one of peek(from, end).emphases) {
      const start = one.start + from;
      const title = wordsOf(text, { start: one.start + from, end: one.end + from });
      if (one.level > open.level || isPartOfBlock(title) || isTitleOfEntry.test(title)) continue;
      yield* section(open.start, start, open.title, isCreature);
      [open, isCreature] = [{ start, title, level: 6 }, false];
    }
    yield* section(open.start, end, open.title, isCreature);
  }

  for (const next of namesOn(page)) {
    yield* upTo(next.start);
    creature = next;
  }
  yield* upTo(text.length);
}
