import type { Game } from "../../actions/parts";
import type { Amount } from "./amounts";
import { conditional, endOfSentence, joinIn, trimmed, type Join } from "./joins";
import { vocabularies, type Vocabulary } from "./vocabulary";

// The one reader of a damage phrase, for sheets, spells, stat blocks and files. An amount is sure only if every word
// round it is accounted for. Any other is set apart with those words, and never added on a guess.

export interface Part<Read extends Amount = Amount> {
  amount: Read;
  /** An alternative takes the place of a sure part, and an extra is added in some cases. */
  standing: "sure" | "alternative" | "extra";
  /** Alternatives have the place of the part that they replace. */
  place: number;
  /** The words that say when it applies. */
  condition: string;
  /** For a part of an alternative with several, the first of them. */
  leader?: Part<Read>;
}

export interface Phrase<Read extends Amount = Amount> {
  /** The amounts that the first is joined with, itself included. */
  parts: Part<Read>[];
  /** What a hit does besides damage, such as "grab". */
  effects: string[];
  /** Words that may change the damage and are in no part. */
  unplaced: string[];
}

/** Words that say more of the same damage. */
const harmless =
  /^(?:\([^)]*(?:choice|magical|included)[^)]*\)|of (?:the|a|one|that) (?:\w+ )?type.*|of \w+(?:['’]s)? choice.*|to the target|immediately)$/i;
/** Whom a breath or a blast meets, and on which result. That holds for all of its parts. */
const onFailedSave =
  /^(?:on a (?:failed save|failure)|if it fails|in an? \d+-foot|to (?:all|each|every|any) (?:other )?(?:creature|target)s?|to creatures (?:in|within)|(?:with an? |\()DC \d+|\(basic)\b/i;
const startsEffect = /(?:^|[,\s]+)(?:plus|and)\b ?|, (?!if\b|when\b|unless\b|or\b|DC)/i;

interface Joint<Read> {
  amount: Read;
  joiner: Join["joiner"];
  condition: string;
}

interface Reading {
  vocabulary: Vocabulary;
  /** The whole phrase is what a failed save deals, so those words are no condition of its last part. */
  followsSave: boolean;
}

/** Splits the words after an amount into its condition and what the sentence goes on to. */
function afterAmount(
  trailing: string,
  { vocabulary, followsSave }: Reading,
): { condition: string; rest: string[] } {
  const goesOn = vocabulary.listsEffects || /^and\b/i.test(trimmed(trailing));
  const [own = "", ...rest] = (goesOn ? trailing.split(startsEffect) : [trailing]).map(trimmed);
  const isPlain = harmless.test(own) || (followsSave && onFailedSave.test(own));
  return { condition: isPlain ? "" : own, rest: rest.filter(Boolean) };
}

/** The run of amounts that one sentence joins. */
function chainOf<Read extends Amount>(
  text: string,
  amounts: Read[],
  reading: Reading,
): { chain: Joint<Read>[]; effects: string[] } {
  const chain: Joint<Read>[] = [];
  const effects: string[] = [];
  let before: Join = { trailing: "", leading: "" };
  for (const [index, amount] of amounts.entries()) {
    const next = amounts[index + 1];
    const between = text.slice(amount.wordsEnd, next?.start).slice(0, 400);
    const join = next ? joinIn(between) : { trailing: between.split(endOfSentence, 1)[0] ?? "", leading: "" };
    const { condition, rest } = afterAmount(join.trailing, reading);
    chain.push({
      amount,
      joiner: before.joiner,
      condition: [before.leading, condition].filter(Boolean).join(", "),
    });
    if (reading.vocabulary.listsEffects) effects.push(...rest);
    // After ", and the target is grappled", what is joined on may belong to that.
    if (!join.joiner || (rest.length > 0 && !reading.vocabulary.listsEffects)) break;
    before = join;
  }
  return { chain, effects };
}

function placed<Read extends Amount>(chain: Joint<Read>[], { apart }: Vocabulary): Part<Read>[] {
  const parts: Part<Read>[] = [];
  let places = 0;
  chain.forEach(({ amount, joiner, condition }, index) => {
    const previous = parts.at(-1);
    const next = chain[index + 1];
    // "A, B if two-handed, or C" lists alternatives, and "A, B and C" lists parts.
    const isListedChoice =
      joiner === "comma" && (!!condition || !!previous?.condition || next?.joiner === "or");
    const isApart = !!apart?.test(amount.type ?? "");
    if (previous && !isApart && (joiner === "or" || (isListedChoice && !apart))) {
      const standing = previous.standing === "extra" ? "extra" : "alternative";
      parts.push({ amount, standing, place: previous.place, condition });
    } else if (previous?.standing === "alternative" && !previous.condition && !isApart) {
      // "A, or B plus C if enlarged"
      const leader = previous.leader ?? previous;
      parts.push({ amount, standing: "alternative", place: previous.place + 1, condition, leader });
    } else {
      // Of "A in one form, or B in another", the first is the usual one.
      const hasChoice = next?.joiner === "or" || (next?.joiner === "comma" && !apart);
      const isSure = previous
        ? !condition || (hasChoice && !conditional.test(condition))
        : hasChoice || !conditional.test(condition);
      parts.push({ amount, standing: isSure && !isApart ? "sure" : "extra", place: places++, condition });
    }
  });
  return parts;
}

/** "A, or B if enlarged, plus C" and "A, or B plus C" leave open whether C goes with A. */
function doubtsIn(parts: Part[], chain: Joint<Amount>[]): string[] {
  const sure = parts.filter(({ standing }) => standing === "sure");
  return parts.flatMap(({ amount, standing, leader, condition }, index) => {
    if (leader && !condition && sure.length < 2) return `${amount.caption}, which may go with every hit`;
    const hasChoice = chain[index + 1]?.joiner === "or" || chain[index + 1]?.joiner === "comma";
    return standing === "sure" &&
      !hasChoice &&
      /^or\b|\b(double|twice|half|halved|instead)\b/i.test(condition)
      ? condition
      : [];
  });
}

/** Reads the phrase that starts with the first of `amounts`. Those that are not joined to it are in no part. */
export function readPhrase<Read extends Amount>(
  text: string,
  amounts: Read[],
  game: Game,
  followsSave = false,
): Phrase<Read> {
  const vocabulary = vocabularies[game];
  const { chain, effects } = chainOf(text, amounts, { vocabulary, followsSave });
  const parts = placed(chain, vocabulary);
  return { parts, effects, unplaced: doubtsIn(parts, chain) };
}
