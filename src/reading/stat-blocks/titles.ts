// What the title of a trait or an action looks like, and what only goes on with one.

import type { Game } from "../../actions/parts";
import { limits } from "../../base/limits";
import { truncate } from "../../base/text";
import { pattern } from "./page-text";

const word = String.raw`(?:\p{Lu}|\+\d \p{Lu}|\d+-\p{Lu})[\p{L}\d'’/&-]*`;
const smallWord = "of|the|and|or|in|into|on|upon|to|from|with|for|by|at|as|is|but|an?|&";
/** Words before a title that are no part of its name. */
const prefix = String.raw`(?:Variant|(?:Villain )?Action \d):`;
const name = String.raw`(?:${prefix} )?${word}(?:,?(?: (?:${smallWord})){0,2} (?:${word}|\+?\d+\b)){0,6}`;
const bracket = String.raw`\((?:[^()]|\([^()]{0,30}\)){1,110}\)`;
const conditions = String.raw`(?:\.?\s?${bracket}){0,2}`;
const stop = String.raw`(?:(?: [.:]|[.:!?]{1,3})(?=\s|$|\p{Lu}[a-z])|—)`;
const attack = String.raw`(?:Melee|Ranged)\s[\w\s]{0,26}Attack\b`;
const actionIcon = String.raw`(?:\[(?:one|two|three|free|reaction|[123RF]\b)[^\]]{0,9}\]|[◆◇⬻⬺⬽⬲⭓↺]+)`;
export const startsWithIcon = pattern(`^${actionIcon}`, "");
const limit = String.raw`\((?:Recharges?\s|\d\s?/\s?[Dd]ay|Costs\s\d|(?:Ex|Su|Sp|Ps)\b)[^()]{0,80}\)`;

/** Words that begin a sentence, and hardly ever a title. */
export const startsSentence =
  /^(?:The|An?|It|Its|If|When|Whenever|While|Each|Any|All|This|These|That|They|As|On|At|In|Once|One|After|Until|He|She|His|Her|You|For|Otherwise|Creatures|Because)\s/;

/** Words that are set like titles, and go on with the entry. */
export const continuesEntry =
  /^(?:hit(?: or miss)?|miss|(?:critical |first |second |subsequent )?(?:failures?|success)(?: (?:or|by) .*)?|trigger|effect|response|requirements?|frequency|damage|onset|maximum duration|stage(?: \d)?|at higher levels|using a higher.*|cantrip upgrade|heightened(?! spell).*|cantrips|constant|each|will|(?:melee|ranged)\b.*attack.*|.*saving throw|DC\b.*|(?!\d+-\p{L})[^\p{L}+].*)[\s:.]*$/iu;

/** The 2024 books give these a capital in running text. */
const gameTerm =
  /^(?:(?:Temporary )?Hit Points?|(?:Dis)?advantage|(?:\w+ )?(?:Speed|Action|Rest|Cover|Light|Terrain)|Reaction|Darkness|Cone|Cube|Sphere|Line|Emanation|Cylinder|Bloodied|Concentration|[A-Z][a-z]+ed|Prone|Unconscious|Invisible|Tiny|Small|Medium|Large|Huge|Humanoids?|Undead|Beasts?)\W*$/i;

/** How much a wording proves. Only a `sure` title can break into a sentence, and a `bare` one needs a line's start. */
export type Evidence = "sure" | "likely" | "bare";

const forms: [games: RegExp, Evidence, RegExp][] = (
  [
    [/./, "sure", String.raw`\p{Lu}[^.:\n()]{0,60}?${conditions}[.:](?=\s?${attack})`],
    [/./, "sure", String.raw`${name}\.?\s?${limit}${conditions}[.:]?(?!\s?[,;]|\s[a-z])`],
    [/pathfinder2/, "sure", String.raw`${name}!?(?=\s?${actionIcon})`],
    [/dnd5e|other|pathfinder1/, "likely", String.raw`${name}${conditions}${stop}`],
    [/pathfinder2/, "bare", String.raw`${name}(?=\s?${bracket}[;\s]+[\p{Lu}\d]|:\s)`],
    [
      /pathfinder2/,
      "bare",
      String.raw`${name}?(?=\s(?:${startsSentence.source.slice(1)}|Trigger|Frequency|Requirements?\s|Effect\s|(?<!(?:Fortitude|Reflex|Will)\s)Saving\sThrow|DC\s\d|\d+\sf))`,
    ],
    // In "Golem Antimagic harmed by fire" no sentence starts after the title.
    [/pathfinder2/, "bare", String.raw`${word} ${name}(?=\s[a-z]+ed\sby\b)`],
    [/pathfinder2/, "bare", String.raw`${name}(?= \p{Lu}[a-z'’-]*\s[a-z])`],
    [
      /dnd5e/,
      "bare",
      String.raw`${name}\s?${bracket}(?=\s\p{Lu})|\p{Lu}[a-z]+ [a-z]+${conditions}\.(?= \p{Lu})`,
    ],
    // A title may have a line of its own.
    [
      /./,
      "bare",
      String.raw`${name}${conditions}(?=\n(?:${attack}|\w+ Saving Throw:|${startsSentence.source.slice(1)}))`,
    ],
  ] as const
).map(([games, evidence, source]) => [games, evidence, pattern(`^(?:${source})`, "u")]);

const onlyTitle = pattern(String.raw`^${name}${conditions}\W*$`, "u");

/** The title with which `text` starts, where no bold type tells. */
export function plainTitleIn(text: string, game: Game): { title: string; evidence: Evidence } | undefined {
  for (const [games, evidence, form] of forms) {
    const [title] = (games.test(game) && form.exec(text)) || [];
    if (!title) continue;
    if (continuesEntry.test(asName(title.replace(/\s/g, " ")))) return undefined;
    if (startsSentence.test(text) && !onlyTitle.test(title)) continue;
    if (
      evidence === "bare" &&
      startsSentence.test(text) &&
      !/^\s?\(|^\s(?:When|If|The)\s/.test(text.slice(title.length))
    )
      continue;
    return { title, evidence: evidence === "likely" && gameTerm.test(title) ? "bare" : evidence };
  }
  return undefined;
}

/** What a page sets in bold, without an attack's words, and with the conditions that follow it. */
export function boldTitleIn(text: string, length: number): string | undefined {
  const [bold = ""] = text.slice(0, length).split(/(?<=\.)\s(?![^(]*\)|\()/, 1);
  const [after = ""] = pattern(String.raw`^[.\s]{0,2}${limit}\.?`, "").exec(text.slice(bold.length)) ?? [];
  return /^\*?[\p{Lu}+]/u.test(bold) && bold.length < 120 && !continuesEntry.test(asName(bold))
    ? bold + after
    : undefined;
}

const beforeName = pattern(String.raw`^\*|^${prefix} ?(?=\S)`, "i");

/** A title without its conditions of use. */
export const asName = (title: string): string =>
  truncate(
    title.replace(beforeName, "").replace(/[\s.:—]*(\(|\[|Recharge \d|Costs \d|$)[^]*/, ""),
    limits.titleLength,
  );
