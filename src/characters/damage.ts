// Damage as people squeeze it into a narrow box: "1d8+3 S", "d6+DEX/pierc.", "1d8(1d10)+3".

import { damageTypes } from "../actions/damage-types";
import type { Roll } from "../actions/parts";
import { parseDice } from "../dice/parse";
import { termNamed, tidy, type Terms } from "./figures";

/** Its dice and its number apart, so that either can be compared or changed. */
export interface Amount {
  dice?: { count: number; sides: number };
  flat: number;
  type?: string;
}

const letters: Record<string, string> = {
  b: "bludgeoning",
  p: "piercing",
  s: "slashing",
  pierce: "piercing",
  blunt: "bludgeoning",
  sl: "slashing",
};

/** They say nothing of the amount. */
const idle =
  /\b\d{2,3} ?\/ ?\d{2,3}\b|\b\d+ ?(?:ft\b|feet\b|')\.?|\b(?:damage|dmg|mod(?:ifier)?|mag(?:ic(?:al)?)?|melee|ranged?|finesse|light|heavy|reach|thrown|versatile|loading|two.?hand(?:s|ed)?|[12] ?h)\b/g;

function typeNamed(word: string): string | undefined {
  const [only, other] = damageTypes.dnd5e.filter((type) => word.length > 2 && type.startsWith(word));
  return (
    letters[word] ??
    (other
      ? undefined
      : (only ?? damageTypes.dnd5e.find((type) => word.length > 5 && type.startsWith(word.slice(0, 5)))))
  );
}

/** Undefined unless every word has its place. */
function amountsIn(text: string, terms: Terms): Amount[] | undefined {
  const amounts: Amount[] = [];
  const tokens = [
    ...text
      .replace(/\b(?:plus|and)\b|&/g, "+")
      .matchAll(/([+-]?) ?(?:(\d*) ?d(\d+)|(\d+)|([a-z]+))|[^\s(),./;:]/g),
  ];
  let leadingType: string | undefined;
  for (const [index, [, sign, count, sides, number, word]] of tokens.entries()) {
    const last = amounts.at(-1);
    const type = word && typeNamed(word);
    const value = number ? Number(number) : word && !type ? termNamed(word, terms) : undefined;
    if (type) {
      if (last?.type && last.type !== type) return undefined;
      if (last) last.type = type;
      else leadingType = type;
    } else if (sides && sign !== "-" && (!last || sign || last.type)) {
      const dice = { count: Number(count || 1), sides: Number(sides) };
      if (dice.count < 1 || dice.count > 99 || dice.sides < 2 || dice.sides > 100) return undefined;
      amounts.push({ dice, flat: 0, type: last ? undefined : leadingType });
    } else if (value !== undefined && value < 1000 && (!last || sign)) {
      const flat = sign === "-" ? -value : value;
      const beginsAnother = last?.type && typeNamed(tokens[index + 1]?.[5] ?? "");
      if (last && !beginsAnother) last.flat += flat;
      else amounts.push({ flat, type: last ? undefined : leadingType });
    } else return undefined;
  }
  // "3+1d8" is one amount.
  const [first, second] = amounts;
  if (first && second?.dice && !first.dice && !first.type)
    amounts.splice(0, 2, { ...second, flat: first.flat + second.flat });
  return amounts.length > 0 && amounts.length <= 10 ? amounts : undefined;
}

/** The damage, and a second that may take its place. Undefined if any of it cannot be read. */
export function damageIn(written: string, terms: Terms): [Amount[], Amount[]?] | undefined {
  const text = tidy(written)
    .toLowerCase()
    .replace(idle, " ")
    .replace(/\( *\)/g, " ")
    .replace(/ +/g, " ")
    // A die and a larger one share what follows them.
    .replace(/^(\d*)d(\d+) ?(?:\/|\(|or) ?\1d(?!\2\b)(\d+) ?\)?(.*)$/, "$1d$2$4/$1d$3$4")
    .replace(/^(\d*d\d+)([^/(]*)\( ?(\d*d\d+) ?\)(.*)$/, "$1$2$4/$3$2$4");
  const [first, second, third] = text
    .split(/(?:[/(]|\bor\b) ?(?=\d*d\d)/)
    .map((one) => amountsIn(one, terms) ?? []);
  if (!first?.length || second?.length === 0 || third) return undefined;
  const type = first[0]?.type ?? second?.[0]?.type;
  for (const [amount] of [first, second ?? []]) if (amount) amount.type ??= type;
  return [first, second];
}

export function formulaOf({ dice, flat }: Amount): string {
  return dice ? `${dice.count}d${dice.sides}${flat > 0 ? "+" : ""}${flat || ""}` : `${Math.max(0, flat)}`;
}

export const rollsOfDamage = (amounts: Amount[]): Roll[] =>
  amounts.map((amount) => ({ dice: parseDice(formulaOf(amount)), type: amount.type }));
