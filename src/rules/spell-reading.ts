import type { Ability } from "../abilities";
import type { Roll, SpellFacts } from "../action";
import { add, signed } from "../dice/build";
import { diceInProse } from "../prose";
import { findClauses, findSaves, hasUnreadDice, type Clause } from "./spell-clauses";
import { atCharacterLevel, atSlot, countWords, stepsAbove } from "./spell-scaling";

export interface SpellReading {
  attack: boolean;
  save?: Ability;
  /** Missing when the spell has no dice, or when the text leaves any doubt about them. */
  effect?: { kind: Clause["kind"]; rolls: Roll[] };
}

/** Splits off the sentences about higher levels, after mending the `l` and `O` that scanning leaves in dice. */
function sections(text: string): { body: string; higher: string } {
  const mended = text.replace(
    /\b(\d+d)([\dlO]+)\b/g,
    (_, count: string, sides: string) => count + sides.replaceAll("l", "1").replaceAll("O", "0"),
  );
  const sentences = mended
    .replace(/[*_]/g, "")
    .replace(/[^\S\n]+/g, " ")
    .split(/(?<=\.) |(?=\n)/);
  const aboutLevels =
    /higher[- ]level|cantrip upgrade|spell slot of|slot levels? above|when you reach|\b(at|of) \d+\w\w level|level \d+\+? (spell )?slot/i;
  const first = sentences.findIndex((sentence) => aboutLevels.test(sentence));
  if (first < 0) return { body: sentences.join(" "), higher: "" };
  // A heading claims the rest of the text; a lone sentence, only its like.
  const headed = sentences.findIndex((sentence) =>
    /^\s*(at higher levels|using a higher|cantrip upgrade)/i.test(sentence),
  );
  const isHigher = (sentence: string, index: number): boolean =>
    (headed >= 0 && index >= headed) || aboutLevels.test(sentence);
  return {
    body: sentences.filter((sentence, index) => !isHigher(sentence, index)).join(" "),
    higher: sentences.filter(isHigher).join(" "),
  };
}

/** The clauses of what the spell does when it is cast. Later ones are allowed only if they cannot be mistaken for it. */
function mainClauses(body: string): Clause[] | undefined {
  const clauses = findClauses(body);
  const [first] = clauses;
  if (!first || hasUnreadDice(body, clauses)) return undefined;
  const length = clauses.findIndex((clause, index) => index > 0 && !clause.joined);
  const [main, others] = length < 0 ? [clauses, []] : [clauses.slice(0, length), clauses.slice(length)];
  if (others.length === 0) return main;
  const paragraph = body.slice(body.lastIndexOf("\n", first.at) + 1, first.at);
  if (/\bwhen (it|the \w+) appears\b/i.test(paragraph) || body.slice(first.end).startsWith(" immediately"))
    return main;
  const repeats =
    main.length === 1 &&
    first.formula.includes("d") &&
    others.every(({ kind, formula }) => kind === first.kind && formula === first.formula);
  const types = [...new Set(clauses.map(({ type }) => type))];
  const [other] = others;
  const alternative =
    others.length === 1 && other && /^( \([^)]*\))?,? or $/.test(body.slice(first.end, other.at));
  return repeats && (types.length === 1 || alternative)
    ? [{ ...first, type: types.join(" or ") || undefined }]
    : undefined;
}

function rollsOf(clauses: Clause[], modifier: number | undefined): Roll[] | undefined {
  const rolls = clauses.flatMap(({ formula, type, addsModifier }) => {
    const dice = diceInProse(formula);
    if (!dice || (addsModifier && modifier === undefined)) return [];
    return { dice: addsModifier ? add(dice, signed(modifier ?? 0)) : dice, type };
  });
  return rolls.length === clauses.length ? rolls : undefined;
}

/** "You create three darts … A dart deals 1d4 + 1": they all hit, so each is rolled. */
function missileCount(body: string, higher: string, slot: number): number | undefined {
  const [, noun] = /\b(?:A|Each) (\w+) deals \d/.exec(body) ?? [];
  if (!noun || /spell attack/i.test(body)) return 1;
  const [, word = ""] =
    new RegExp(String.raw`\b(${countWords.join("|")}) (?:\w+ ){0,3}${noun}s\b`, "i").exec(body) ?? [];
  const count = countWords.indexOf(word.toLowerCase()) + 1;
  const more = new RegExp(String.raw`\bone (?:more|additional) ${noun}\b`).test(higher)
    ? stepsAbove(higher, slot)
    : higher.includes(noun)
      ? undefined
      : 0;
  return count > 0 && more !== undefined ? count + more : undefined;
}

function effectOf(
  body: string,
  higher: string,
  facts: SpellFacts,
  saves: Set<Ability>,
): SpellReading["effect"] {
  const { level, slot = level, characterLevel, modifier } = facts;
  const clauses = mainClauses(body);
  const [first] = clauses ?? [];
  // Many saves mean a menu of effects. With a save, "extra" damage is one of its outcomes and not the spell's own.
  if (!clauses || !first || saves.size > 2 || (saves.size > 0 && body.slice(0, first.at).endsWith("extra ")))
    return undefined;
  const base = rollsOf(clauses, modifier);
  const rolls =
    base &&
    (level === 0
      ? atCharacterLevel(base, higher, characterLevel)
      : slot > level
        ? atSlot(base, higher, slot)
        : base);
  const count = missileCount(body, higher, slot);
  return rolls && count
    ? { kind: first.kind, rolls: Array.from({ length: count }, () => rolls).flat() }
    : undefined;
}

/** Reads a spell's wording, never its name, so that homebrew works as well. */
export function readSpell(facts: SpellFacts): SpellReading {
  const { body, higher } = sections(facts.text);
  const saves = findSaves(body);
  const abilities = new Set(saves.map(({ ability }) => ability));
  const effect = effectOf(body, higher, facts, abilities);
  const at = effect ? findClauses(body)[0]?.at : undefined;
  const save =
    at === undefined ? abilities.size === 1 && saves[0] : (saves.findLast((one) => one.at < at) ?? saves[0]);
  return {
    attack: /\bmakes? an? (melee|ranged) spell attack/i.test(body),
    save: save ? save.ability : undefined,
    effect,
  };
}
