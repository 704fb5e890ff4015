// How well typed words fit a name.

export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}|['’]/gu, "")
    .toLowerCase()
    .match(/\p{L}+|\p{N}+/gu) ?? [];

/** A hyphen inside a name, as in "two-handed", is no sign. */
export const sign = /\+|(?<=\s)[-−]|[-−](?=\d)/;

/** A sign with the dice, the number or the word after it. */
export const signedTerm = new RegExp(`(?:${sign.source}) ?(\\d*d\\d+|\\d+|\\p{L}+)`, "giu");

export const termKey = (term: string): string => term.toLowerCase().replace(" ", "").replace("−", "-");

export const termsIn = (name: string): string[] => (name.match(signedTerm) ?? []).map(termKey);

/** The "+1" of a magic weapon, as against the "- thrown" of another. */
export const isAmount = (word: string): boolean => /^[+-]d?\d/.test(word);

export const withoutAmounts = (name: string): string =>
  name.replace(signedTerm, (term) => (isAmount(termKey(term)) ? " " : term));

/** Each typed word must start a word of the name, and a number be one. Returns the others. */
export function unmatched(typed: string[], name: string): string[] {
  const words = [...wordsOf(name), ...termsIn(name)];
  return typed.filter((one) => !words.some((word) => (/\d/.test(one) ? word === one : word.startsWith(one))));
}

function fitOfWords([first = "", ...rest]: string[], words: string[]): number | undefined {
  if ([first, ...rest].join(" ") === words.join(" ")) return 0;
  if (words[0]?.startsWith(first)) return 1;
  if (words.some((word) => word.startsWith(first))) return 2;
  // "firebolt", and "mm" for Magic Missile.
  const isShort = first.length > 1 && words.map((word) => word.charAt(0)).join("") === first;
  return isShort || words.join("").startsWith(first) ? 3 : undefined;
}

/**
 * Lower is better: the whole name, its start, or the start of a later word. Undefined if the first word is not in it.
 * `kind` is a shorter name that fits nearly as well: "dagger" for a Returning Dagger.
 */
export function fitOf(typed: string[], name: string, kind?: string): number | undefined {
  const words = typed.filter((word) => !isAmount(word));
  const own = fitOfWords(words, wordsOf(words.length < typed.length ? withoutAmounts(name) : name));
  return own && Math.min(own, (fitOfWords(words, wordsOf(kind ?? withoutAmounts(name))) ?? Infinity) + 0.2);
}

/** For what has only a name, such as an effect or a macro. */
export const fitOfWhole = (typed: string[], name: string): number | undefined =>
  unmatched(typed.slice(1), name).length === 0 ? fitOf(typed, name) : undefined;
