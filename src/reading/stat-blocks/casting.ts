// A caster's spells, with its DC, its attack bonus, and its slots or uses.

import { abilityNamed } from "../../actions/abilities";
import type { Game } from "../../actions/parts";
import { parseModifier } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { oneLine, ordinal, shorten } from "../../base/text";
import type { Counter } from "../../creatures/counter";
import { pattern, signed } from "./page-text";
import { dailyUsesAt, limitInTitle } from "./uses";

export interface ListedSpell {
  name: string;
  /** Where the block casts it at a level of its own. */
  level?: number;
  /** How often a day. Missing if it has no limit, or takes a slot. */
  uses?: number;
}

export interface SpellGroup {
  /** As the block has it. */
  words: string;
  level?: number;
  slots?: number;
  /** The rank to which Pathfinder's cantrips are heightened. */
  rank?: number;
  spells: ListedSpell[];
}

export interface Caster {
  name: string;
  difficulty?: number;
  attack?: number;
  ability?: string;
  /** From "a 9th-level spellcaster". */
  level?: number;
  /** The limit in its title, which all its spells share. The counter has the caster's name. */
  uses?: number;
  groups: SpellGroup[];
}

const rank = String.raw`\d{1,2}(?:st|nd|rd|th)`;
const lead = String.raw`(Cantrips?|At[ -]will|Constant|\d ?e?/ ?(?:day|week|month|year|(?:short |long )?rest)(?: each)?|(?:${rank}[–-])?(?:${rank}|0)(?:[ -](?:level|rank))?)(?: ?\(([^()]{1,40})\))?`;
const groupStarts: Record<Game, string> = {
  dnd5e: String.raw`(?<![\w(/-])${lead} ?[:—]`,
  pathfinder1: String.raw`(?<![\w(/-])${lead} ?[:—–-](?!level)`,
  pathfinder2: String.raw`(?<=^|[;\n] ?|[,)] )${lead}:? `,
  other: String.raw`(?<![\w(/-])${lead} ?[:—–]`,
};
const compiled = (flags: string): Record<string, RegExp> =>
  Object.fromEntries(Object.entries(groupStarts).map(([game, source]) => [game, pattern(source, flags)]));
const anywhere = compiled("gi");
const atStart = compiled("iy");

export const spellGroupAt = (text: string, game: Game): boolean =>
  text
    .slice(0, 80)
    .replaceAll("\n", " ")
    .search(atStart[game] as RegExp) === 0;

const numberIn = (expression: RegExp, text: string): number | undefined => {
  const [, ...groups] = expression.exec(text) ?? [];
  const found = groups.find(Boolean);
  return found === undefined ? undefined : parseModifier(found);
};

/** Some books mark a spell's casting time with A, B, R or a plus. */
const footnoteMarks = / ?[*†‡+]| [ABR]$/g;

function spellsIn(list: string, usual: number | undefined): ListedSpell[] {
  return list.split(/,(?![^(]*\))/).flatMap((item) => {
    const name = shorten(
      oneLine(item.replace(/\(.*|^ ?(?:and|or) /g, "")).replace(footnoteMarks, ""),
      limits.titleLength,
    );
    const level = numberIn(/\([^)]*?(?:level (\d)|(\d)\w\w[ -]level)/i, item);
    const uses = /\(at will/i.test(item) ? undefined : (numberIn(/\([×x]?(\d)[),;]/, item) ?? usual);
    return name ? { name, level, uses } : [];
  });
}

const castInProse =
  /\bcasts? (?:the )?([\p{L}'’/, -]{3,120}?)(?: spells?)?(?=\.| \(|,? (at will|(?:once|twice|\w+ times) \w+ day|\d\/day)|,? (?:requiring|using|without|on|in response|as an?)\b)/giu;
/** Words that show that a sentence speaks of spells, and names none. */
const namesNoSpell = /\b(?:an?|any|each|one|its?|this|that|these|them|following|spells?|cantrips?)\b/i;
/** The "and" of "detect evil and good" is part of a name. */
const lastJoin = /(?<!\b(?:evil|food|poison)) (?:and|or) /gi;

/** Spells that a sentence names: "can cast disguise self and invisibility at will". */
function groupsInProse(text: string): SpellGroup[] {
  return [...text.matchAll(castInProse)].flatMap(({ 0: words, 1: list = "", 2: often = "" }) =>
    namesNoSpell.test(list)
      ? []
      : {
          words: oneLine(`${words} ${often}`),
          spells: spellsIn(list.replace(lastJoin, ","), dailyUsesAt(often)),
        },
  );
}

/** Undefined if the text lists no spells. */
export function casterIn(name: string, title: string, text: string, game: Game): Caster | undefined {
  const starts = [...text.matchAll(anywhere[game] as RegExp)].filter(
    ({ index }) => !/\([^()]*$/.test(text.slice(Math.max(0, index - 80), index)),
  );
  const listed = starts.map(({ 0: label, 1: kind = "", 2: note = "", index }, place): SpellGroup => {
    const [list = ""] = text
      .slice(index + label.length, starts[place + 1]?.index)
      .trim()
      .split(/(?:[;\n]|\.(?:\s|$))(?![^(]*\))/, 1);
    const level = /^Cantrip/i.test(kind)
      ? 0
      : numberIn(/(\d+)(?:st|nd|rd|th)?(?:[ -][a-z]+)?$/i, kind.replace(/^\d ?e?\/.*/, ""));
    const slots = level
      ? (numberIn(/^(\d) ?(?:\S+ )?(?:slots?|\/day)/i, note) ?? numberIn(/\((\d) slots?\)/i, list))
      : undefined;
    // In Pathfinder a prepared or innate spell is cast once.
    const once = level && !slots && game !== "dnd5e" && !/Focus|Domain|Ritual/.test(name) ? 1 : undefined;
    const spells = spellsIn(list, numberIn(/^(\d) ?e?\//, kind) ?? once);
    return {
      words: oneLine(`${label} ${list}`),
      level,
      slots,
      rank: level === 0 ? numberIn(/^(\d+)\w\w$/, note) : undefined,
      spells,
    };
  });
  const opening = text.slice(0, starts[0]?.index);
  const isInProse = game === "dnd5e" && /spellcasting/i.test(name + opening);
  const groups = [...(isInProse ? groupsInProse(oneLine(opening)) : []), ...listed];
  return groups.length > 0
    ? {
        name,
        difficulty: numberIn(/\bDC (\d{1,2})\b/, opening),
        attack: numberIn(pattern(`(${signed}) to hit|attack(?: bonus)?:? (${signed})`, "i"), opening),
        ability: abilityNamed(
          /ability is (\w+)|(\w+) as (?:the|its|his|her) spellcasting/i
            .exec(oneLine(opening))
            ?.slice(1)
            .join("") ?? "",
        ),
        level: numberIn(/(\d+)\w\w[- ]level spellcaster/i, oneLine(opening)),
        uses: limitInTitle(name, title)?.most,
        groups,
      }
    : undefined;
}

export const slotsOfGroup = ({ level, slots }: SpellGroup): Counter | undefined =>
  level && slots ? { name: `Slots of ${ordinal(level)} level`, most: slots } : undefined;

/** A spell may be prepared once at each of several levels. */
export const usesOfSpell = ({ name, uses }: ListedSpell, { level }: SpellGroup): Counter | undefined =>
  uses ? { name: level && uses === 1 ? `${name} (${ordinal(level)})` : name, most: uses } : undefined;

/** A counter for each level's slots, and for each spell whose uses the block prints. */
export function spellLimitsOf(casters: Caster[]): Counter[] {
  return casters
    .flatMap(({ groups }) => groups)
    .flatMap(
      (group) =>
        slotsOfGroup(group) ??
        group.spells.flatMap(
          (spell) => ((!group.level || spell.uses !== 1) && usesOfSpell(spell, group)) || [],
        ),
    );
}
