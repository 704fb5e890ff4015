// What is typed in "Find a roll".

import type { Mode } from "../actions/parts";
import { limits } from "../base/limits";
import { ifReadable } from "../base/refusal";
import { parseDice } from "../dice/parse";
import type { Dice } from "../dice/types";
import {
  fitOf,
  isAmount,
  sign,
  signedTerm,
  termKey,
  termsIn,
  unmatched,
  withoutAmounts,
  wordsOf,
} from "./name-fit";

export interface Query {
  /** They end with any amount that belongs to the name, such as "+1". */
  words: string[];
  /** `+2` or `-1d4`, for this roll alone. */
  bonus?: Dice;
  mode?: Mode;
  /** From `x2`: how many attacks. */
  times?: number;
  /** Why nothing may be rolled yet. */
  problem?: string;
}

/** The comma of "Halberd, +1" parts no two attacks, but that of "longsword, +1 dagger" does. */
export function typedAttacks(typed: string, names: string[]): string[] {
  const isSigned = (word: string): boolean =>
    names.some((name) => termsIn(name).some(isAmount) && unmatched(wordsOf(word), name).length === 0);
  const parts: string[] = [];
  for (const part of typed.split(",")) {
    const [amount, word] = /^ ?[-+−] ?\d+(?: (\p{L}+))?/u.exec(part) ?? [];
    parts.push(amount && parts.length > 0 && !(word && isSigned(word)) ? `${parts.pop()},${part}` : part);
  }
  return parts;
}

/** The names that hold most of the words, and of those the ones that fit best. */
function likeliest(words: string[], names: string[]): string[] {
  const ranks = names.map((name) => {
    const others = unmatched(words.slice(1), name);
    const held = words.filter((word) => !others.includes(word));
    return others.length * 10 + (fitOf(held, withoutAmounts(name)) ?? NaN);
  });
  const best = Math.min(...ranks.filter((rank) => rank >= 0));
  return names.filter((_, index) => ranks[index] === best);
}

/** The "+1" of "Longsword +1" is in that row's numbers already, so only a second one is a bonus. */
function withoutSignsOfName(typed: string, names: string[]): { text: string; amounts: string[] } {
  const words = wordsOf(withoutAmounts(typed));
  const amounts: string[] = [];
  let open = words[0] && sign.test(typed) ? likeliest(words, names).map(termsIn) : [];
  const text = typed.replace(signedTerm, (term, unsigned: string) => {
    const key = termKey(term);
    const isIt = (own: string): boolean => (isAmount(key) ? own === key : own.startsWith(key));
    const holders = open.filter((terms) => terms.some(isIt));
    if (holders.length === 0) return term;
    open = holders.map((terms) => terms.toSpliced(terms.findIndex(isIt), 1));
    if (isAmount(key)) amounts.push(key);
    return isAmount(key) ? " " : ` ${unsigned}`;
  });
  return { text, amounts };
}

function queryOfText(typed: string): Query {
  const start = typed.search(sign);
  const name = start < 0 ? typed : typed.slice(0, start);
  const modeWord = /\s(adv|dis)(?:antage|advantage)?(?=\s|$)/i;
  const said = modeWord.exec(typed)?.[1]?.toLowerCase();
  const words = wordsOf(name.replace(modeWord, ""));
  const formula = typed.slice(name.length).replace(modeWord, "").trim();
  const mode = said === undefined ? undefined : said === "adv" ? "advantage" : "disadvantage";
  // No bonus stands before its name.
  if (words.length === 0) return { words: wordsOf(typed), mode };
  const bonus = formula ? ifReadable(() => parseDice(`0${formula.replace("−", "-")}`)) : undefined;
  return formula && !bonus
    ? { words, mode, problem: `Cannot add “${formula}”. Write +2, -1 or +1d4.` }
    : { words, mode, bonus };
}

/** `names` are of all that can be rolled. */
export function readQuery(written: string, names: string[]): Query {
  const timesWord = /\s[x×*] ?(\d{1,3})(?=$|[\s+-])|[×*] ?(\d{1,3})\b|^\s*(\d{1,3}) ?[x×*]\s/i;
  const times = Number(timesWord.exec(written)?.slice(1).join("") ?? 1);
  const parts = typedAttacks(written.replace(timesWord, " "), names).map((part) =>
    withoutSignsOfName(part, names),
  );
  const query = queryOfText(
    parts
      .map(({ text }) => text)
      .join()
      .trim(),
  );
  query.words.push(...parts.flatMap(({ amounts }) => amounts));
  if (times < 1 || times > limits.attacksOnCard)
    return { ...query, problem: `A card holds from 1 to ${limits.attacksOnCard} attacks.` };
  return times > 1 ? { ...query, times } : query;
}
