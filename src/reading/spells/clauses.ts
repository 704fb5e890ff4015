import { temporaryHitPoints } from "../../actions/rolls";
import { constant } from "../../dice/build";
import { amountsIn, type Amount } from "../damage/amounts";
import { readPhrase } from "../damage/phrase";
import { fifthEditionTypes } from "../damage/vocabulary";
import { formulaPattern, restOfSum } from "../prose/formulas";

// The wordings in which a spell's text deals damage or heals. Anything else is left unread on purpose.

export interface Clause {
  kind: "damage" | "healing" | "roll";
  formula: string;
  type?: string;
  addsModifier: boolean;
  /** Part of the same blow as the clause before: "2d8 bludgeoning damage and 4d6 cold damage". */
  joined: boolean;
  /** Where the formula starts. */
  at: number;
  end: number;
}

const oneType = `(?:${fifthEditionTypes})`;
const types = `(?<type>${oneType}(?:(?:,? or |, )${oneType}){0,12})`;
const modifier = String.raw`(?<modifier> (?:\+|plus) your spellcasting (?:ability )?modifier)?`;
const takes = String.raw`\b(?:takes?|taking|suffers?|deals|can deal)`;

function wordings(amount: string): [Clause["kind"], RegExp, type?: string][] {
  const dice = `(?<formula>${amount})`;
  const damage = (formula: string): string =>
    String.raw`${formula}${modifier} (?:points of )?(?:${types} )?damage(?: or (?<other>${oneType})\b)?`;
  const list: [Clause["kind"], string, type?: string][] = [
    ["damage", `${takes} (?:an (?:extra|additional) )?${damage(dice)}`],
    ["damage", String.raw`\bdeal an extra ${dice} ${types} damage`],
    ["damage", `${takes} (?:${types} )?damage equal to ${dice}${modifier}`],
    ["damage", String.raw`\bbase damage is ${dice}`],
    ["healing", String.raw`\bregains? (?:a number of )?hit points equal to ${dice}${modifier}`],
    ["healing", String.raw`\b(?:regains?|restor(?:es?|ing)(?: up to)?) ${dice}${modifier} hit points`],
    ["healing", String.raw`\bcurrent hit points increase by ${dice}`],
    ["healing", String.raw`(?<!also )\bgains? ${dice}${modifier} temporary hit points`, temporaryHitPoints],
    ["roll", String.raw`\bRoll ${dice}; the total is how many hit points`, "hit points affected"],
  ];
  return list.map(([kind, wording, type]) => [kind, new RegExp(wording, "dgi"), type]);
}

/** Compiled on first use, since most starts of the relay cast no spell. */
const compiled = new Map<string, ReturnType<typeof wordings>>();

/** The start of the sentence that `at` is in. */
export function sentenceBefore(text: string, at: number): string {
  return (
    text
      .slice(Math.max(0, at - 400), at)
      .split(/\. |\n/)
      .at(-1) ?? ""
  );
}

export function sentenceAfter(text: string, at: number): string {
  return text.slice(at, at + 400).split(/\.(?: |$)|\n/, 1)[0] ?? "";
}

/** Whether the last one to be named before "take" is the caster. */
function befallsCaster(text: string, start: number): boolean {
  if (!/^(tak|suffer)/i.test(text.slice(start, start + 6))) return false;
  const before = sentenceBefore(text, start).replace(
    /\b(that )?you (can see|choose|touch|hit)\b|\b(of|to|from|around|with|by|near|toward|hits?|than) you\b/gi,
    "",
  );
  if (/\byou and [^,]* each $/i.test(before)) return true;
  const named =
    before.match(
      /\b(you|targets?|creatures?|it|they|attacker|enem(?:y|ies)|foes?|anyone|each|who|which|object)\b/gi,
    ) ?? [];
  // "takes" has a third person for its subject, whoever else is named.
  return named.at(-1)?.toLowerCase() === "you" && !/^(takes|suffers)/i.test(text.slice(start, start + 7));
}

/** The caster's own cost, an amount for each of something, or a sum that goes on: none is the spell's plain effect. */
function isQualified(text: string, start: number, end: number, kind: Clause["kind"]): boolean {
  const after = text.slice(end, end + 160);
  return (
    !!restOfSum(after) ||
    (kind === "damage" && (befallsCaster(text, start) || /^ to (you|yourself)\b/.test(after)))
  );
}

/** The further parts of the damage that `first` opens, as in "2d8 bludgeoning damage and 4d6 cold damage". */
function joinedTo(text: string, first: Clause): Clause[] {
  const rest = sentenceAfter(text, first.end);
  const later = amountsIn(rest, "dnd5e").filter(({ end, wordsEnd }) =>
    /damage/i.test(rest.slice(end, wordsEnd)),
  );
  const opening: Amount = { dice: constant(0), start: 0, end: 0, wordsEnd: 0, caption: first.formula };
  return readPhrase(rest, [opening, ...later], "dnd5e", true)
    .parts.slice(1)
    .map(({ amount: { start, end, wordsEnd, type }, standing }) => ({
      kind: "damage",
      formula: rest.slice(start, end),
      type,
      addsModifier: false,
      joined: standing === "sure",
      at: first.end + start,
      end: first.end + wordsEnd,
    }));
}

const mostClauses = 60;

function clausesOf(text: string, amount: string): Clause[] {
  if (!compiled.has(amount)) compiled.set(amount, wordings(amount));
  const clauses: Clause[] = [];
  for (const [kind, wording, fixedType] of compiled.get(amount) ?? []) {
    for (const { 0: found, index, groups = {}, indices } of text.matchAll(wording)) {
      const end = index + found.length;
      if (clauses.length >= mostClauses) break;
      if (isQualified(text, index, end, kind)) continue;

      clauses.push({
        kind,
        formula: groups.formula ?? "",
        type:
          fixedType ?? ([groups.type, groups.other].filter(Boolean).join(" or ").toLowerCase() || undefined),
        addsModifier: !!groups.modifier,
        joined: false,
        at: indices?.groups?.formula?.[0] ?? index,
        end,
      });
    }
  }
  const further = clauses.flatMap((clause) => (clause.kind === "damage" ? joinedTo(text, clause) : []));
  const isNew = (clause: Clause): boolean => !clauses.some(({ at }) => at === clause.at);
  return [...clauses, ...further.filter(isNew)].sort((first, second) => first.at - second.at);
}

/** The clauses with dice; in a text without dice, those with a plain number. */
export function findClauses(text: string): Clause[] {
  return clausesOf(text, new RegExp(formulaPattern).test(text) ? formulaPattern : String.raw`\d+`);
}
