import type { Ability } from "../../actions/abilities";
import type { SpellFacts } from "../../actions/action";
import type { Roll } from "../../actions/parts";
import { add, signed } from "../../dice/build";
import { printDice } from "../../dice/print";
import { diceInProse } from "../prose/formulas";
import { inSomeCases, notRolled, readProse, type ProseRoll } from "../prose/rolls";
import { findClauses, sentenceAfter, sentenceBefore, type Clause } from "./clauses";
import { findAttack, findSaves } from "./rolls-asked";
import { atCharacterLevel, atSlot, countWords, mayScale, otherAtSlot, stepsAbove } from "./scaling";
import { isInMenu, sections } from "./sections";

export interface SpellReading {
  attack: boolean;
  /** The attack is only one of the things that the spell may do. */
  attackIsOption: boolean;
  /** Those that the target may choose from, or for a spell that is not rolled, all that it asks for. */
  saves: Ability[];
  /** Missing when the spell has no dice, or when the text leaves any doubt about them. */
  effect?: { kind: Clause["kind"]; rolls: Roll[] };
  /** All other dice in the text, at the level cast where that can be told. */
  others: ProseRoll[];
  /** What may change a number and is in none. */
  note?: string;
}

const happensLater =
  /\b(at the (start|end) of (each|its|the|your)|(later|subsequent|following) (turns?|rounds?)|(ends|starts) (its|a|their) turn|enters|mov(es|ing) (through|into)|(Round|Turn)s? \d|on each of (your|its) turns|when it breaks)/i;

/** Whether what stands at `at` comes on another turn or to another creature, and so cannot be part of the first blow. */
function isLater(body: string, at: number, main: Clause): boolean {
  const paragraph = body.slice(Math.max(main.end, body.lastIndexOf("\n", at), at - 400), at);
  return (
    !/\binstead\b/i.test(sentenceBefore(body, at) + sentenceAfter(body, at)) &&
    happensLater.test(paragraph + sentenceAfter(body, at))
  );
}

/** The clauses of what the spell does when it is cast. Other dice are allowed only if they cannot be mistaken for it. */
function mainClauses(
  body: string,
  clauses: Clause[],
  amounts: { start: number; end: number }[],
): Clause[] | undefined {
  const [first] = clauses;
  if (!first || first.joined || isInMenu(body, first.at)) return undefined;
  const length = clauses.findIndex((clause, index) => index > 0 && !clause.joined);
  const [main, others] = length < 0 ? [clauses, []] : [clauses.slice(0, length), clauses.slice(length)];
  const last = main.at(-1) ?? first;
  // A passing "the damage increases by 1d10 in a storm" leaves the base damage as it is.
  const isIncrease = ({ start, end }: (typeof amounts)[0]): boolean =>
    body.slice(0, start).endsWith("damage increases by ") &&
    /^(\.| if\b| whenever\b)/.test(body.slice(end, end + 10));
  // "If you roll an 8 on a d8, you can roll another d8" follows from the base damage too.
  const isFollowUp = ({ start }: (typeof amounts)[0]): boolean =>
    /^If you roll (?!.*instead).* (a|another) $/.test(sentenceBefore(body, start));
  const unread = amounts.filter(
    (amount) => !clauses.some(({ at, end }) => amount.start >= at && amount.start < end),
  );
  if (
    !unread.every(
      (amount) =>
        isIncrease(amount) ||
        (amount.start > last.end && (isFollowUp(amount) || isLater(body, amount.start, last))),
    )
  )
    return undefined;
  const paragraph = body.slice(body.lastIndexOf("\n", first.at) + 1, first.at);
  if (/\bwhen (it|the \w+) appears\b/i.test(paragraph) || others.every(({ at }) => isLater(body, at, last)))
    return main;
  const repeats =
    main.length === 1 &&
    first.formula.includes("d") &&
    others.every(({ kind, formula }) => kind === first.kind && formula === first.formula);
  const types = [...new Set(clauses.map(({ type }) => type))];
  const [other] = others;
  const alternative = others.length === 1 && other && /^[^.]* or $/.test(body.slice(first.end, other.at));
  const isAdded = others.some(({ at }) =>
    /\b(also|and|plus|another|extra|additional) (takes )?$/i.test(body.slice(Math.max(0, at - 20), at)),
  );
  return repeats && !isAdded && (types.length === 1 || alternative)
    ? [{ ...first, type: types.join(" or ") || undefined }]
    : undefined;
}

/** Whether the attack's own hit deals it, and not a save or a later turn. */
function isDealtByHit(body: string, attack: number, { at, end }: Clause): boolean {
  const before = sentenceBefore(body, at);
  const inSameSentence = at - before.length <= attack;
  const [, sinceHit] =
    /\b(?:on a (?:successful )?hit|hit:|(?:if|when) (?:it|you|the \w+|an? \w+) hits?|\w+ (?:that is )?hit(?! (?:or|points?)))([^]*)$/i.exec(
      before,
    ) ?? [];
  const between = sinceHit ?? (inSameSentence ? body.slice(attack, at) : undefined);
  if (
    at < attack ||
    between === undefined ||
    /\b(sav(e|ing throw)|if|when|whenever|until|turns?|miss)\b/i.test(between)
  )
    return false;
  return !/^,? ?(at the (start|end)|if\b|when\b|each\b|on a failed)/i.test(body.slice(end, end + 30));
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
  const [, noun] = /\b(?:A|Each) (\w{1,20}) (?:strikes [^.]{0,80}\. A \1 )?deals \d/.exec(body) ?? [];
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

function effectOf(main: Clause[], body: string, higher: string, facts: SpellFacts): SpellReading["effect"] {
  const { level, slot = level, characterLevel, modifier } = facts;
  const base = rollsOf(main, modifier);
  const rolls =
    base &&
    (level === 0
      ? atCharacterLevel(base, higher, characterLevel)
      : slot > level
        ? atSlot(base, higher, slot)
        : base);
  const count = missileCount(body, higher, slot);
  const [first] = main;
  return first && rolls && count
    ? { kind: first.kind, rolls: Array.from({ length: count }, () => rolls).flat() }
    : undefined;
}

/** The dice that are not rolled at the cast, with the caster's modifier and the slot worked in. */
function othersOf(unrolled: ProseRoll[], all: ProseRoll[], higher: string, facts: SpellFacts): ProseRoll[] {
  const { level, slot = level, characterLevel = 20, modifier } = facts;
  const isRaised = mayScale.test(higher) && (level === 0 ? characterLevel >= 5 : slot > level);
  const amounts = all.filter(({ kind }) => kind !== "roll");
  return unrolled.map((roll) => {
    const addsModifier =
      modifier !== undefined && /^your spellcasting (ability )?modifier$/i.test(roll.leftOut?.join() ?? "");
    const base = addsModifier
      ? { ...roll, dice: add(roll.dice, signed(modifier)), missing: undefined }
      : roll;
    const dice =
      isRaised && roll.kind !== "roll"
        ? level === 0
          ? undefined
          : otherAtSlot(base, amounts.indexOf(roll), amounts, higher, slot)
        : base.dice;
    if (!dice) return { ...base, missing: ["more at this level"] };
    return dice !== roll.dice
      ? { ...base, dice, caption: `${printDice(dice)} ${roll.type ?? ""}`.trim() }
      : base;
  });
}

/** Reads a spell's wording, never its name, so that homebrew works as well. */
export function readSpell(facts: SpellFacts): SpellReading {
  const { body, higher } = sections(facts.text);
  const prose = readProse(body);
  const amounts = prose.rolls.filter(({ kind }) => kind !== "attack");
  const saves = findSaves(body);
  const attack = findAttack(body);
  const main = mainClauses(body, findClauses(body), [...amounts, ...prose.unread]) ?? [];
  const [first] = main;
  const isDoubtful =
    !first ||
    // Many saves mean a menu of effects. After a save, "extra" damage is one of its outcomes and not the spell's own.
    new Set(saves.map(({ abilities }) => abilities.join())).size > 2 ||
    (saves.some(({ at }) => at < first.at) &&
      /(extra|additional) $/.test(body.slice(0, first.at).slice(-12))) ||
    (attack !== undefined && !isDealtByHit(body, attack, first));
  const effect = isDoubtful ? undefined : effectOf(main, body, higher, facts);
  const isRolled = ({ start }: ProseRoll): boolean =>
    !!effect && main.some(({ at, end }) => start >= at && start < end);
  const others = othersOf(
    amounts.filter((roll) => !isRolled(roll)),
    amounts,
    higher,
    facts,
  );
  const ownSave = effect && first && (saves.findLast(({ at }) => at < first.at) ?? saves[0]);
  const inWords =
    effect &&
    /\badds? (your|its) [^.]{0,60} to (?:the|this|that|its) (?:\w+ )?(?:damage|healing)[^.]{0,30}/i.exec(
      body,
    )?.[0];
  return {
    attack: attack !== undefined,
    attackIsOption: attack !== undefined && isInMenu(body, attack),
    saves: [...new Set((ownSave ? [ownSave] : saves).flatMap(({ abilities }) => abilities))],
    effect,
    others,
    note:
      [inSomeCases(inWords ? [inWords] : []), notRolled(prose.unread.slice(0, 10).map(({ text }) => text))]
        .filter(Boolean)
        .join(" ") || undefined,
  };
}
